package dev.wayside.cli.research;

import dev.wayside.cli.terminal.RootCommand;
import dev.wayside.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** Groups the benchmarks. Each is a subcommand, which reaches the {@link Terminal} through this one. */
@Command(
        name = "benchmark",
        header = "Measure the product on this machine.",
        synopsisSubcommandLabel = "NAME",
        commandListHeading = "%nBenchmarks:%n",
        subcommands = {QualityBenchmark.class, SolversBenchmark.class})
public final class BenchmarkCommand {
    @ParentCommand
    RootCommand root;

    Terminal terminal() {
        return root.terminal();
    }
}
