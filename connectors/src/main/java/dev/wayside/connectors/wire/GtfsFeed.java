package dev.wayside.connectors.wire;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnknownFieldSet;
import dev.wayside.connectors.MessageLimits;
import dev.wayside.connectors.Reject;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.avro.BadMessageException;
import dev.wayside.connectors.avro.BadMessageException.Kind;
import dev.wayside.connectors.avro.InputAvro;
import dev.wayside.model.engine.Message;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Origin;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A GTFS-realtime {@code FeedMessage}, which holds the positions of many vehicles. */
final class GtfsFeed {
    // Field numbers of gtfs-realtime.proto.
    private static final int FEED_HEADER = 1;
    private static final int FEED_ENTITY = 2;
    private static final int HEADER_VERSION = 1;
    private static final int HEADER_TIMESTAMP = 3;
    private static final int ENTITY_ID = 1;
    private static final int ENTITY_IS_DELETED = 2;
    private static final int ENTITY_VEHICLE = 4;
    private static final int VEHICLE_POSITION = 2;
    private static final int VEHICLE_TIMESTAMP = 5;
    private static final int VEHICLE_DESCRIPTOR = 8;
    private static final int DESCRIPTOR_ID = 1;
    private static final int DESCRIPTOR_LABEL = 2;
    private static final int DESCRIPTOR_LICENSE_PLATE = 3;
    private static final int POSITION_LATITUDE = 1;
    private static final int POSITION_LONGITUDE = 2;
    private static final int POSITION_SPEED = 5;

    /** The header is copied for each entity. */
    private static final int MAX_HEADER_BYTES = 1024;

    private final Origin origin;
    private final ByteString header;
    private final long feedSeconds;
    private final List<ByteString> entities;

    GtfsFeed(Origin origin) throws BadMessageException {
        this.origin = origin;
        ByteString feed = ByteString.copyFrom(origin.bytes());
        try {
            header = new ProtoFields(feed).bytes(FEED_HEADER);
            ProtoFields fields = new ProtoFields(header);
            if (fields.bytes(HEADER_VERSION).isEmpty()) {
                throw new BadMessageException(Kind.UNKNOWN_FORMAT, "the message has no GTFS-realtime header");
            }
            feedSeconds = fields.wholeOrZero(HEADER_TIMESTAMP);
            entities = ProtoFields.repeated(feed, FEED_ENTITY, MessageLimits.FEED_ENTITIES + 1);
        } catch (IOException e) {
            throw new BadMessageException(Kind.MALFORMED, "the message is not a whole GTFS-realtime FeedMessage");
        }
        if (entities.size() > MessageLimits.FEED_ENTITIES || header.size() > MAX_HEADER_BYTES) {
            throw new BadMessageException(
                    Kind.TOO_LARGE,
                    "the feed has more than " + MessageLimits.FEED_ENTITIES + " entities, or a header of more than "
                            + MAX_HEADER_BYTES + " bytes");
        }
    }

    /** A bad entity costs only itself. Those of other kinds share one reject. */
    void read(Consumer<VehicleMessage> out, Consumer<Reject> rejected) {
        Set<String> shared = sharedNames();
        int others = 0;
        for (ByteString entity : entities) {
            others += readEntity(entity, shared, out, rejected) ? 0 : 1;
        }
        if (others > 0 || entities.isEmpty()) {
            String detail = others + " of the feed's " + entities.size() + " entities are not vehicle positions";
            rejected.accept(
                    new BadMessageException(Kind.NOT_A_FIX, entities.isEmpty() ? "the feed has no entities" : detail)
                            .toReject(null, feedOf(List.of())));
        }
    }

    /** Returns false if the entity is not about a vehicle's position. */
    private boolean readEntity(
            ByteString bytes, Set<String> shared, Consumer<VehicleMessage> out, Consumer<Reject> rejected) {
        String vehicle = null;
        Origin own = feedOf(List.of(bytes));
        try {
            ProtoFields entity = new ProtoFields(bytes);
            if (entity.bytes(ENTITY_VEHICLE).isEmpty() || entity.wholeOrZero(ENTITY_IS_DELETED) != 0) {
                return false;
            }
            ProtoFields report = entity.message(ENTITY_VEHICLE);
            vehicle = InputAvro.checkedVehicle(vehicleOf(entity, report.message(VEHICLE_DESCRIPTOR), shared));
            out.accept(new VehicleMessage(vehicle, new Message.Position(fix(report, own))));
        } catch (BadMessageException e) {
            rejected.accept(e.toReject(vehicle, own));
        } catch (IOException e) {
            rejected.accept(new BadMessageException(Kind.MALFORMED, "the entity is damaged").toReject(vehicle, own));
        }
        return true;
    }

    /** An entity's id comes last, since many feeds just number their entities anew each time. */
    private static String vehicleOf(ProtoFields entity, ProtoFields descriptor, Set<String> shared) {
        ByteString id = descriptor.bytes(DESCRIPTOR_ID);
        return id.isEmpty()
                ? namesOf(descriptor)
                        .filter(name -> !shared.contains(name))
                        .findFirst()
                        .orElse(entity.bytes(ENTITY_ID).toStringUtf8())
                : id.toStringUtf8();
    }

    private static Stream<String> namesOf(ProtoFields descriptor) {
        return Stream.of(DESCRIPTOR_LABEL, DESCRIPTOR_LICENSE_PLATE)
                .map(field -> descriptor.bytes(field).toStringUtf8())
                .filter(name -> !name.isBlank());
    }

    /** A label may be a line or a destination. One that is in two places at once names no vehicle. */
    private Set<String> sharedNames() {
        Map<String, ByteString> places = new HashMap<>();
        Set<String> shared = new HashSet<>();
        for (ByteString bytes : entities) {
            try {
                ProtoFields report = new ProtoFields(bytes).message(ENTITY_VEHICLE);
                ByteString place = report.bytes(VEHICLE_POSITION);
                namesOf(report.message(VEHICLE_DESCRIPTOR))
                        .filter(name -> !place.isEmpty() && !place.equals(places.computeIfAbsent(name, first -> place)))
                        .forEach(shared::add);
            } catch (IOException e) {
                // The entity is rejected when its turn comes.
            }
        }
        return shared;
    }

    private Fix fix(ProtoFields report, Origin own) throws IOException, BadMessageException {
        ProtoFields position = report.message(VEHICLE_POSITION);
        double lat = position.floatOrNaN(POSITION_LATITUDE);
        double lon = position.floatOrNaN(POSITION_LONGITUDE);
        long measured = report.wholeOrZero(VEHICLE_TIMESTAMP);
        long seconds = measured == 0 ? feedSeconds : measured;
        if (Double.isNaN(lat) || Double.isNaN(lon) || seconds == 0) {
            throw new BadMessageException(
                    Kind.NO_FIX, "the entity has no " + (seconds == 0 ? "timestamp" : "position"));
        }
        // The bearing is left out: the format lets it point at the next stop.
        return new Fix(
                TrackerJson.micros((double) seconds),
                lon,
                lat,
                position.floatOrNaN(POSITION_SPEED),
                Double.NaN,
                Double.NaN,
                own);
    }

    /** A feed of the header and these entities alone, so that no fix or reject carries the whole fleet. */
    private Origin feedOf(List<ByteString> kept) {
        UnknownFieldSet.Builder feed = UnknownFieldSet.newBuilder().mergeLengthDelimitedField(FEED_HEADER, header);
        kept.forEach(entity -> feed.mergeLengthDelimitedField(FEED_ENTITY, entity));
        return new Origin(origin.source(), origin.position(), feed.build().toByteArray());
    }
}
