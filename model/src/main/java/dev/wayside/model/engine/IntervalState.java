package dev.wayside.model.engine;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.Codec;
import dev.wayside.model.codec.VersionedInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;

/**
 * One vehicle's state in the interval stage: when each conflict began that was still going on at the end of the last
 * slice.
 */
public final class IntervalState {
    public static final Codec<IntervalState> CODEC = Binary.codec(IntervalState::write, IntervalState::read);

    long until;

    /** By the numbers of the two labels, the lower one in the high half. */
    Map<Long, Long> starts = new TreeMap<>();

    IntervalState() {}

    private void write(DataOutput out) throws IOException {
        out.writeLong(until);
        Binary.writeList(
                starts.entrySet(),
                (conflict, to) -> {
                    to.writeLong(conflict.getKey());
                    Binary.writeVarLong(until - conflict.getValue(), to);
                },
                out);
    }

    private static IntervalState read(VersionedInput in) throws IOException {
        IntervalState state = new IntervalState();
        state.until = in.readLong();
        for (int left = Binary.readVarInt(in); left > 0; left--) {
            state.starts.put(in.readLong(), state.until - Binary.readVarLong(in));
        }
        return state;
    }
}
