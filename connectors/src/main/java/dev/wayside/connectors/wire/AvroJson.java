package dev.wayside.connectors.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wayside.connectors.avro.AvroValues;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Map;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericFixed;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;

/** An Avro record as plain JSON: unions unwrapped, times in ISO 8601, decimals as numbers, bytes in Base64. */
final class AvroJson {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final int MAX_DECIMAL_BYTES = 64;

    private AvroJson() {}

    static ObjectNode of(GenericRecord record) {
        ObjectNode object = NODES.objectNode();
        for (Schema.Field field : record.getSchema().getFields()) {
            object.set(field.name(), of(field.schema(), record.get(field.pos())));
        }
        return object;
    }

    private static JsonNode of(Schema schema, @Nullable Object value) {
        if (value == null) {
            return NODES.nullNode();
        } else if (value instanceof Instant) {
            return NODES.textNode(value.toString());
        }
        return switch (schema.getType()) {
            case UNION -> of(schema.getTypes().get(GenericData.get().resolveUnion(schema, value)), value);
            case RECORD -> of((GenericRecord) value);
            case ARRAY -> {
                ArrayNode array = NODES.arrayNode();
                ((Collection<?>) value).forEach(item -> array.add(of(schema.getElementType(), item)));
                yield array;
            }
            case MAP -> {
                ObjectNode object = NODES.objectNode();
                ((Map<?, ?>) value).forEach((key, item) -> object.set(key.toString(), of(schema.getValueType(), item)));
                yield object;
            }
            case INT, LONG -> whole(schema, ((Number) value).longValue());
            case FLOAT, DOUBLE -> NODES.numberNode(((Number) value).doubleValue());
            case BOOLEAN -> NODES.booleanNode((Boolean) value);
            case BYTES -> binary(schema, (ByteBuffer) value);
            case FIXED -> binary(schema, ByteBuffer.wrap(((GenericFixed) value).bytes()));
            default -> NODES.textNode(value.toString());
        };
    }

    private static JsonNode whole(Schema schema, long value) {
        try {
            String time = time(String.valueOf(schema.getProp("logicalType")), value);
            return time == null ? NODES.numberNode(value) : NODES.textNode(time);
        } catch (DateTimeException | ArithmeticException e) {
            // It may be a field that nobody reads.
            return NODES.textNode("out of range");
        }
    }

    private static @Nullable String time(String type, long value) {
        ChronoUnit unit = type.endsWith("millis")
                ? ChronoUnit.MILLIS
                : type.endsWith("micros") ? ChronoUnit.MICROS : ChronoUnit.NANOS;
        if (type.startsWith("timestamp-")) {
            return Instant.EPOCH.plus(value, unit).toString();
        } else if (type.startsWith("local-timestamp-")) {
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                    LocalDateTime.ofInstant(Instant.EPOCH.plus(value, unit), ZoneOffset.UTC));
        } else if (type.startsWith("time-")) {
            return DateTimeFormatter.ISO_LOCAL_TIME.format(
                    LocalTime.ofNanoOfDay(Duration.of(value, unit).toNanos()));
        }
        return type.equals("date") ? LocalDate.ofEpochDay(value).toString() : null;
    }

    private static JsonNode binary(Schema schema, ByteBuffer buffer) {
        byte[] bytes = AvroValues.bytes(buffer);
        if (schema.getLogicalType() instanceof LogicalTypes.Decimal decimal
                && bytes.length > 0
                && bytes.length <= MAX_DECIMAL_BYTES) {
            return NODES.numberNode(new BigDecimal(new BigInteger(bytes), decimal.getScale()).doubleValue());
        }
        return NODES.binaryNode(bytes);
    }
}
