package dev.wayside.job;

import dev.wayside.connectors.avro.IntervalAvro;
import dev.wayside.connectors.avro.SnapshotAvro;
import dev.wayside.connectors.wire.WireEncoder;
import dev.wayside.model.engine.ActivityState;
import dev.wayside.model.engine.HorizonStep;
import dev.wayside.model.engine.Snapshots;
import dev.wayside.model.engine.TripInterval;
import dev.wayside.model.engine.TripSnapshot;
import java.io.Serializable;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.util.OutputTag;
import org.jspecify.annotations.Nullable;

/**
 * Writes snapshots and intervals beside the activity stage's records.
 *
 * @param snapshots null for none, and so is {@code intervals}
 */
record SideTopics(@Nullable WireEncoder snapshots, @Nullable WireEncoder intervals) implements Serializable {
    static final SideTopics NONE = new SideTopics(null, null);

    /** Within Kafka's default limit, past which a record would fail the job. */
    private static final int MAX_SNAPSHOT_BYTES = 900_000;

    private static final byte[] TOMBSTONE = {};

    /** A vehicle and a value. An empty value is a tombstone. */
    static final OutputTag<Tuple2<String, byte[]>> SNAPSHOTS = tag("snapshots");

    static final OutputTag<Tuple2<String, byte[]>> INTERVALS = tag("intervals");

    private static OutputTag<Tuple2<String, byte[]>> tag(String name) {
        return new OutputTag<>(name, Types.TUPLE(Types.STRING, Types.PRIMITIVE_ARRAY(Types.BYTE)));
    }

    /** Writes a snapshot if one is due, and a tombstone at the trip's end. */
    void writeSnapshot(Snapshots from, String vehicle, HorizonStep step, ActivityState state, Output out) {
        if (snapshots == null) {
            return;
        }
        TripSnapshot snapshot = from.after(vehicle, step, state);
        if (snapshot != null) {
            byte[] value = snapshots.encode(SnapshotAvro.toRecord(snapshot, System.currentTimeMillis()));
            out.accept(SNAPSHOTS, Tuple2.of(vehicle, value.length <= MAX_SNAPSHOT_BYTES ? value : TOMBSTONE));
        } else if (step.end() != null) {
            out.accept(SNAPSHOTS, Tuple2.of(vehicle, TOMBSTONE));
        }
    }

    void writeInterval(TripInterval interval, Output out) {
        out.accept(
                INTERVALS,
                Tuple2.of(
                        interval.vehicle(), Objects.requireNonNull(intervals).encode(IntervalAvro.toRecord(interval))));
    }

    interface Output extends BiConsumer<OutputTag<Tuple2<String, byte[]>>, Tuple2<String, byte[]>> {}
}
