package dev.wayside.model.codec;

import java.io.DataInput;
import java.io.IOException;

/** Stored data, with the format version that wrote it. A reader whose form has changed branches on the version. */
public record VersionedInput(DataInput data, int version) {
    public VersionedInput {
        if (version < 1 || version > Codec.VERSION) {
            throw new IllegalArgumentException(
                    "the state has format version " + version + ", but this release reads 1 to " + Codec.VERSION);
        }
    }

    public boolean readBoolean() throws IOException {
        return data.readBoolean();
    }

    public byte readByte() throws IOException {
        return data.readByte();
    }

    public int readInt() throws IOException {
        return data.readInt();
    }

    public long readLong() throws IOException {
        return data.readLong();
    }

    public double readDouble() throws IOException {
        return data.readDouble();
    }
}
