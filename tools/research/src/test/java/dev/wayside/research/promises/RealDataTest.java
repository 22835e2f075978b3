package dev.wayside.research.promises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.wayside.connectors.drives.DriveFile;
import dev.wayside.connectors.drives.FixHandler;
import dev.wayside.connectors.labels.LabelSource;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Origin;
import dev.wayside.model.solvers.ActivityModel;
import dev.wayside.research.simulate.DriveSimulator;
import dev.wayside.research.simulate.RoadNetwork;
import dev.wayside.research.simulate.RoundedPath;
import dev.wayside.research.simulate.SimulatedDrive;
import dev.wayside.research.simulate.Town;
import dev.wayside.verify.Fault;
import dev.wayside.verify.Verifier;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The promises, on the Monaco extract, and on real maps and drives from the folder that {@code -Dwayside.data} names.
 */
class RealDataTest {
    private static final String DATA = System.getProperty("wayside.data", "");

    @ParameterizedTest
    @CsvSource({
        "maps/helsinki.osm.pbf, helsinki-tram6-0623",
        "labels/karlsruhe-2009.csv, karlsruhe-sim1",
        "labels/karlsruhe-2009.csv, karlsruhe-sim2",
        "labels/karlsruhe-2009.csv, karlsruhe-sim3"
    })
    void recordedDrivesKeepThePromisesInEveryMode(String labelFile, String drive) {
        assumeFalse(DATA.isEmpty(), "wayside.data is not set");
        assertNoFaultInAnyMode(labels(labelFile), fixes(drive));
    }

    @Test
    void aDriveThroughMonacoKeepsThePromisesInEveryMode() throws IOException {
        Town monaco = Town.load(warning -> {});

        assertNoFaultInAnyMode(
                monaco.labels(),
                new DriveSimulator(monaco.roads(), 1)
                        .drive(1, 1_780_000_000_000_000L)
                        .fixes()
                        .subList(0, 120));
    }

    private static void assertNoFaultInAnyMode(LabelIndex labels, List<Fix> fixes) {
        for (ActivityModel model : ActivityModel.values()) {
            for (int cap : new int[] {View.NO_CAP, 10}) {
                View view = new View(Viewport.DEFAULT, model, cap);
                for (Options.Builder mode : List.of(
                        Options.builder(),
                        Options.builder().delay(Duration.ofSeconds(30)),
                        Options.builder().hindsight(true))) {
                    assertNoFault(new Scenario(labels, fixes, mode.view(view).build()));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"helsinki", "karlsruhe-2009", "moscow", "munich"})
    void simulatedDrivesKeepThePromises(String town) {
        assumeFalse(DATA.isEmpty(), "wayside.data is not set");
        String map = "maps/" + town + ".osm.pbf";
        SimulatedDrive drive = new DriveSimulator(RoadNetwork.read(Path.of(DATA, map), warning -> {}), 1)
                .drive(1, 1_780_000_000_000_000L);
        assertThat(RoundedPath.of(drive.route()).groundMetres()).isBetween(1400.0, 3000.0);
        assertNoFault(new Scenario(labels(map), drive.fixes(), Options.DEFAULT));
    }

    private static void assertNoFault(Scenario scenario) {
        List<TripRecord> records = scenario.run().records();
        assertThat(Verifier.faultsOf(records))
                .as("%s", scenario.options())
                .extracting(Fault::describe)
                .isEmpty();
        assertThat(records).hasAtLeastOneElementOfType(TripRecord.Show.class);
    }

    private static LabelIndex labels(String file) {
        return LabelSource.local(Path.of(DATA, file).toString()).load(warning -> {});
    }

    private static List<Fix> fixes(String drive) {
        List<Fix> fixes = new ArrayList<>();
        DriveFile.read(Path.of(DATA, "drives", drive + ".csv").toString(), new FixHandler() {
            @Override
            public void fix(String vehicle, Fix fix) {
                fixes.add(fix);
            }

            @Override
            public void badRow(Origin origin, String cause) {
                throw new AssertionError(drive + ", line " + origin.position() + ": " + cause);
            }
        });
        return fixes;
    }
}
