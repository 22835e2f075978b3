package dev.wayside.cli.research;

import dev.wayside.cli.terminal.Progress;
import dev.wayside.cli.terminal.Terminal;
import dev.wayside.connectors.files.Messages;
import dev.wayside.model.solvers.ActivityModel;
import dev.wayside.model.solvers.Instance;
import dev.wayside.research.contest.Contest;
import dev.wayside.research.contest.Outcome;
import dev.wayside.research.contest.SolverTable;
import dev.wayside.research.instances.InstanceReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Runs a {@link Contest} on instance files. */
@Command(
        name = "solvers",
        header = "Compare the solvers on interval instances.",
        description = "Prints each solver's share of the optimum and its warm run time in AM1 to AM3, with totals.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "Example:", "  wayside benchmark solvers trip-1.json trip-2.json"})
final class SolversBenchmark implements Runnable {
    private static final int MAX_RUNS = 1000;

    @ParentCommand
    BenchmarkCommand benchmark;

    @Parameters(arity = "1..*", paramLabel = "INSTANCE", description = "Instances, as 'wayside intervals' prints them.")
    List<Path> files = new ArrayList<>();

    @Mixin
    ContestOptions contestOptions = new ContestOptions();

    @Option(names = "--runs", paramLabel = "N", description = "Timed runs; the middle one by time counts. Default: 3.")
    int runs = 3;

    @Override
    public void run() {
        OptionChecks.requireBetween("--runs", runs, 1, MAX_RUNS);
        Contest contest = contestOptions.toContest();
        Terminal terminal = benchmark.terminal();
        List<Instance> instances = files.stream()
                .map(file -> InstanceReader.read(file, terminal::warn))
                .toList();
        ContestOptions.warmUp(contest, instances, terminal);
        SolverTable table = new SolverTable(contest.solvers());
        long total = (long) runs * files.size() * ActivityModel.values().length;
        try (Progress progress = terminal.progress("Solving", "runs", total)) {
            for (int i = 0; i < files.size(); i++) {
                for (ActivityModel model : ActivityModel.values()) {
                    List<Outcome> outcomes = new ArrayList<>();
                    for (int run = 0; run < runs; run++) {
                        outcomes.addAll(contest.run(instances.get(i), model));
                        progress.advance(1);
                    }
                    table.add(String.valueOf(files.get(i).getFileName()), model, outcomes);
                }
            }
        }
        terminal.textOut().print(table.render());
        terminal.note(Messages.count(runs, "run", "runs") + " of each case; " + contest.conditions() + ".");
    }
}
