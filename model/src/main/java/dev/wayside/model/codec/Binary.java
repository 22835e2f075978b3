package dev.wayside.model.codec;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The building blocks of every {@link Codec}. */
public final class Binary {
    /** Writes one value. */
    public interface Writer<T> {
        void write(T value, DataOutput out) throws IOException;
    }

    /** Reads one value. */
    public interface Reader<T> {
        T read(VersionedInput in) throws IOException;
    }

    private Binary() {}

    /** The writer gives the present form. The reader must take that of every version. */
    public static <T> Codec<T> codec(Writer<T> writer, Reader<T> reader) {
        return new Codec<>() {
            @Override
            public void write(T value, DataOutput out) throws IOException {
                writer.write(value, out);
            }

            @Override
            public T read(DataInput in, int version) throws IOException {
                return reader.read(new VersionedInput(in, version));
            }
        };
    }

    /** Seven bits a byte: short for small values that are not negative. */
    public static void writeVarLong(long value, DataOutput out) throws IOException {
        long rest = value;
        while ((rest & ~0x7FL) != 0) {
            out.writeByte((int) (rest | 0x80));
            rest >>>= 7;
        }
        out.writeByte((int) rest);
    }

    public static long readVarLong(VersionedInput in) throws IOException {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.readByte();
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    /** Short for small values of either sign. */
    public static void writeSigned(long value, DataOutput out) throws IOException {
        writeVarLong((value << 1) ^ (value >> 63), out);
    }

    public static long readSigned(VersionedInput in) throws IOException {
        long folded = readVarLong(in);
        return (folded >>> 1) ^ -(folded & 1);
    }

    public static int readVarInt(VersionedInput in) throws IOException {
        return Math.toIntExact(readVarLong(in));
    }

    public static void writeBytes(byte[] bytes, DataOutput out) throws IOException {
        writeVarLong(bytes.length, out);
        out.write(bytes);
    }

    public static byte[] readBytes(VersionedInput in) throws IOException {
        byte[] bytes = new byte[readVarInt(in)];
        in.data().readFully(bytes);
        return bytes;
    }

    public static void writeText(String text, DataOutput out) throws IOException {
        writeBytes(text.getBytes(StandardCharsets.UTF_8), out);
    }

    public static String readText(VersionedInput in) throws IOException {
        return new String(readBytes(in), StandardCharsets.UTF_8);
    }

    /** By name, so that constants can be added and reordered. */
    public static void writeEnum(Enum<?> value, DataOutput out) throws IOException {
        writeText(value.name(), out);
    }

    public static <T> void writeList(Collection<T> values, Writer<T> writer, DataOutput out) throws IOException {
        writeVarLong(values.size(), out);
        for (T value : values) {
            writer.write(value, out);
        }
    }

    public static <T> List<T> readList(Reader<T> reader, VersionedInput in) throws IOException {
        int size = readVarInt(in);
        List<T> values = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            values.add(reader.read(in));
        }
        return values;
    }

    public static <T> void writeOptional(@Nullable T value, Writer<T> writer, DataOutput out) throws IOException {
        out.writeBoolean(value != null);
        if (value != null) {
            writer.write(value, out);
        }
    }

    public static <T> @Nullable T readOptional(Reader<T> reader, VersionedInput in) throws IOException {
        return in.readBoolean() ? reader.read(in) : null;
    }
}
