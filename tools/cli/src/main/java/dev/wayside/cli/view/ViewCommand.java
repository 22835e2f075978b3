package dev.wayside.cli.view;

import dev.wayside.cli.terminal.RootCommand;
import dev.wayside.cli.terminal.StopSignal;
import dev.wayside.cli.terminal.Terminal;
import dev.wayside.connectors.client.WaysideClient;
import dev.wayside.connectors.files.Warnings;
import dev.wayside.connectors.kafka.Broker;
import dev.wayside.connectors.kafka.KafkaNeeds;
import dev.wayside.connectors.kafka.Topics;
import dev.wayside.job.KafkaOptions;
import dev.wayside.job.RegistryOptions;
import dev.wayside.viewer.Streets;
import dev.wayside.viewer.ViewerServer;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.apache.kafka.common.errors.InterruptException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code wayside view}. */
@Command(
        name = "view",
        header = "Serve the live viewer.",
        description = "Follows a running job's activity and snapshot topics, and shows them in a browser until Ctrl-C.",
        footer = {"", "Example:", "  wayside view --kafka localhost:9092 --map town.osm.pbf"})
public final class ViewCommand implements Callable<Integer> {
    private static final Duration REFRESH = Duration.ofSeconds(10);

    @ParentCommand
    private RootCommand root;

    @Mixin
    private KafkaOptions kafka;

    @Option(
            names = "--map",
            paramLabel = "FILE",
            description = "An OSM extract, whose streets are drawn behind the labels.")
    private @Nullable String map;

    @Option(
            names = "--activity-topic",
            paramLabel = "NAME",
            description = "The job's records (default: ${DEFAULT-VALUE}).")
    private String activityTopic = Topics.ACTIVITY;

    @Option(
            names = "--snapshots-topic",
            paramLabel = "NAME",
            description = "The job's snapshots (default: ${DEFAULT-VALUE}).")
    private String snapshotsTopic = Topics.SNAPSHOTS;

    @Mixin
    private RegistryOptions registry;

    @Mixin
    private ViewerOptions viewer;

    @Override
    public Integer call() throws InterruptedException {
        Terminal terminal = root.terminal();
        Streets streets = map == null ? Streets.NONE : Streets.read(map, terminal::warn);
        Broker broker = kafka.toBroker();
        new KafkaNeeds(broker)
                .read(activityTopic)
                .read(snapshotsTopic)
                .compactedIfNew(snapshotsTopic)
                .require(terminal::note);
        try (StopSignal stop = StopSignal.listen();
                WaysideClient client = WaysideClient.builder(broker)
                        .topics(activityTopic, snapshotsTopic)
                        .registry(registry.toRegistry())
                        .warnings(new Warnings(terminal::warn))
                        .connect();
                ViewerServer server = viewer.serve(client.fleet(), streets)) {
            terminal.note("The viewer is at " + server.url() + ". Ctrl-C stops.");
            long refreshed = System.nanoTime();
            while (!stop.await(Duration.ZERO)) {
                try {
                    client.poll();
                    if (System.nanoTime() - refreshed > REFRESH.toNanos()) {
                        server.setKafkaAnswers(client.refresh());
                        refreshed = System.nanoTime();
                    }
                } catch (InterruptException e) {
                    // Kafka sets the flag again, which the loop takes as a request to stop.
                }
            }
        }
        return ExitCode.OK;
    }
}
