package dev.wayside.research.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.wayside.connectors.drives.DriveLoader;
import dev.wayside.connectors.drives.Drives;
import dev.wayside.connectors.drives.RecordingListener;
import dev.wayside.connectors.files.ReadOptions;
import dev.wayside.connectors.labels.LabelSource;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.Preset;
import dev.wayside.model.engine.View;
import dev.wayside.model.engine.ViewOverrides;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.roads.RoadGraph;
import dev.wayside.model.smoothing.Route;
import dev.wayside.model.solvers.SolverKind;
import dev.wayside.research.contest.Quartiles;
import dev.wayside.research.simulate.DriveSimulator;
import dev.wayside.research.simulate.Town;
import dev.wayside.viewer.compare.Shows;
import dev.wayside.viewer.compare.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the engine to the figures of docs/research/quality.md. */
class QualityTest {
    private static final String DATA = System.getProperty("wayside.data", "");
    private static final Duration PROOF_TIME = Duration.ofMinutes(1);

    /** Degrees a second, with room for rounding an arc to microseconds. */
    private static final double PEAK_TURN_RATE = 75.001;

    @Test
    void knowingMoreOfTheFutureScoresMore() throws IOException {
        Town monaco = Town.load(warning -> {});
        DriveSimulator simulator = new DriveSimulator(monaco.roads(), 1);
        View view = RuleSet.AM3.on(Viewport.of(640, 480, 18));
        List<Shares> shares = new ArrayList<>();
        for (int number = 1; number <= 3; number++) {
            TestDrive drive = TestDrive.of(simulator.drive(number, 0));
            shares.add(Shares.of(drive, monaco.labels(), view, PROOF_TIME));
        }

        assertThat(shares).allMatch(Shares::proven);
        assertThat(Stream.of(Mode.NO_LOOKAHEAD, Mode.LIVE, Mode.ROUTE, Mode.DELAYED)
                        .map(mode -> Shares.mean(shares, mode)))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(Shares.mean(shares, Mode.HINDSIGHT)).isBetween(0.99, 1.000001);
        assertThat(Shares.mean(shares, Mode.WRONG_ROUTE))
                .isBetween(Shares.mean(shares, Mode.LIVE) - 0.01, Shares.mean(shares, Mode.ROUTE));
    }

    /** With no option changed, in a dense town. Hindsight is the yardstick, since no optimum can be proven there. */
    @Test
    void theDefaultLiveModeKeepsItsScoreInMonaco() throws IOException {
        Town monaco = Town.load(warning -> {});
        DriveSimulator simulator = new DriveSimulator(monaco.roads(), 1);
        List<TestDrive> drives = IntStream.rangeClosed(1, 4)
                .mapToObj(number -> TestDrive.of(simulator.drive(number, 0)))
                .toList();
        Function<Mode, Shows> replay = mode -> drives.stream()
                .map(drive -> mode.replay(drive, monaco.labels(), View.DEFAULT, Options.DEFAULT.minShown()))
                .reduce(Shows.NONE, Shows::plus);

        Shows live = replay.apply(Mode.LIVE);

        assertThat(live.score() / replay.apply(Mode.HINDSIGHT).score()).isGreaterThan(0.81);
        assertThat(live.briefShare()).isLessThan(0.085);
        // Hairpins make the bearing lag more than corners do.
        assertCloseAndCalm(drives, 16, 1.1);
    }

