package dev.wayside.connectors.wire;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wayside.connectors.Reject;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.avro.BadMessageException;
import dev.wayside.connectors.avro.BadMessageException.Kind;
import dev.wayside.connectors.avro.InputAvro;
import dev.wayside.connectors.avro.MessageSize;
import dev.wayside.connectors.files.ReadOptions;
import dev.wayside.connectors.files.Times;
import dev.wayside.connectors.files.UnresolvedTimeException;
import dev.wayside.connectors.kafka.RawMessage;
import dev.wayside.model.engine.Message;
import dev.wayside.model.smoothing.Origin;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.specific.SpecificRecordBase;
import org.jspecify.annotations.Nullable;

/** Decodes each message in the format of its topic. Not thread-safe. */
public final class InputDecoder {
    private final Map<String, InputFormat> formats;
    private final @Nullable ConfluentFraming framing;
    private final JsonFixFinder finder;
    private final Times times;

    public InputDecoder(WireFormats formats) {
        this.formats = formats.inputs();
        finder = JsonFixFinder.forTopics(formats.reading().fields());
        times = new Times(formats.reading());
        SchemaRegistry registry = formats.registry();
        framing = registry == null ? null : new ConfluentFraming(registry, InputAvro.TYPES);
    }

    /** Every message gives at least one result or reject, unless a {@link RegistryException} asks to try again. */
    public void decode(RawMessage raw, Consumer<VehicleMessage> out, Consumer<Reject> rejected) {
        Origin origin = raw.origin();
        try {
            MessageSize.requireUsable(origin.bytes());
            InputFormat format = Objects.requireNonNull(formats.get(raw.topic()));
            switch (format) {
                case AVRO -> out.accept(InputAvro.decode(origin));
                case CONFLUENT -> out.accept(fromFramed(raw));
                case GTFS_RT -> new GtfsFeed(origin).read(out, rejected);
                case JSON -> out.accept(fromObject(WireJson.parse(origin.bytes()), raw));
                case TRACCAR -> out.accept(fromTracker(JsonDialect.TRACCAR, raw));
                case OWNTRACKS -> out.accept(fromTracker(JsonDialect.OWNTRACKS, raw));
                case GPSD -> out.accept(fromTracker(JsonDialect.GPSD, raw));
            }
        } catch (BadMessageException e) {
            String hint = e.kind() == Kind.UNKNOWN_FORMAT ? "; give the topic's format with --input TOPIC:FORMAT" : "";
            rejected.accept(new Reject(raw.key(), e.code(), e.detail() + hint, origin));
        }
    }

    private VehicleMessage fromFramed(RawMessage raw) throws BadMessageException {
        GenericRecord record = Objects.requireNonNull(framing).read(raw.origin().bytes(), raw.topic());
        return record instanceof SpecificRecordBase own
                ? InputAvro.fromRecord(own, raw.origin())
                : fromObject(AvroJson.of(record), raw);
    }

    private VehicleMessage fromTracker(JsonDialect dialect, RawMessage raw) throws BadMessageException {
        JsonNode object = WireJson.parse(raw.origin().bytes());
        JsonNode nested = JsonDialect.of(object) == dialect
                ? null
                : finder.find(object, Surroundings.NONE).messageIn(dialect);
        try {
            return position(
                    dialect.read(nested == null ? object : nested, new Times(ReadOptions.DEFAULT), raw.origin()), raw);
        } catch (IllegalArgumentException e) {
            throw new BadMessageException(Kind.MALFORMED, JsonDialect.withoutFileOptions(e));
        }
    }

    /** A message stands alone, so its time must be absolute, and is UTC unless it says otherwise. */
    private VehicleMessage fromObject(JsonNode object, RawMessage raw) throws BadMessageException {
        JsonFix fix = finder.find(object, Surroundings.NONE);
        if (ControlJson.matches(object, fix.isOwn())) {
            return ControlJson.read(object, raw);
        }
        try {
            return position(fix.read(times.afresh(), raw.origin()), raw);
        } catch (UnresolvedTimeException e) {
            throw new BadMessageException(
                    Kind.MALFORMED, JsonDialect.withoutFileOptions(e) + ", or give --time-format");
        }
    }

    private static VehicleMessage position(ReportedFix report, RawMessage raw) throws BadMessageException {
        return new VehicleMessage(raw.vehicleOrKey(report.vehicle()), new Message.Position(report.fix()));
    }
}
