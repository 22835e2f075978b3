package dev.wayside.cli.stream;

import dev.wayside.cli.terminal.RootCommand;
import dev.wayside.cli.terminal.StopSignal;
import dev.wayside.cli.terminal.Terminal;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.roads.RoadSource;
import dev.wayside.embedded.EmbeddedFlink;
import dev.wayside.embedded.RunningJob;
import dev.wayside.embedded.TempFolder;
import dev.wayside.job.JobOptions;
import dev.wayside.job.KafkaJob;
import dev.wayside.job.SharedEngine;
import dev.wayside.model.engine.Options;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.roads.RoadGraph;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.flink.configuration.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code wayside run}. */
@Command(
        name = "run",
        header = "Run the job against Kafka, on an embedded Flink.",
        description =
                "Labels the fixes of the input topics until Ctrl-C, and writes the records to the activity topic. The job jar takes the same options, but for --state-dir.",
        footer = {"", "Example:", "  wayside run --kafka localhost:9092 --labels town.osm.pbf --state-dir state"})
public final class RunCommand implements Callable<Integer> {
    /** Leaves time to shut down before the JVM gives up on a clean stop. */
    private static final Duration STOP = Duration.ofSeconds(15);

    private static final long RETRY_MILLIS = 200;

    @ParentCommand
    private RootCommand root;

    @Mixin
    private JobOptions options;

    @Option(
            names = "--state-dir",
            paramLabel = "DIR",
            description =
                    "Keep checkpoints here, and resume from the latest. Without it, trips end when the job stops.")
    private @Nullable Path stateDir;

    @Override
    public Integer call() throws Exception {
        Terminal terminal = root.terminal();
        KafkaJob job = options.toJob();
        Options engineOptions = options.engineOptions();
        int parallelism = options.parallelismOr(1);
        LabelIndex labels = options.labels().load(terminal::warn);
        RoadGraph roads = RoadSource.loadOrNone(options.roads(), terminal::warn);
        job.requireServices(terminal::note);
        try (SharedEngine engine = SharedEngine.inThisJvm(labels, roads, engineOptions);
                StopSignal stop = StopSignal.listen();
                StateFolder state = stateDir == null ? null : StateFolder.open(stateDir);
                EmbeddedFlink flink = EmbeddedFlink.start(parallelism);
                RunningJob running = flink.submit(
                        job.name(),
                        state == null ? new Configuration() : state.settings(terminal::note),
                        env -> job.addTo(env, engine))) {
            terminal.note("Running with " + Messages.count(labels.size(), "label", "labels") + ": "
                    + String.join(", ", job.inputTopics()) + " -> "
                    + job.topics().activity() + ". Ctrl-C stops.");
            while (!stop.await(Duration.ofSeconds(1)) && !running.hasEnded()) {
                running.newFailure().ifPresent(cause -> terminal.warn("the job restarts after " + cause));
            }
            stop(running, state, terminal);
        } catch (RunningJob.UnreadableStateException e) {
            throw StateFolder.damaged(stateDir, e);
        }
        return ExitCode.OK;
    }

    /** Cancelling could leave a transaction open, which the broker aborts unless the job is soon back. */
    private static void stop(RunningJob job, @Nullable StateFolder state, Terminal terminal)
            throws IOException, InterruptedException {
        long deadline = System.nanoTime() + STOP.toNanos();
        try (TempFolder discarded = TempFolder.create("savepoint")) {
            // Flink refuses while tasks are still starting.
            for (long left = STOP.toNanos(); left > 0 && !job.hasEnded(); left = deadline - System.nanoTime()) {
                try {
                    job.stop(state == null ? discarded.path() : state.savepoints(), state == null)
                            .get(left, TimeUnit.NANOSECONDS);
                    return;
                } catch (ExecutionException | TimeoutException e) {
                    Thread.sleep(RETRY_MILLIS);
                }
            }
        }
        terminal.warn("the job did not stop cleanly; the next run "
                + (state == null ? "closes its open trips" : "resumes from its latest checkpoint"));
    }
}