    @Test
    void roadsGoHalfWayToTheRouteInMonacoAndWrongRoadsDoNoHarm() throws IOException {
        Town monaco = Town.load(warning -> {});
        DriveSimulator simulator = new DriveSimulator(monaco.roads(), 1);
        List<TestDrive> drives = IntStream.rangeClosed(1, 4)
                .mapToObj(number -> TestDrive.of(simulator.drive(number, 0)))
                .toList();
        ToDoubleBiFunction<Mode, RoadGraph> score = (mode, roads) -> drives.stream()
                .map(drive -> mode.replay(drive.on(roads), monaco.labels(), View.DEFAULT, Options.DEFAULT.minShown()))
                .mapToDouble(Shows::score)
                .sum();
        RoadGraph roads = monaco.roads().allRoads();

        double live = score.applyAsDouble(Mode.LIVE, RoadGraph.NONE);
        double route = score.applyAsDouble(Mode.ROUTE, RoadGraph.NONE);

        assertThat(score.applyAsDouble(Mode.ROADS, roads)).isGreaterThan((live + route) / 2);
        assertThat(score.applyAsDouble(Mode.ROADS, movedEast(roads))).isGreaterThan(0.995 * live);
    }

    /** Deciding directly is there for speed, and must not cost label time. */
    @ParameterizedTest
    @EnumSource(Preset.class)
    void directPlansScoreAsWellAsASolver(Preset preset) throws IOException {
        Town monaco = Town.load(warning -> {});
        DriveSimulator simulator = new DriveSimulator(monaco.roads(), 1);
        RoadGraph roads = preset == Preset.NAVIGATION ? monaco.roads().allRoads() : RoadGraph.NONE;
        ToDoubleFunction<SolverKind> score = solver -> {
            Options options = Options.builder()
                    .viewOf(ViewOverrides.builder().preset(preset).build())
                    .solver(solver)
                    .build();
            Engine engine = new Engine(monaco.labels(), roads, options);
            return IntStream.rangeClosed(1, preset == Preset.NAVIGATION ? 2 : 8)
                    .mapToObj(number ->
                            TestDrive.of(simulator.drive(number, 0)).replay(engine, Route.NONE, Mode::failIfRefused))
                    .mapToDouble(records -> Shows.of(Span.allIn(records), 0).score())
                    .sum();
        };

        assertThat(score.applyAsDouble(SolverKind.AUTO)).isGreaterThan(0.995 * score.applyAsDouble(SolverKind.SEARCH));
    }

    /** By 240 m, so that the drives still cross and follow roads, but the wrong ones. */
    private static RoadGraph movedEast(RoadGraph roads) {
        RoadGraph.Builder moved = RoadGraph.builder();
        for (int node = 0; node < roads.nodeCount(); node++) {
            moved.addNode(roads.lon(node) + 0.003, roads.lat(node));
        }
        for (int node = 0; node < roads.nodeCount(); node++) {
            for (int edge = roads.firstEdge(node); edge < roads.firstEdge(node + 1); edge++) {
                moved.addEdge(node, roads.target(edge), roads.road(edge));
            }
        }
        return moved.build();
    }

    /** Monaco's hairpins are the hardest case for fixes alone, since no fix tells of a corner before it begins. */
    @ParameterizedTest
    @CsvSource({"false,20,73,1.3", "true,12,30,1.0"})
    void aLeadingCameraStaysOnTheVehicleInMonaco(boolean withRoute, double metres, double degrees, double turningRatio)
            throws IOException {
        DriveSimulator simulator = new DriveSimulator(Town.load(warning -> {}).roads(), 5);
        List<CameraFigures> cameras = IntStream.rangeClosed(1, 12)
                .mapToObj(number -> TestDrive.of(simulator.drive(number, 0)))
                .map(drive -> CameraFigures.leading(drive, withRoute ? drive.route() : Route.NONE, RoadGraph.NONE))
                .toList();

        assertThat(Quartiles.of(cameras, CameraFigures::offset).mean()).isLessThan(metres);
        assertThat(Quartiles.of(cameras, CameraFigures::bearingError).mean()).isLessThan(degrees);
        assertThat(Quartiles.of(cameras, CameraFigures::turningRatio).mean()).isLessThan(turningRatio);
    }

