package dev.wayside.model.engine;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.Codec;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.intervals.Facts;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One vehicle's state in the horizon stage: the camera that is final but not yet committed, and its presences. */
public final class HorizonState {
    public static final Codec<HorizonState> CODEC = Binary.codec(HorizonState::write, HorizonState::read);

    /** Null between trips. */
    @Nullable
    Facts facts;

    long tripStart;
    /** All before this time is committed. */
    long cursor;

    HorizonState() {}

    private void write(DataOutput out) throws IOException {
        Binary.writeOptional(facts, Facts::write, out);
        out.writeLong(tripStart);
        Binary.writeVarLong(cursor - tripStart, out);
    }

    private static HorizonState read(VersionedInput in) throws IOException {
        HorizonState state = new HorizonState();
        state.facts = Binary.readOptional(Facts::read, in);
        state.tripStart = in.readLong();
        state.cursor = state.tripStart + Binary.readVarLong(in);
        if (in.version() == 1) {
            List<Arc> unpublished = Binary.readList(Arc::read, in);
            if (state.facts != null) {
                state.facts.restoreArcs(unpublished);
            }
        }
        return state;
    }
}
