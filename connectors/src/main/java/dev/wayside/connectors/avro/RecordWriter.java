package dev.wayside.connectors.avro;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.io.BinaryData;
import org.apache.avro.specific.SpecificRecordBase;
import org.jspecify.annotations.Nullable;

/**
 * Writes Wayside's own types in Avro's binary encoding. Avro's writer looks up each value's conversion and union branch
 * anew, which made it a seventh of the job's work; this settles them once for each type. It knows only the kinds of
 * field that the schemas use.
 */
public final class RecordWriter {
    private static final int USUAL_SIZE = 256;
    private static final int LONGEST_NUMBER = 10;
    private static final Map<Class<?>, Step> STEPS = new ConcurrentHashMap<>();

    private interface Step {
        void write(@Nullable Object value, RecordWriter out);
    }

    private byte[] bytes = new byte[USUAL_SIZE];
    private int size;

    private RecordWriter() {}

    /** The header, and then the record's body. */
    public static byte[] write(byte[] header, SpecificRecordBase record) {
        RecordWriter out = new RecordWriter();
        out.append(header);
        STEPS.computeIfAbsent(record.getClass(), type -> stepFor(record.getSchema()))
                .write(record, out);
        return Arrays.copyOf(out.bytes, out.size);
    }

    private static Step stepFor(Schema schema) {
        return switch (schema.getType()) {
            case RECORD ->
                recordStep(schema.getFields().stream()
                        .map(field -> stepFor(field.schema()))
                        .toArray(Step[]::new));
            case ARRAY -> arrayStep(stepFor(schema.getElementType()));
            case UNION -> optionalStep(schema.getTypes());
            case STRING ->
                (value, out) -> out.appendSized(given(value).toString().getBytes(StandardCharsets.UTF_8));
            case BYTES -> (value, out) -> out.appendSized(AvroValues.bytes((ByteBuffer) given(value)));
            case INT, LONG ->
                (value, out) -> out.appendLong(
                        value instanceof Instant time ? AvroValues.micros(time) : ((Number) given(value)).longValue());
            case DOUBLE -> (value, out) -> out.appendDouble((Double) given(value));
            case BOOLEAN -> (value, out) -> out.append(new byte[] {(byte) ((Boolean) given(value) ? 1 : 0)});
            default -> throw new IllegalArgumentException("cannot write " + schema);
        };
    }

    private static Step recordStep(Step[] fields) {
        return (value, out) -> {
            for (int i = 0; i < fields.length; i++) {
                fields[i].write(((IndexedRecord) given(value)).get(i), out);
            }
        };
    }

    private static Step arrayStep(Step item) {
        return (value, out) -> {
            Collection<?> items = (Collection<?>) given(value);
            if (!items.isEmpty()) {
                out.appendLong(items.size());
                items.forEach(each -> item.write(each, out));
            }
            out.appendLong(0);
        };
    }

    private static Step optionalStep(List<Schema> branches) {
        if (branches.size() != 2 || branches.get(0).getType() != Schema.Type.NULL) {
            throw new IllegalArgumentException("cannot write a union of " + branches);
        }
        Step present = stepFor(branches.get(1));
        return (value, out) -> {
            out.appendLong(value == null ? 0 : 1);
            if (value != null) {
                present.write(value, out);
            }
        };
    }

    private static Object given(@Nullable Object value) {
        return Objects.requireNonNull(value, "a required field has no value");
    }

    private void appendLong(long value) {
        reserve(LONGEST_NUMBER);
        size += BinaryData.encodeLong(value, bytes, size);
    }

    private void appendDouble(double value) {
        reserve(Double.BYTES);
        size += BinaryData.encodeDouble(value, bytes, size);
    }

    private void appendSized(byte[] value) {
        appendLong(value.length);
        append(value);
    }

    private void append(byte[] value) {
        reserve(value.length);
        System.arraycopy(value, 0, bytes, size, value.length);
        size += value.length;
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + more));
        }
    }
}
