package dev.wayside.cli.research;

import dev.wayside.cli.input.DriveOptions;
import dev.wayside.cli.input.InputReport;
import dev.wayside.cli.terminal.Progress;
import dev.wayside.cli.terminal.Terminal;
import dev.wayside.connectors.InputException;
import dev.wayside.connectors.drives.DriveLoader;
import dev.wayside.connectors.drives.Drives;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.labels.LabelSource;
import dev.wayside.connectors.roads.RoadSource;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.roads.RoadGraph;
import dev.wayside.research.quality.CameraFigures;
import dev.wayside.research.quality.FrameComparison;
import dev.wayside.research.quality.Mode;
import dev.wayside.research.quality.QualityReport;
import dev.wayside.research.quality.RecordedDrives;
import dev.wayside.research.quality.RuleSet;
import dev.wayside.research.quality.Shares;
import dev.wayside.research.quality.TestDrive;
import dev.wayside.research.simulate.DriveSimulator;
import dev.wayside.research.simulate.RoadNetwork;
import dev.wayside.research.simulate.Town;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Measures how close live labeling comes to hindsight, and how calm the camera is. */
@Command(
        name = "quality",
        header = "Compare live labeling with hindsight and with per-frame placement, and measure the camera.",
        description = "Takes recorded drives, or simulates drives on each --map, or else on the demo's map of Monaco.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "Example:", "  wayside benchmark quality --map a.osm.pbf --zoom 16 --map b.osm.pbf --zoom 17.5"})
final class QualityBenchmark implements Callable<Integer> {
    private static final int MAX_DRIVES = 1000;
    /** Monaco is dense, so a close view keeps the proofs quick. */
    private static final double MONACO_ZOOM = 17.5;

    /** Too crowded for proofs, and where live labeling loses most to per-frame placement. */
    private static final double DENSE_MONACO_ZOOM = 16;

    @ParentCommand
    BenchmarkCommand benchmark;

    @Parameters(
            paramLabel = "DRIVE",
            description = "Recorded drives of one vehicle each. NAME.truth.csv and NAME.route.geojson beside a drive "
                    + "are used. Without --labels, only the camera is measured.")
    List<Path> recorded = new ArrayList<>();

    @Option(names = "--map", paramLabel = "FILE", description = "An OSM extract to simulate drives on. Repeatable.")
    List<Path> maps = new ArrayList<>();

    @Option(
            names = "--labels",
            paramLabel = "FILE",
            description = "The labels, once for all maps or once for each. Default: the map's own.")
    List<Path> labelFiles = new ArrayList<>();

    @Option(
            names = "--roads",
            paramLabel = "FILE",
            description = "The roads to forecast along, once for all maps or once for each. Default: the map's own.")
    List<Path> roadFiles = new ArrayList<>();

    @Option(
            names = "--zoom",
            paramLabel = "Z",
            description = "The zoom, once for all maps or once for each. Default: 16, and both 17.5 and 16 in Monaco.")
    List<Double> zooms = new ArrayList<>();

    @Option(names = "--drives", paramLabel = "N", description = "Simulated drives on each map. Default: 3.")
    int drives = 3;

    @Option(names = "--seed", paramLabel = "S", description = "As for simulate. Default: 1.")
    long seed = 1;

    @Option(names = "--rules", split = ",", paramLabel = "R", description = "Of AM3, AM2, AM1, CAP10. Default: all.")
    List<RuleSet> ruleSets = new ArrayList<>();

    @Option(names = "--time-limit", paramLabel = "D", description = "The time to prove one optimum. Default: 20s.")
    Duration timeLimit = Duration.ofSeconds(20);

    @Option(
            names = "--no-optimum",
            description = "Leave out the shares of the optimum, which a dense town does not let be proven.")
    boolean noOptimum;

    /**
     * @param group the row in which the drive's labels count
     * @param perFrameOnly for a drive that another case has too, in a view that allows no proof
     */
    private record Case(
            String group,
            String name,
            TestDrive drive,
            @Nullable LabelIndex labels,
            Viewport viewport,
            boolean perFrameOnly) {}

    @Override
    public Integer call() throws IOException {
        OptionChecks.requireBetween("--drives", drives, 1, MAX_DRIVES);
        if (!recorded.isEmpty() && !maps.isEmpty()) {
            throw new InputException("give recorded drives or --map, not both");
        }
        requireOnceOrForEachMap("--labels", labelFiles);
        requireOnceOrForEachMap("--roads", roadFiles);
        requireOnceOrForEachMap("--zoom", zooms);
        Terminal terminal = benchmark.terminal();
        InputReport input = new InputReport(terminal);
        List<Case> cases = recorded.isEmpty() ? simulated(terminal) : recorded(terminal, input);
        QualityReport report = new QualityReport();
        try (Progress progress = terminal.progress("Measuring", "drives", cases.size())) {
            for (Case next : cases) {
                if (!next.perFrameOnly()) {
                    report.addCamera(next.name(), CameraFigures.of(next.drive(), input::rejected));
                    report.addLeading(next.group(), next.drive());
                }
                if (next.labels() != null) {
                    measureLabels(next, next.labels(), report);
                }
                progress.advance(1);
            }
        }
        input.printCounts();
        terminal.textOut().print(report.render());
        return ExitCode.OK;
    }

    private void measureLabels(Case next, LabelIndex labels, QualityReport report) {
        if (!noOptimum && !next.perFrameOnly()) {
            for (RuleSet rules : ruleSets.isEmpty() ? EnumSet.allOf(RuleSet.class) : EnumSet.copyOf(ruleSets)) {
                report.addShares(
                        next.group(), rules, Shares.of(next.drive(), labels, rules.on(next.viewport()), timeLimit));
            }
        }
        View view = RuleSet.AM3.on(next.viewport());
        FrameComparison comparison = FrameComparison.of(next.drive(), labels, view);
        if (comparison.shows(Mode.LIVE).count() == 0) {
            benchmark.terminal().warn(next.name() + ": no label was shown; check that the labels lie along the drive");
        }
        report.addComparison(next.group(), comparison);
    }

    private List<Case> recorded(Terminal terminal, InputReport input) {
        Viewport viewport = viewport(0, Viewport.DEFAULT.zoom());
        LabelIndex labels = labelFiles.isEmpty() ? null : labels(labelFiles.get(0));
        RoadGraph roads = roads(0, RoadGraph.NONE);
        List<Case> cases = new ArrayList<>();
        for (Path file : recorded) {
            String name = Messages.printable(RecordedDrives.stem(file));
            try (Drives loaded = DriveOptions.of(file).load(DriveLoader.Order.BY_VEHICLE, terminal, input)) {
                cases.add(new Case(name, name, RecordedDrives.read(file, loaded).on(roads), labels, viewport, false));
            }
        }
        return cases;
    }

    private List<Case> simulated(Terminal terminal) throws IOException {
        List<Case> cases = new ArrayList<>();
        if (maps.isEmpty()) {
            Viewport viewport = viewport(0, MONACO_ZOOM);
            Town town = Town.load(terminal::warn);
            terminal.note(Town.CREDIT + ".");
            List<TestDrive> simulated = simulate(0, town.roads());
            LabelIndex labels = labelFiles.isEmpty() ? town.labels() : labels(labelFiles.get(0));
            cases.addAll(cases("monaco", simulated, labels, viewport, false));
            if (zooms.isEmpty()) {
                cases.addAll(cases("monaco", simulated, labels, viewport(0, DENSE_MONACO_ZOOM), true));
            }
        }
        for (int i = 0; i < maps.size(); i++) {
            Path map = maps.get(i);
            Viewport viewport = viewport(i, Viewport.DEFAULT.zoom());
            String town = Messages.printable(RecordedDrives.stem(map));
            List<TestDrive> simulated = simulate(i, RoadNetwork.read(map, terminal::warn));
            cases.addAll(cases(town, simulated, labels(forMap(i, labelFiles, map)), viewport, false));
        }
        return cases;
    }

    private List<TestDrive> simulate(int map, RoadNetwork network) {
        DriveSimulator simulator = new DriveSimulator(network, seed);
        RoadGraph roads = roads(map, network.allRoads());
        return IntStream.rangeClosed(1, drives)
                .mapToObj(n -> TestDrive.of(simulator.drive(n, 0)).on(roads))
                .toList();
    }

    private static List<Case> cases(
            String town, List<TestDrive> simulated, LabelIndex labels, Viewport viewport, boolean perFrameOnly) {
        String group = town + ", zoom " + viewport.zoom();
        return IntStream.range(0, simulated.size())
                .mapToObj(
                        i -> new Case(group, town + "-sim" + (i + 1), simulated.get(i), labels, viewport, perFrameOnly))
                .toList();
    }

    private RoadGraph roads(int map, RoadGraph ifNone) {
        return roadFiles.isEmpty()
                ? ifNone
                : RoadSource.local(forMap(map, roadFiles).toString()).load(benchmark.terminal()::warn);
    }

    private LabelIndex labels(Path file) {
        return LabelSource.local(file.toString()).load(benchmark.terminal()::warn);
    }

    private Viewport viewport(int map, double defaultZoom) {
        try {
            return Viewport.of(Viewport.DEFAULT.width(), Viewport.DEFAULT.height(), forMap(map, zooms, defaultZoom));
        } catch (IllegalArgumentException e) {
            throw new InputException("--zoom: " + e.getMessage());
        }
    }

    private void requireOnceOrForEachMap(String option, List<?> values) {
        if (values.size() > 1 && values.size() != maps.size()) {
            throw new InputException(
                    option + " is given " + values.size() + " times; give it once, or once for each --map");
        }
    }

    private static <T> T forMap(int map, List<T> values, T ifNone) {
        return values.isEmpty() ? ifNone : forMap(map, values);
    }

    private static <T> T forMap(int map, List<T> values) {
        return values.get(values.size() == 1 ? 0 : map);
    }
}
