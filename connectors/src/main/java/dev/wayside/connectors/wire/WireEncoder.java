package dev.wayside.connectors.wire;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.wayside.connectors.Reject;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.avro.ActivityAvro;
import dev.wayside.connectors.avro.AvroValues;
import dev.wayside.connectors.avro.InputAvro;
import dev.wayside.connectors.avro.RecordTypes;
import dev.wayside.connectors.avro.RejectAvro;
import dev.wayside.connectors.json.JsonMappers;
import dev.wayside.connectors.json.RecordJsonWriter;
import dev.wayside.model.engine.TripRecord;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecordBase;
import org.jspecify.annotations.Nullable;

/** Writes the values of one topic. It learns its schemas' ids when it is made, and needs no registry afterwards. */
public final class WireEncoder implements Serializable {
    private static final long serialVersionUID = 1L;

    public static final WireEncoder JSON_ENCODER = new WireEncoder(OutputFormat.JSON, Map.of(), List.of());

    private final OutputFormat format;

    @SuppressWarnings("serial") // Map.copyOf gives a serializable one.
    private final Map<String, Integer> ids;

    @SuppressWarnings("serial")
    private final List<String> refusedSchemas;

    private WireEncoder(OutputFormat format, Map<String, Integer> ids, List<String> refusedSchemas) {
        this.refusedSchemas = List.copyOf(refusedSchemas);
        this.format = format;
        this.ids = Map.copyOf(ids);
    }

    public static WireEncoder of(
            OutputFormat format, String topic, RecordTypes types, @Nullable SchemaRegistry registry) {
        Map<String, Integer> ids = new HashMap<>();
        List<String> refused = new ArrayList<>();
        if (format == OutputFormat.CONFLUENT) {
            for (Schema schema : types.schemas()) {
                ids.put(schema.getName(), SchemaRegistry.required(registry).idOf(topic, schema));
            }
            // Flat views must go on working for a user who may only read the schemas that they need.
            for (Schema schema : types.navigationSchemas()) {
                SchemaRegistry.required(registry)
                        .idIfAllowed(topic, schema)
                        .ifPresentOrElse(id -> ids.put(schema.getName(), id), () -> refused.add(schema.getName()));
            }
        }
        return new WireEncoder(format, ids, refused);
    }

    /** Why this cannot write what navigation views need; or empty if it can. */
    public Optional<String> navigationProblem() {
        return refusedSchemas.isEmpty()
                ? Optional.empty()
                : Optional.of("a navigation view needs " + String.join(" and ", refusedSchemas)
                        + " in the schema registry, which refused to register that; check the user's rights");
    }

    public byte[] encodeRecord(TripRecord record) {
        return switch (format) {
            case AVRO -> ActivityAvro.encode(record);
            case CONFLUENT -> framed(ActivityAvro.toRecord(record));
            case JSON -> RecordJsonWriter.toBytes(record);
        };
    }

    public byte[] encodeReject(Reject reject) {
        return encode(RejectAvro.toRecord(reject));
    }

    public byte[] encodeInput(VehicleMessage message) {
        return encode(InputAvro.toRecord(message));
    }

    public byte[] encode(SpecificRecordBase record) {
        if (format == OutputFormat.AVRO) {
            return AvroValues.encode(record);
        }
        try {
            return format == OutputFormat.CONFLUENT
                    ? framed(record)
                    : JsonMappers.RECORDS.writeValueAsBytes(AvroJson.of(record));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private byte[] framed(SpecificRecordBase record) {
        String name = record.getSchema().getName();
        if (refusedSchemas.contains(name)) {
            throw new RegistryException(navigationProblem().orElseThrow());
        }
        Integer id = Objects.requireNonNull(ids.get(name), "a record of another topic");
        return ConfluentFraming.write(id, record);
    }
}
