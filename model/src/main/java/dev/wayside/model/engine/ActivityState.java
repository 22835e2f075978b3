package dev.wayside.model.engine;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.Codec;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.planning.ShowHistory;
import java.io.DataOutput;
import java.io.IOException;

/** One vehicle's state in the activity stage. */
public final class ActivityState {
    public static final Codec<ActivityState> CODEC = Binary.codec(ActivityState::write, ActivityState::read);

    /** Of the next record; 0 between trips. */
    long seq;

    String trip = "";
    long committedUntil;
    ShowHistory history = new ShowHistory();

    ActivityState() {}

    private void write(DataOutput out) throws IOException {
        Binary.writeVarLong(seq, out);
        Binary.writeText(trip, out);
        out.writeLong(committedUntil);
        history.write(committedUntil, out);
    }

    private static ActivityState read(VersionedInput in) throws IOException {
        ActivityState state = new ActivityState();
        state.seq = Binary.readVarLong(in);
        state.trip = Binary.readText(in);
        state.committedUntil = in.readLong();
        state.history = ShowHistory.read(state.committedUntil, in);
        return state;
    }
}
