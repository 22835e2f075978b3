package dev.wayside.cli;

import dev.wayside.cli.demo.DemoCommand;
import dev.wayside.cli.input.FixesCommand;
import dev.wayside.cli.replay.ReplayCommand;
import dev.wayside.cli.research.BenchmarkCommand;
import dev.wayside.cli.research.EvaluateCommand;
import dev.wayside.cli.research.SimulateCommand;
import dev.wayside.cli.solve.IntervalsCommand;
import dev.wayside.cli.solve.SolveCommand;
import dev.wayside.cli.stream.ConsumeCommand;
import dev.wayside.cli.stream.PublishCommand;
import dev.wayside.cli.stream.RunCommand;
import dev.wayside.cli.terminal.RootCommand;
import dev.wayside.cli.terminal.Terminal;
import dev.wayside.cli.verify.VerifyCommand;
import dev.wayside.cli.view.ViewCommand;
import java.io.OutputStream;
import java.util.List;

/** The entry point of the {@code wayside} command. */
public final class Main {
    /** In the order of the help. */
    public static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            RunCommand.class,
            PublishCommand.class,
            ConsumeCommand.class,
            ViewCommand.class,
            ReplayCommand.class,
            FixesCommand.class,
            VerifyCommand.class,
            IntervalsCommand.class,
            SolveCommand.class,
            SimulateCommand.class,
            EvaluateCommand.class,
            BenchmarkCommand.class);

    private Main() {}

    public static void main(String[] args) {
        System.exit(RootCommand.run(COMMANDS, Terminal.ofProcess(), args));
    }

    /** Runs a command in this process, and returns its exit status. */
    public static int run(OutputStream out, OutputStream err, String... args) {
        return RootCommand.run(COMMANDS, new Terminal(out, err, false), args);
    }
}
