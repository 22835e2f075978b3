package dev.wayside.connectors.wire;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wayside.avro.NavigationSnapshotRecord;
import dev.wayside.connectors.avro.BadMessageException;
import dev.wayside.connectors.avro.BadMessageException.Kind;
import dev.wayside.connectors.avro.MessageSize;
import dev.wayside.connectors.avro.SingleObjectReader;
import dev.wayside.connectors.avro.SnapshotAvro;
import dev.wayside.connectors.json.JsonMappers;
import dev.wayside.model.geometry.Require;
import java.io.IOException;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecordBase;
import org.jspecify.annotations.Nullable;

/** Reads the snapshot topic in any {@link OutputFormat}, which each value's first byte tells. Not thread-safe. */
public final class SnapshotDecoder {
    private final SingleObjectReader plain = new SingleObjectReader(SnapshotAvro.TYPES);
    private final @Nullable ConfluentFraming framing;

    public SnapshotDecoder(@Nullable SchemaRegistry registry) {
        framing = registry == null ? null : new ConfluentFraming(registry, SnapshotAvro.TYPES);
    }

    /** Gives a record of one of {@link SnapshotAvro#TYPES}. */
    public SpecificRecordBase decode(byte[] message) throws BadMessageException {
        MessageSize.requireUsable(message);
        Object record = switch (message[0]) {
            case '{' -> fromJson(message);
            case 0 -> ConfluentFraming.required(framing).read(message);
            default -> plain.read(message);
        };
        if (record instanceof SpecificRecordBase snapshot) {
            return snapshot;
        }
        throw new BadMessageException(Kind.UNKNOWN_SCHEMA, "the record is no snapshot");
    }

    private static @Nullable Object fromJson(byte[] message) throws BadMessageException {
        try {
            // JSON names no schema, and this one has every field of the other.
            return valueOf(JsonMappers.RECORDS.readTree(message), NavigationSnapshotRecord.getClassSchema());
        } catch (IOException | IllegalArgumentException e) {
            throw new BadMessageException(Kind.MALFORMED, "the JSON is no snapshot");
        }
    }

    /** The way back from {@link AvroJson}, for the types that a snapshot has. */
    private static @Nullable Object valueOf(JsonNode node, Schema schema) {
        if (schema.isUnion()) {
            return node.isNull() || node.isMissingNode()
                    ? null
                    : valueOf(node, schema.getTypes().get(1));
        }
        Require.that(!node.isNull() && !node.isMissingNode(), "a field is missing");
        return switch (schema.getType()) {
            case RECORD -> {
                IndexedRecord record = (IndexedRecord) SpecificData.get().newRecord(null, schema);
                schema.getFields()
                        .forEach(field -> record.put(field.pos(), valueOf(node.path(field.name()), field.schema())));
                yield record;
            }
            case ARRAY ->
                node.valueStream()
                        .map(item -> valueOf(item, schema.getElementType()))
                        .toList();
            case INT -> node.intValue();
            case LONG -> node.longValue();
            case DOUBLE -> node.doubleValue();
            case BOOLEAN -> node.booleanValue();
            default -> node.asText();
        };
    }
}