    @Test
    void theCameraIsCloseAndCalmInAGridOfStreets() {
        Route route = Route.of(8.4, 49, 8.405, 49, 8.405, 49.003, 8.41, 49.003, 8.41, 49, 8.415, 49, 8.415, 48.997);
        List<TestDrive> drives = IntStream.rangeClosed(1, 5)
                .mapToObj(seed -> TestDrive.of(DriveSimulator.along(route, 0, new Random(seed))))
                .toList();
        // Noise sways the camera on the straights too, which weighs more on a route with so few corners.
        assertCloseAndCalm(drives, 15, 1.8);
    }

    @Test
    void theKarlsruheDrivesMeetTheTargets() {
        assumeFalse(DATA.isEmpty(), "wayside.data is not set");
        LabelIndex labels = LabelSource.local(
                        Path.of(DATA, "labels", "karlsruhe-2009.csv").toString())
                .load(warning -> {});
        List<Shares> shares = new ArrayList<>();
        Shows delayed = Shows.NONE;
        for (int number = 1; number <= 3; number++) {
            TestDrive drive = recorded("karlsruhe-sim" + number);
            assertCloseAndCalm(List.of(drive), 15, 1.4);
            shares.add(Shares.of(drive, labels, View.DEFAULT, PROOF_TIME));
            delayed = delayed.plus(Mode.DELAYED.replay(drive, labels, View.DEFAULT, Options.DEFAULT.minShown()));
        }

        assertThat(shares).allMatch(Shares::proven);
        double live = Shares.mean(shares, Mode.LIVE);
        assertThat(live).isGreaterThan(0.93).isGreaterThan(Shares.mean(shares, Mode.NO_LOOKAHEAD) + 0.01);
        assertThat(Shares.mean(shares, Mode.WRONG_ROUTE)).isGreaterThan(live - 0.01);
        assertThat(Shares.mean(shares, Mode.ROUTE)).isGreaterThan(0.97);
        assertThat(Shares.mean(shares, Mode.DELAYED)).isGreaterThan(0.98);
        assertThat(Shares.mean(shares, Mode.HINDSIGHT)).isGreaterThan(0.99);
        assertThat(delayed.briefShare()).isLessThan(0.02);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "helsinki-tram6-0623",
                "liverpool-bus-4836-1105",
                "munich-car-barefoot",
                "tampa-bus-13",
                "tampa-bus-31"
            })
    void theCameraStaysNearTheFixesOfRealDrives(String name) {
        assumeFalse(DATA.isEmpty(), "wayside.data is not set");
        CameraFigures camera = CameraFigures.of(recorded(name), rejection -> {});
        assertThat(camera.offset()).isLessThan(15);
        assertThat(camera.peakTurnRate()).isLessThanOrEqualTo(PEAK_TURN_RATE);
    }

    /** Errors count by their mean over the drives, since a receiver's drift can spoil any one. */
    private static void assertCloseAndCalm(List<TestDrive> drives, double maxBearingError, double maxTurningRatio) {
        List<CameraFigures> cameras = drives.stream()
                .map(drive -> CameraFigures.of(drive, rejection -> {}))
                .toList();
        assertThat(Quartiles.of(cameras, CameraFigures::offset).mean()).isLessThan(10);
        assertThat(Quartiles.of(cameras, CameraFigures::bearingError).mean()).isLessThan(maxBearingError);
        assertThat(Quartiles.of(cameras, CameraFigures::turningRatio).mean()).isLessThan(maxTurningRatio);
        assertThat(cameras)
                .allMatch(camera -> camera.turningStanding() <= 5 && camera.peakTurnRate() <= PEAK_TURN_RATE);
    }

    private static TestDrive recorded(String name) {
        Path file = Path.of(DATA, "drives", name + ".csv");
        try (Drives drives = new DriveLoader(DriveLoader.Order.BY_VEHICLE, false)
                .load(List.of(file.toString()), ReadOptions.DEFAULT, new RecordingListener())) {
            return RecordedDrives.read(file, drives);
        }
    }
}
