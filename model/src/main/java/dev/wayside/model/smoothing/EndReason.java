package dev.wayside.model.smoothing;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import java.io.IOException;

/** Why a trip ended. Records carry the name in lower case. */
public enum EndReason {
    ENDED,
    GAP,
    JUMP,
    SILENCE,
    RECONFIGURED,
    /** More labels or conflicts came into view than the engine's limit. */
    OVERLOADED;

    public static EndReason read(VersionedInput in) throws IOException {
        return valueOf(Binary.readText(in));
    }
}
