package dev.wayside.cli.research;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.cli.CommandResult;
import dev.wayside.model.solvers.ActivityModel;
import dev.wayside.research.contest.Contestant;
import dev.wayside.research.contest.Outcome;
import dev.wayside.research.contest.Quartiles;
import dev.wayside.research.contest.SolverTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolversBenchmarkTest {
    @TempDir
    Path folder;

    private static List<String> rowsOf(String table) {
        return table.lines().map(line -> line.replaceAll(" +", " ")).toList();
    }

    @Test
    void measuresEachSolverAgainstTheOptimum() throws IOException {
        // In AM1 greedy takes the long label and scores 10, where the two short ones score 16.
        Path file = Files.writeString(folder.resolve("trap.json"), """
                {"presences": [{"label": "long", "weight": 1, "start": 0, "end": 10},
                               {"label": "a", "weight": 1, "start": 0, "end": 8},
                               {"label": "b", "weight": 1, "start": 0, "end": 8}],
                 "conflicts": [{"labels": ["long", "a"], "start": 0, "end": 8},
                               {"labels": ["long", "b"], "start": 0, "end": 8}]}""");
        CommandResult result = CommandResult.of("benchmark", "solvers", "--solvers", "auto,greedy", "--runs", 1, file);

        assertThat(result.status()).as(result.err()).isZero();
        List<String> rows = rowsOf(result.out());
        assertThat(rows.get(0)).isEqualTo("instance model greedy ms auto ms ilp ms");
        assertThat(rows.get(1)).matches("trap.json AM1 0.6250 \\S+ 1.0000 \\S+ 1.0000 \\S+");
        assertThat(result.out()).contains("of ilp's time").doesNotContain("*");

        // Under a cap of one label, the long one is the best there is.
        String capped = CommandResult.of("benchmark", "solvers", "--solvers", "greedy", "--max-labels", 1, file)
                .out();
        assertThat(rowsOf(capped).get(1)).startsWith("trap.json AM1 1.0000 ");
    }

    @Test
    void totalsTheMiddleRunsAgainstTheBestBound() {
        SolverTable table = new SolverTable(List.of(Contestant.AUTO, Contestant.ILP));
        List<Outcome> runs = new ArrayList<>();
        for (int millis : new int[] {9, 1, 2}) {
            runs.add(new Outcome(Contestant.AUTO, 5, 9 + millis, false, millis));
            runs.add(new Outcome(Contestant.ILP, 8, 9 + millis, false, 10 * millis));
        }
        table.add("a", ActivityModel.AM1, runs);
        table.add(
                "a",
                ActivityModel.AM2,
                List.of(new Outcome(Contestant.AUTO, 30, 30, true, 3), new Outcome(Contestant.ILP, 30, 30, true, 80)));

        assertThat(rowsOf(table.render()))
                .contains(
                        "a AM1 0.5000 2.0 0.8000 20.0 *",
                        "total AM2 1.0000 3.0 1.0000 80.0",
                        "total all 0.8750 5.0 0.9500 100.0 *",
                        "auto took 0.050 of ilp's time.");
    }

    @Test
    void interpolatesQuartiles() {
        assertThat(Quartiles.of(List.of(9, 1, 2, 4), n -> n)).isEqualTo(new Quartiles(1, 1.75, 3, 5.25, 9, 4));
        assertThat(Quartiles.of(List.of(7), n -> n)).isEqualTo(new Quartiles(7, 7, 7, 7, 7, 7));
    }

    @Test
    void refusesBadUsage() {
        CommandResult.of("benchmark").assertRefused("subcommand");
        CommandResult.of("benchmark", "solvers", folder.resolve("none.json")).assertRefused("none.json");
        CommandResult.of("benchmark", "solvers", "--runs", 0, "a.json").assertRefused("--runs is 0");
    }
}
