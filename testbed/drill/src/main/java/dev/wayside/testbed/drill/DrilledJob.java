package dev.wayside.testbed.drill;

import dev.wayside.connectors.OperationFailedException;
import dev.wayside.connectors.Reject;
import dev.wayside.connectors.avro.ActivityAvro;
import dev.wayside.connectors.avro.BadMessageException;
import dev.wayside.connectors.avro.RejectAvro;
import dev.wayside.connectors.client.Frame;
import dev.wayside.connectors.client.WaysideClient;
import dev.wayside.connectors.kafka.RawMessage;
import dev.wayside.connectors.kafka.TopicReader;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.testbed.cluster.FlinkRest;
import dev.wayside.testbed.cluster.Waiter;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** The job as an operator sees it: through Flink's REST API, its consumer group and its topics. */
final class DrilledJob {
    static final String INPUT = "drill.positions";

    private static final String ACTIVITY = "drill.activity";
    private static final String SNAPSHOTS = "drill.snapshots";
    private static final String REJECTS = "drill.rejects";
    private static final String NAME = "drill";

    /** The broker makes a transaction readable a moment after it has confirmed the commit. */
    private static final Duration COMMIT_DELAY = Duration.ofSeconds(10);

    private final Rig rig;
    private final FlinkRest flink;
    private final Waiter waiter;
    private final List<String> options;

    DrilledJob(Rig rig, Path labels, Drill.Plan plan, Waiter waiter) throws IOException, InterruptedException {
        this.rig = rig;
        this.waiter = waiter;
        flink = rig.flink();
        options = List.of(
                "--kafka=" + rig.broker().address(),
                "--labels=" + labels,
                "--name=" + NAME,
                "--input-topic=" + INPUT,
                "--activity-topic=" + ACTIVITY,
                "--rejects-topic=" + REJECTS,
                "--snapshots-topic=" + SNAPSHOTS,
                "--checkpoint-interval=" + plan.tick().toMillis() + "ms",
                "--trip-timeout=" + plan.tripTimeout().toMillis() + "ms");
        rig.broker().requireTopics(List.of(INPUT, ACTIVITY, REJECTS), created -> {});
    }

    void start(int parallelism, @Nullable String savepoint) throws Exception {
        rig.submit(
                Stream.concat(options.stream(), Stream.of("--parallelism=" + parallelism))
                        .toList(),
                savepoint);
        waiter.until("the job runs", () -> current().state().equals("RUNNING"));
    }

    /**
     * After the loss of a JobManager. Flink does not answer until there is a leader, and lists no job until it has
     * recovered it.
     */
    String awaitRecovery() throws Exception {
        waiter.until("a new JobManager runs the job", () -> {
            try {
                return flink.jobs().stream().anyMatch(job -> job.state().equals("RUNNING"))
                        && restores().count() > 0;
            } catch (IOException notYet) {
                return false;
            }
        });
        return restores().latestPath();
    }

    /** The newest frame of each vehicle, as a client has them that has just joined. */
    Map<String, Frame> framesOnJoining() throws IOException {
        try (WaysideClient client =
                WaysideClient.builder(rig.broker()).topics(ACTIVITY, SNAPSHOTS).connect()) {
            Map<String, Frame> frames = new TreeMap<>();
            client.fleet()
                    .vehicles()
                    .forEach(vehicle ->
                            client.fleet().latestFrame(vehicle).ifPresent(frame -> frames.put(vehicle, frame)));
            return frames;
        }
    }

    String stopWithSavepoint(Path folder) throws Exception {
        return flink.stopWithSavepoint(current(), folder, waiter);
    }

    FlinkRest.Restores restores() throws IOException, InterruptedException {
        return flink.restores(current());
    }

    int parallelism() throws IOException, InterruptedException {
        return flink.parallelism(current());
    }

    String stateBackend() throws IOException, InterruptedException {
        return flink.stateBackend(current());
    }

    /** The job moves its group's offsets when a checkpoint is complete. */
    void awaitCheckpointPast(Map<TopicPartition, Long> ends) throws Exception {
        try (Admin admin = Admin.create(rig.broker().clientProperties())) {
            waiter.until("the job has caught up", () -> {
                Map<TopicPartition, OffsetAndMetadata> read = admin.listConsumerGroupOffsets(NAME)
                        .partitionsToOffsetAndMetadata()
                        .get();
                return current().state().equals("RUNNING")
                        && ends.entrySet().stream().allMatch(end -> {
                            OffsetAndMetadata position = read.get(end.getKey());
                            return position != null && position.offset() >= end.getValue();
                        });
            });
        }
    }

    List<TripRecord> committedRecords(int expected) throws IOException, BadMessageException {
        return committed(ACTIVITY, expected, ActivityAvro::decode);
    }

    List<Reject> committedRejects(int expected) throws IOException, BadMessageException {
        return committed(REJECTS, expected, RejectAvro::decode);
    }

    private interface Decoder<T> {
        T decode(byte[] value) throws BadMessageException;
    }

    /** All that the topic holds, which may be more or less than expected. */
    private <T> List<T> committed(String topic, int expected, Decoder<T> decoder)
            throws IOException, BadMessageException {
        List<T> values = new ArrayList<>();
        long start = System.nanoTime();
        try (TopicReader reader = new TopicReader(rig.broker(), topic)) {
            do {
                BooleanSupplier atEnd = reader.untilPresentEnd();
                do {
                    waiter.stop().throwIfRequested();
                    for (RawMessage message : reader.poll()) {
                        values.add(decoder.decode(message.origin().bytes()));
                    }
                } while (!atEnd.getAsBoolean());
            } while (values.size() < expected && System.nanoTime() - start < COMMIT_DELAY.toNanos());
        }
        return values;
    }

    private FlinkRest.Job current() throws IOException, InterruptedException {
        return flink.jobs().stream().findFirst().orElseThrow(() -> new OperationFailedException("the job has ended"));
    }
}
