package dev.wayside.research.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.wayside.connectors.files.StreamOpener;
import dev.wayside.model.solvers.Activity;
import dev.wayside.model.solvers.ActivityModel;
import dev.wayside.model.solvers.Instance;
import dev.wayside.model.solvers.Rules;
import dev.wayside.model.solvers.Solver;
import dev.wayside.model.solvers.SolverKind;
import dev.wayside.model.solvers.Validity;
import dev.wayside.research.ilp.IlpSolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The solvers against the optima in the folder that {@code -Dwayside.data} names. */
class KnownOptimaTest {
    private static final String DATA = System.getProperty("wayside.data", "");

    private final List<Row> rows = new ArrayList<>();

    private record Row(String file, Rules rules, double optimum) {
        double scoreOf(Solver solver, boolean mustProve) {
            String location = Path.of(DATA, "instances", file).toString();
            Instance instance = InstanceReader.read(location, StreamOpener.LOCAL, Long.MAX_VALUE, warning -> {})
                    .instance();
            Activity activity = solver.solve(instance, rules);
            assertThat(Validity.faults(instance, rules, activity))
                    .as("%s", this)
                    .isEmpty();
            assertThat(activity.isOptimal() || !mustProve)
                    .as("proof of %s", this)
                    .isTrue();
            return activity.score(instance);
        }

        void assertProvenBy(Solver solver) {
            assertThat(scoreOf(solver, true)).as("%s", this).isCloseTo(optimum, within(1e-3));
        }
    }

    @BeforeEach
    void readRows() throws IOException {
        assumeFalse(DATA.isEmpty(), "wayside.data is not set");
        List<String> lines = Files.readAllLines(Path.of(DATA, "instances", "expected.tsv"));
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split("\t", -1);
            int cap = cells[2].equals("-") ? Rules.NO_CAP : Integer.parseInt(cells[2]);
            rows.add(new Row(cells[0], Rules.of(ActivityModel.valueOf(cells[1]), cap), Double.parseDouble(cells[3])));
        }
    }

    @Test
    void ilpProvesEveryRow() {
        assertThat(rows).isNotEmpty().allSatisfy(row -> row.assertProvenBy(new IlpSolver(Duration.ofMinutes(10))));
    }

    @Test
    void dpProvesSmallCapsInAm1AndAm2() {
        assertThat(rows)
                .filteredOn(row -> row.rules().cap() <= 3 && row.rules().model() != ActivityModel.AM3)
                .isNotEmpty()
                .allSatisfy(row -> row.assertProvenBy(SolverKind.DP.solver()));
    }

    @Test
    void autoIsWithinOnePercentWithoutACap() {
        assertThat(rows)
                .filteredOn(row -> !row.rules().capped())
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row.scoreOf(SolverKind.AUTO.solver(), false))
                        .as("%s", row)
                        .isGreaterThanOrEqualTo(0.99 * row.optimum()));
    }
}
