package dev.wayside.connectors.wire;

import dev.wayside.connectors.avro.BadMessageException;
import dev.wayside.connectors.avro.SnapshotAvro;
import dev.wayside.connectors.kafka.JobHeader;
import dev.wayside.connectors.kafka.RawMessage;
import dev.wayside.connectors.kafka.TopicReader;
import dev.wayside.model.engine.TripSnapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.avro.specific.SpecificRecordBase;
import org.jspecify.annotations.Nullable;

/**
 * An open trip as the snapshots topic has it.
 *
 * @param seekFrom when it was written, in milliseconds since the epoch
 * @param job null if it names none
 */
public record StoredSnapshot(
        TripSnapshot snapshot, long seekFrom, @Nullable String job) {
    /** Allows for clocks that differ, and for the two topics' transactions committing a moment apart. */
    private static final long SEEK_MARGIN_MILLIS = 15_000;

    private record Undecoded(RawMessage message, @Nullable String job) {}

    /** Reads the topic to its end. Only each vehicle's last counts: compaction may not have removed the others yet. */
    public static List<StoredSnapshot> readAll(
            TopicReader topic, SnapshotDecoder decoder, BiConsumer<RawMessage, BadMessageException> unreadable) {
        Map<String, Undecoded> latest = new HashMap<>();
        topic.readToEndWithHeaders((message, headers) -> latest.compute(
                String.valueOf(message.key()),
                (key, old) -> message.isTombstone() ? null : new Undecoded(message, JobHeader.in(headers))));
        List<StoredSnapshot> all = new ArrayList<>();
        for (Undecoded one : latest.values()) {
            try {
                SpecificRecordBase record = decoder.decode(one.message.origin().bytes());
                all.add(new StoredSnapshot(SnapshotAvro.fromRecord(record), SnapshotAvro.seekFrom(record), one.job));
            } catch (BadMessageException e) {
                unreadable.accept(one.message, e);
            }
        }
        return all;
    }

    /** The Kafka time from which the activity topic holds all that follows these, which were read after {@code now}. */
    public static long seekTimeFor(List<StoredSnapshot> snapshots, long now) {
        return snapshots.stream().mapToLong(StoredSnapshot::seekFrom).reduce(now, Math::min) - SEEK_MARGIN_MILLIS;
    }
}
