package dev.wayside.testbed.cluster;

import dev.wayside.cli.terminal.RootCommand;
import dev.wayside.cli.terminal.StopSignal;
import dev.wayside.connectors.files.Messages;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.ScopeType;

/** The command behind {@code scripts/cluster}. */
@Command(
        name = "cluster",
        header = "Run a Kafka broker, a JobManager and two TaskManagers on loopback.",
        synopsisSubcommandLabel = "COMMAND")
public final class ClusterCommand {
    @ParentCommand
    private RootCommand root;

    @Option(
            names = "--dir",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "The cluster's settings, data, logs and pid files (default: .cluster in the checkout).")
    private @Nullable Path folder;

    @Command(name = "start", description = "Start the processes, and wait until they serve.")
    int start(
            @Option(
                            names = "--kafka-port",
                            paramLabel = "PORT",
                            defaultValue = "9092",
                            description = "The broker's port; 0 picks a free one (default: ${DEFAULT-VALUE}).")
                    int kafkaPort,
            @Option(
                            names = "--rest-port",
                            paramLabel = "PORT",
                            defaultValue = "8081",
                            description = "The port of Flink's UI; 0 picks a free one (default: ${DEFAULT-VALUE}).")
                    int restPort,
            @Option(
                            names = "--state",
                            paramLabel = "heap|rocksdb",
                            defaultValue = "heap",
                            description = "The state backend (default: ${DEFAULT-VALUE}).")
                    StateBackend backend,
            @Option(names = "--ha", description = "Add a ZooKeeper, so that jobs outlive the JobManager.")
                    boolean highAvailability)
            throws Exception {
        try (StopSignal stop = StopSignal.listen()) {
            cluster().start(kafkaPort, restPort, backend, highAvailability, new Waiter(stop));
        }
        return status();
    }

    @Command(name = "stop", description = "Stop the processes that start began. Topics, savepoints and logs stay.")
    int stop() throws Exception {
        root.terminal().note(cluster().stop() ? "Stopped the cluster." : "No cluster was running.");
        return ExitCode.OK;
    }

    @Command(name = "status", description = "List the processes, addresses and jobs. Exits 1 unless all run.")
    int status() throws Exception {
        LocalCluster cluster = cluster();
        PrintWriter out = root.terminal().textOut();
        boolean whole = true;
        for (Daemon daemon : cluster.daemons()) {
            Optional<ProcessHandle> process = daemon.process();
            out.printf(
                    "%-14s %s%n",
                    daemon.name(),
                    process.map(running -> "pid " + running.pid()).orElse("stopped"));
            whole &= process.isPresent();
        }
        if (!whole) {
            return ExitCode.SOFTWARE;
        }
        FlinkRest rest = cluster.rest();
        out.printf("%-14s %s%n%-14s %s%n", "Kafka", cluster.broker().address(), "Flink", rest.address());
        for (FlinkRest.Job job : rest.jobs()) {
            out.printf("%-14s %s %s %s%n", "Job", job.id(), job.state(), Messages.quote(job.name()));
        }
        return ExitCode.OK;
    }

    @Command(name = "flink", description = "Run Flink's own command line against the cluster.")
    int flink(
            @Parameters(
                            paramLabel = "ARGUMENT",
                            arity = "1..*",
                            parameterConsumer = AllTheRest.class,
                            description = "As for bin/flink, such as: run --detached JAR OPTIONS.")
                    List<String> arguments)
            throws Exception {
        return cluster().flinkClient(arguments).inheritIO().start().waitFor();
    }

    private LocalCluster cluster() throws Exception {
        Build build = Build.find();
        return new LocalCluster(build, folder == null ? build.root().resolve(".cluster") : folder);
    }

    /** Leaves the options behind Flink's action to Flink. */
    static final class AllTheRest implements IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> remaining, ArgSpec parameter, CommandSpec command) {
            List<String> arguments = new ArrayList<>();
            while (!remaining.isEmpty()) {
                arguments.add(remaining.pop());
            }
            parameter.setValue(arguments);
        }
    }
}
