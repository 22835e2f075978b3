package dev.wayside.connectors.avro;

import dev.wayside.connectors.files.Messages;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.data.TimeConversions.TimestampMicrosConversion;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.specific.SpecificRecordBase;
import org.jspecify.annotations.Nullable;

/** Conversions between the model's values and those of the generated classes. */
public final class AvroValues {
    private static final TimestampMicrosConversion MICROS = new TimestampMicrosConversion();

    private static final Map<Class<?>, byte[]> HEADERS = new ConcurrentHashMap<>();

    private AvroValues() {}

    /** In single-object encoding. */
    public static byte[] encode(SpecificRecordBase record) {
        return RecordWriter.write(
                HEADERS.computeIfAbsent(record.getClass(), type -> SingleObjectReader.headerOf(record.getSchema())),
                record);
    }

    /** Copies what remains, and leaves the position as it is. */
    public static byte[] bytes(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.duplicate().get(bytes);
        return bytes;
    }

    /** Null also if the record's type has no such field. */
    static @Nullable Object optional(GenericRecord record, String field) {
        return record.hasField(field) ? record.get(field) : null;
    }

    static Instant instant(long micros) {
        return MICROS.fromLong(micros, null, null);
    }

    static long micros(Instant time) {
        return MICROS.toLong(time, null, null);
    }

    static String code(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    /** Throws an {@link IllegalArgumentException} for an unknown code. */
    static <E extends Enum<E>> E constant(Class<E> type, String code) {
        try {
            return Enum.valueOf(type, code.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("unknown reason or model " + Messages.quote(code), e);
        }
    }
}
