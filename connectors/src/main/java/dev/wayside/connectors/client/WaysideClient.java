package dev.wayside.connectors.client;

import dev.wayside.connectors.avro.BadMessageException;
import dev.wayside.connectors.avro.SnapshotAvro;
import dev.wayside.connectors.kafka.Broker;
import dev.wayside.connectors.kafka.RawMessage;
import dev.wayside.connectors.kafka.TopicReader;
import dev.wayside.connectors.kafka.Topics;
import dev.wayside.connectors.wire.ActivityDecoder;
import dev.wayside.connectors.wire.SchemaRegistry;
import dev.wayside.connectors.wire.SnapshotDecoder;
import dev.wayside.connectors.wire.StoredSnapshot;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Follows a job's activity and snapshot topics, in any of its output formats, and keeps a {@link Fleet} up to date.
 * One thread calls {@link #poll}; any thread may read the fleet.
 */
public final class WaysideClient implements AutoCloseable {

    private final Fleet fleet;
    private final TopicReader activity;
    private final TopicReader snapshots;
    private final ActivityDecoder activityDecoder;
    private final SnapshotDecoder snapshotDecoder;
    private final Consumer<String> warnings;

    private WaysideClient(Builder from) {
        fleet = new Fleet(from.history);
        activity = new TopicReader(from.broker, from.activityTopic);
        snapshots = new TopicReader(from.broker, from.snapshotTopic);
        activityDecoder = new ActivityDecoder(from.registry);
        snapshotDecoder = new SnapshotDecoder(from.registry);
        warnings = from.warnings;
    }

    public static Builder builder(Broker broker) {
        return new Builder(broker);
    }

    public Fleet fleet() {
        return fleet;
    }

    /** Reads what has come, after waiting briefly if nothing has. */
    public void poll() {
        activity.poll().forEach(this::readRecord);
        snapshots.poll(Duration.ZERO).forEach(this::readSnapshot);
    }

    /** Picks up added partitions, and returns whether the broker answers. Call it now and then, between polls. */
    public boolean refresh() {
        return activity.refresh() && snapshots.refresh();
    }

    /**
     * The oldest snapshot decides where reading starts, so other vehicles' earlier trips pass by. All that is read
     * here, before anyone can see the fleet go back.
     */
    private void join() {
        long now = System.currentTimeMillis();
        List<StoredSnapshot> open = StoredSnapshot.readAll(snapshots, snapshotDecoder, this::warn);
        open.forEach(stored -> fleet.accept(stored.snapshot()));
        activity.skipTo(StoredSnapshot.seekTimeFor(open, now));
        activity.readToEnd(this::readRecord);
        fleet.forgetEnded();
    }

    private void readRecord(RawMessage message) {
        try {
            fleet.accept(activityDecoder.decode(message.origin().bytes()));
        } catch (BadMessageException e) {
            warn(message, e);
        }
    }

    private void readSnapshot(RawMessage message) {
        if (message.isTombstone()) {
            fleet.acceptTombstone(String.valueOf(message.key()));
            return;
        }
        try {
            fleet.accept(SnapshotAvro.fromRecord(
                    snapshotDecoder.decode(message.origin().bytes())));
        } catch (BadMessageException e) {
            warn(message, e);
        }
    }

    private void warn(RawMessage message, BadMessageException e) {
        warnings.accept(message.skippedFor(e.detail()));
    }

    @Override
    public void close() {
        activity.close();
        snapshots.close();
    }

    /** Starts with the job's default topics, a minute of history, and warnings to {@link System.Logger}. */
    public static final class Builder {
        private final Broker broker;
        private String activityTopic = Topics.ACTIVITY;
        private String snapshotTopic = Topics.SNAPSHOTS;
        private Duration history = Duration.ofMinutes(1);
        private @Nullable SchemaRegistry registry;
        private Consumer<String> warnings =
                warning -> System.getLogger(WaysideClient.class.getName()).log(System.Logger.Level.WARNING, warning);

        private Builder(Broker broker) {
            this.broker = broker;
        }

        public Builder topics(String activity, String snapshots) {
            activityTopic = activity;
            snapshotTopic = snapshots;
            return this;
        }

        public Builder history(Duration value) {
            history = value;
            return this;
        }

        public Builder registry(@Nullable SchemaRegistry value) {
            registry = value;
            return this;
        }

        /** Hears of each message that cannot be read. */
        public Builder warnings(Consumer<String> value) {
            warnings = value;
            return this;
        }

        /**
         * Catches up, so that every open trip can be drawn as soon as this returns. Topics that the job has yet to
         * create are read once they exist.
         */
        public WaysideClient connect() {
            WaysideClient client = new WaysideClient(this);
            try {
                warnIfMissing(client.activity, activityTopic);
                warnIfMissing(client.snapshots, snapshotTopic);
                client.join();
                return client;
            } catch (RuntimeException e) {
                client.close();
                throw e;
            }
        }

        private void warnIfMissing(TopicReader reader, String topic) {
            if (!reader.exists()) {
                warnings.accept("Kafka at " + broker.address() + " has no topic " + topic
                        + " yet; waiting for the job to create it");
            }
        }
    }
}
