package dev.wayside.testbed.checks;

import dev.wayside.cli.Main;
import dev.wayside.cli.terminal.RootCommand;
import dev.wayside.cli.terminal.Terminal;
import dev.wayside.job.JobMain;
import dev.wayside.testbed.TestbedMain;
import dev.wayside.testbed.speed.Benchmarks;
import java.lang.reflect.Constructor;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Every command that a user can call. */
final class Commands {
    private Commands() {}

    static Stream<Fact> facts() throws ReflectiveOperationException {
        Constructor<RootCommand> root = RootCommand.class.getDeclaredConstructor(Terminal.class);
        root.setAccessible(true);
        CommandLine wayside = new CommandLine(root.newInstance(Terminal.ofProcess()));
        Main.COMMANDS.forEach(wayside::addSubcommand);
        TestbedMain.COMMANDS.forEach(wayside::addSubcommand);
        return Stream.of(
                        CommandFacts.of("wayside", wayside),
                        CommandFacts.of("wayside-job.jar", new CommandLine(JobMain.class)),
                        CommandFacts.of("scripts/benchmark", new CommandLine(Benchmarks.class)))
                .flatMap(facts -> facts);
    }
}
