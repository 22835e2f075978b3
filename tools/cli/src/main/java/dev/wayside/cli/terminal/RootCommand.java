package dev.wayside.cli.terminal;

import dev.wayside.job.DurationConverter;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code wayside} command. A subcommand reaches the {@link Terminal} through a {@code @ParentCommand} field. */
@Command(
        name = "wayside",
        description = "Turns GPS fixes into a smooth camera and flicker-free map label events.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "Run 'wayside COMMAND --help' for a command's options. Results go to standard output, all else to "
                    + "standard error. Exit status: 0 done, 1 failed or a promise broken, 2 bad usage or unusable input."
        })
public final class RootCommand {
    private final Terminal terminal;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private RootCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    public Terminal terminal() {
        return terminal;
    }

    /** Runs the command that the arguments name, and returns its exit status. */
    public static int run(List<Class<?>> commands, Terminal terminal, String... args) {
        CommandLine line = new CommandLine(new RootCommand(terminal));
        commandsFor(commands, args).forEach(line::addSubcommand);
        line.getSubcommands()
                .values()
                .forEach(c ->
                        c.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true));
        Failures failures = new Failures(terminal);
        line.setOut(terminal.textOut())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(24)
                .registerConverter(Duration.class, new DurationConverter())
                .setParameterExceptionHandler((e, given) -> failures.badUsage(e))
                .setExecutionExceptionHandler((e, command, parsed) -> failures.failed(e));
        if (args.length == 0) {
            line.usage(terminal.err());
            return CommandLine.ExitCode.USAGE;
        }
        try {
            int status = line.execute(args);
            terminal.textOut().flush();
            return status;
        } catch (RuntimeException | OutOfMemoryError e) {
            return failures.failed(e);
        }
    }

    /** Only the command that is named, if one is: setting up the others would load Flink and Kafka for nothing. */
    private static List<Class<?>> commandsFor(List<Class<?>> commands, String... args) {
        for (Class<?> command : commands) {
            if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
                return List.of(command);
            }
        }
        return commands;
    }
}
