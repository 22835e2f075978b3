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
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.apache.avro.specific.SpecificRecordBase;
import org.jspecify.annotations.Nullable;

/**
 * Follows a job's activity and snapshot topics, in any of its output formats, and keeps a {@link Fleet} up to date.
 * One thread calls {@link #poll}; any thread may read the fleet.
 */
public final class WaysideClient implements AutoCloseable {
    /** Allows for clocks that differ, and for the two topics' transactions committing a moment apart. */
    private static final long SEEK_MARGIN_MILLIS = 15_000;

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
        for (RawMessage message : activity.poll()) {
            try {
                fleet.accept(activityDecoder.decode(message.origin().bytes()));
            } catch (BadMessageException e) {
                warn(message, e);
            }
        }
        snapshots.poll(Duration.ZERO).forEach(message -> readSnapshot(message, hint -> {}));
    }

    /** Picks up added partitions, and returns whether the broker answers. Call it now and then, between polls. */
    public boolean refresh() {
        return activity.refresh() && snapshots.refresh();
    }

    /** Only the last snapshot of each open trip counts: compaction may not have removed the older ones yet. */
    private void join() {
        long seekFrom = System.currentTimeMillis();
        Map<String, RawMessage> latest = new HashMap<>();
        snapshots.readToEnd(message ->
                latest.compute(String.valueOf(message.key()), (key, old) -> isTombstone(message) ? null : message));
        List<Long> hints = new ArrayList<>(List.of(seekFrom));
        latest.values().forEach(message -> readSnapshot(message, hints::add));
        activity.skipTo(Collections.min(hints) - SEEK_MARGIN_MILLIS);
    }

    private void readSnapshot(RawMessage message, LongConsumer hints) {
        if (isTombstone(message)) {
            fleet.acceptTombstone(String.valueOf(message.key()));
            return;
        }
        try {
            SpecificRecordBase record = snapshotDecoder.decode(message.origin().bytes());
            fleet.accept(SnapshotAvro.fromRecord(record));
            hints.accept(SnapshotAvro.seekFrom(record));
        } catch (BadMessageException e) {
            warn(message, e);
        }
    }

    private static boolean isTombstone(RawMessage message) {
        return message.origin().bytes().length == 0;
    }

    private void warn(RawMessage message, BadMessageException e) {
        warnings.accept(
                message.origin().source() + ", offset " + message.origin().position() + ": skipped: " + e.detail());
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

        /** Reads the snapshots, so that every open trip can be drawn as soon as this returns. */
        public WaysideClient connect() {
            WaysideClient client = new WaysideClient(this);
            try {
                client.join();
                return client;
            } catch (RuntimeException e) {
                client.close();
                throw e;
            }
        }
    }
}
