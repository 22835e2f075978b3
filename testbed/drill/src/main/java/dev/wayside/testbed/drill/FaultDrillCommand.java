package dev.wayside.testbed.drill;

import dev.wayside.cli.terminal.RootCommand;
import dev.wayside.cli.terminal.StopSignal;
import dev.wayside.connectors.InputException;
import dev.wayside.embedded.TempFolder;
import dev.wayside.testbed.cluster.Build;
import dev.wayside.testbed.cluster.LocalCluster;
import dev.wayside.testbed.cluster.StateBackend;
import dev.wayside.testbed.cluster.Waiter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** The command behind {@code scripts/fault-drill}. */
@Command(
        name = "fault-drill",
        header = "Check that the job jar survives faults, on a multi-process cluster.",
        description =
                "Starts its own cluster on free loopback ports, and kills parts of it while simulated vehicles keep sending. "
                        + "Exits 0 only if the committed records equal a direct replay's, and each input is used or rejected once.")
public final class FaultDrillCommand implements Callable<Integer> {
    private static final int MAX_VEHICLES = 1000;
    private static final Duration TRIP_TIMEOUT = Duration.ofSeconds(20);

    @ParentCommand
    private RootCommand root;

    @Option(names = "--state", paramLabel = "heap|rocksdb", description = "The state backend (default: heap).")
    private StateBackend backend = StateBackend.HEAP;

    @Option(names = "--vehicles", paramLabel = "N", description = "The size of the fleet (default: ${DEFAULT-VALUE}).")
    private int vehicles = 200;

    @Option(
            names = "--upgrade-from",
            paramLabel = "JAR",
            description = "In place of the faults, upgrade from this job jar of an earlier release.")
    private @Nullable Path earlierJar;

    @Override
    public Integer call() throws Exception {
        if (earlierJar != null && !Files.isRegularFile(earlierJar)) {
            throw new InputException(earlierJar + ": no such file; scripts/build-release builds a release");
        }
        if (vehicles < 1 || vehicles > MAX_VEHICLES) {
            throw new InputException("Invalid option: --vehicles must be between 1 and " + MAX_VEHICLES);
        }
        Build build = Build.find();
        TempFolder folder = TempFolder.create("drill");
        root.terminal().note("Starting a cluster in " + folder.path() + ", which is kept unless the drill passes.");
        if (!drill(build, folder.path())) {
            return ExitCode.SOFTWARE;
        }
        folder.close();
        return ExitCode.OK;
    }

    private boolean drill(Build build, Path folder) throws Exception {
        long start = System.nanoTime();
        PrintWriter out = root.terminal().textOut();
        Consumer<String> report = line -> {
            out.printf(Locale.ROOT, "%4d s  %s%n", Drill.secondsSince(start), line);
            out.flush();
        };
        LocalCluster cluster = new LocalCluster(build, folder);
        try (StopSignal stop = StopSignal.listen()) {
            Waiter waiter = new Waiter(stop);
            cluster.start(0, 0, backend, true, waiter);
            try {
                Rig rig = new ClusterRig(cluster, build.jobJar(), folder.resolve("client.log"), waiter);
                Drill.Plan plan = new Drill.Plan(vehicles, backend, Duration.ofSeconds(1), TRIP_TIMEOUT, false);
                if (earlierJar != null) {
                    Rig earlier = new ClusterRig(cluster, earlierJar, folder.resolve("client.log"), waiter);
                    return new UpgradeDrill(earlier, rig, plan, folder, waiter, report).run();
                }
                return new Drill(rig, plan, folder, waiter, report).run();
            } finally {
                cluster.stop();
            }
        }
    }
}
