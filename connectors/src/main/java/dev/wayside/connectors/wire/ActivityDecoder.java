package dev.wayside.connectors.wire;

import dev.wayside.connectors.avro.ActivityAvro;
import dev.wayside.connectors.avro.BadMessageException;
import dev.wayside.connectors.avro.BadMessageException.Kind;
import dev.wayside.connectors.avro.MessageSize;
import dev.wayside.connectors.json.RecordJsonReader;
import dev.wayside.model.engine.TripRecord;
import java.nio.charset.StandardCharsets;
import org.apache.avro.specific.SpecificRecordBase;
import org.jspecify.annotations.Nullable;

/** Reads the activity topic in any {@link OutputFormat}, which each value's first byte tells. Not thread-safe. */
public final class ActivityDecoder {
    private final @Nullable ConfluentFraming framing;

    public ActivityDecoder(@Nullable SchemaRegistry registry) {
        framing = registry == null ? null : new ConfluentFraming(registry, ActivityAvro.TYPES);
    }

    public TripRecord decode(byte[] message) throws BadMessageException {
        MessageSize.requireUsable(message);
        return switch (message[0]) {
            case '{' -> fromJson(message);
            case 0 -> fromFramed(message);
            default -> ActivityAvro.decode(message);
        };
    }

    private static TripRecord fromJson(byte[] message) throws BadMessageException {
        try {
            TripRecord record = RecordJsonReader.parse(new String(message, StandardCharsets.UTF_8));
            if (record == null) {
                throw unknownType();
            }
            return record;
        } catch (IllegalArgumentException e) {
            throw new BadMessageException(Kind.MALFORMED, e.getMessage());
        }
    }

    private TripRecord fromFramed(byte[] message) throws BadMessageException {
        if (ConfluentFraming.required(framing).read(message) instanceof SpecificRecordBase record) {
            return ActivityAvro.fromRecord(record);
        }
        throw unknownType();
    }

    private static BadMessageException unknownType() {
        return new BadMessageException(Kind.UNKNOWN_SCHEMA, "the record is of no type of the activity topic");
    }
}
