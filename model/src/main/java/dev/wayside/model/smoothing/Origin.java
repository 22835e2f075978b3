package dev.wayside.model.smoothing;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;

/**
 * Where an input came from. The model only carries it, so that a rejection can point at its input.
 *
 * @param source a file's name, or a topic and partition
 * @param position a line or an offset in the source
 * @param bytes the original message; empty for a file
 */
@SuppressWarnings("ArrayRecordComponent") // Copying each message would cost more than the rest of cleaning.
public record Origin(String source, long position, byte[] bytes) {
    private static final byte[] NO_BYTES = {};
    public static final Origin UNKNOWN = at("", 0);

    public static Origin at(String source, long position) {
        return new Origin(source, position, NO_BYTES);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Origin that
                && source.equals(that.source)
                && position == that.position
                && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return Objects.hash(source, position, Arrays.hashCode(bytes));
    }

    public void write(DataOutput out) throws IOException {
        Binary.writeText(source, out);
        Binary.writeVarLong(position, out);
        Binary.writeBytes(bytes, out);
    }

    public static Origin read(VersionedInput in) throws IOException {
        return new Origin(Binary.readText(in), Binary.readVarLong(in), Binary.readBytes(in));
    }
}
