package dev.wayside.connectors.kafka;

import dev.wayside.connectors.avro.BadMessageException;
import dev.wayside.connectors.avro.InputAvro;
import dev.wayside.model.smoothing.Origin;
import java.nio.charset.StandardCharsets;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/**
 * A Kafka message before decoding.
 *
 * @param key null if it has none, or one too long to be a vehicle's id
 * @param origin its partition, offset and value
 */
public record RawMessage(@Nullable String key, Origin origin) {
    private static final char NOT_UTF_8 = 0xFFFD;

    public static RawMessage of(ConsumerRecord<byte[], byte[]> record) {
        String key = record.key() == null ? null : new String(record.key(), StandardCharsets.UTF_8);
        byte[] value = record.value() == null ? new byte[0] : record.value();
        return new RawMessage(
                key == null || key.length() > InputAvro.MAX_VEHICLE_LENGTH ? null : key,
                new Origin(record.topic() + "-" + record.partition(), record.offset(), value));
    }

    public boolean isTombstone() {
        return origin.bytes().length == 0;
    }

    /** Where it is, for a message to the user. */
    public String place() {
        return origin.source() + ", offset " + origin.position();
    }

    /** The warning of a reader that cannot use it. */
    public String skippedFor(String cause) {
        return place() + ": skipped: " + cause;
    }

    public String topic() {
        return origin.source().substring(0, origin.source().lastIndexOf('-'));
    }

    /** The vehicle that the value names, or else the key. A binary key is refused, since two may read as one text. */
    public String vehicleOrKey(@Nullable String named) throws BadMessageException {
        if (named != null) {
            return InputAvro.checkedVehicle(named);
        } else if (key == null || key.chars().anyMatch(c -> Character.isISOControl(c) || c == NOT_UTF_8)) {
            throw new BadMessageException(
                    BadMessageException.Kind.BAD_VEHICLE,
                    "the value names no vehicle, and the Kafka key is missing, too long or not text");
        }
        return InputAvro.checkedVehicle(key);
    }
}
