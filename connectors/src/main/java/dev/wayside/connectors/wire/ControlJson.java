package dev.wayside.connectors.wire;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wayside.avro.EndOfTripMessage;
import dev.wayside.avro.KeepOutArea;
import dev.wayside.avro.NavigationViewMessage;
import dev.wayside.avro.PinLabel;
import dev.wayside.avro.PinsMessage;
import dev.wayside.avro.RouteMessage;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.avro.BadMessageException;
import dev.wayside.connectors.avro.BadMessageException.Kind;
import dev.wayside.connectors.avro.InputAvro;
import dev.wayside.connectors.files.FieldName;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.files.ReadOptions;
import dev.wayside.connectors.files.Times;
import dev.wayside.connectors.kafka.RawMessage;
import dev.wayside.model.geometry.Pins;
import dev.wayside.model.geometry.Require;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecordBase;
import org.jspecify.annotations.Nullable;

/** Routes, views, pins and ends of trips in JSON, with the fields of their Avro schemas. */
final class ControlJson {
    private static final Map<String, Kind> FAULTS = Map.of(
            "route", Kind.BAD_ROUTE, "view", Kind.BAD_VIEW, "pins", Kind.BAD_PINS, "end_of_trip", Kind.MALFORMED);
    private static final List<Schema.Field> VIEW_OVERRIDES = NavigationViewMessage.getClassSchema().getFields().stream()
            .filter(field -> field.schema().isNullable())
            .toList();

    private ControlJson() {}

    /** A fleet's fixes may have a {@code type} of their own, which happens to be "route". */
    static boolean matches(JsonNode object, boolean isFix) {
        String type = object.path("type").asText();
        return FAULTS.containsKey(type) && (type.equals("end_of_trip") || !(isFix || hasLatitude(object)));
    }

    private static boolean hasLatitude(JsonNode object) {
        return object.properties().stream().anyMatch(field -> FieldName.means(field.getKey(), FieldName.Field.LAT));
    }

    static VehicleMessage read(JsonNode object, RawMessage raw) throws BadMessageException {
        String type = object.path("type").asText();
        try {
            String vehicle = raw.vehicleOrKey(FixNames.ownVehicle(object));
            SpecificRecordBase record = switch (type) {
                case "route" -> route(object, vehicle);
                case "view" -> view(object, vehicle);
                case "pins" -> pins(object, vehicle);
                default -> new EndOfTripMessage(type, vehicle, object.hasNonNull("time") ? time(object) : null);
            };
            return InputAvro.fromRecord(record, raw.origin());
        } catch (IllegalArgumentException e) {
            throw new BadMessageException(FAULTS.getOrDefault(type, Kind.MALFORMED), JsonDialect.withoutFileOptions(e));
        }
    }

    private static RouteMessage route(JsonNode object, String vehicle) {
        JsonNode points = object.path("points");
        JsonNode document = object.path("document");
        // Were both optional, a misspelled name would withdraw the route without a word.
        Require.that(
                object.hasNonNull("points") ? points.isArray() : object.hasNonNull("document"),
                "the route needs an array 'points' or a 'document'; empty points withdraw it");
        List<Double> lonLat = new ArrayList<>();
        for (JsonNode item : points) {
            for (JsonNode value : item.isArray() ? List.of(item.path(0), item.path(1)) : List.of(item)) {
                Require.that(value.isNumber(), "the points must be numbers, or pairs of longitude and latitude");
                lonLat.add(value.doubleValue());
            }
        }
        String text = document.isContainerNode() ? document.toString() : WireJson.textOrNull(object, "document");
        return new RouteMessage("route", vehicle, time(object), lonLat, text, whole(object, "precision"));
    }

    private static PinsMessage pins(JsonNode object, String vehicle) {
        JsonNode list = object.path("pins");
        Require.that(list.isArray(), "the message needs an array 'pins'; an empty one withdraws them");
        Pins.requireFew(list.size());
        List<PinLabel> pins = new ArrayList<>();
        for (JsonNode item : list) {
            try {
                pins.add(pin(item));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("pin " + (pins.size() + 1) + ": " + e.getMessage(), e);
            }
        }
        return new PinsMessage("pins", vehicle, time(object), pins);
    }

    private static PinLabel pin(JsonNode object) {
        Require.that(object.isObject(), "it is no object");
        PinLabel pin = new PinLabel();
        for (Schema.Field field : pin.getSchema().getFields()) {
            pin.put(
                    field.pos(),
                    field.schema().isNullable()
                            ? valueOrNull(object, field)
                            : Double.valueOf(WireJson.number(object, field.name())));
        }
        return pin;
    }

    private static NavigationViewMessage view(JsonNode object, String vehicle) {
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            Require.that(
                    NavigationViewMessage.getClassSchema().getField(field.getKey()) != null
                            || FieldName.means(field.getKey(), FieldName.Field.VEHICLE),
                    "a view has no field " + Messages.quote(field.getKey()));
        }
        for (Schema.Field field : VIEW_OVERRIDES) {
            if (typeOf(field) == Schema.Type.BOOLEAN && object.hasNonNull(field.name())) {
                Require.that(object.get(field.name()).isBoolean(), field.name() + " must be true or false");
            }
        }
        NavigationViewMessage view = new NavigationViewMessage();
        view.put("type", "view");
        view.put("vehicle", vehicle);
        view.put("time", time(object));
        VIEW_OVERRIDES.forEach(field -> view.put(field.pos(), valueOrNull(object, field)));
        return view;
    }

    private static @Nullable Object valueOrNull(JsonNode object, Schema.Field field) {
        String name = field.name();
        return switch (typeOf(field)) {
            case INT -> whole(object, name);
            case LONG -> wholeLong(object, name);
            case ARRAY -> object.hasNonNull(name) ? areas(object.get(name)) : null;
            case DOUBLE -> number(object, name);
            case BOOLEAN -> object.hasNonNull(name) ? object.get(name).booleanValue() : null;
            case STRING -> WireJson.textOrNull(object, name);
            default -> throw new IllegalStateException("no JSON form for the type of " + field);
        };
    }

    private static List<KeepOutArea> areas(JsonNode list) {
        Require.that(
                list.isArray() && list.valueStream().allMatch(JsonNode::isObject),
                "keep_out must be a list of objects with x, y, width and height");
        return list.valueStream()
                .map(area -> new KeepOutArea(
                        WireJson.number(area, "x"),
                        WireJson.number(area, "y"),
                        WireJson.number(area, "width"),
                        WireJson.number(area, "height")))
                .toList();
    }

    /** An optional field is a union of null and this type. */
    private static Schema.Type typeOf(Schema.Field optional) {
        return optional.schema().getTypes().get(1).getType();
    }

    /** Zero, which is no plausible time of a fix, says "from the beginning" here. */
    private static Instant time(JsonNode object) {
        String text = WireJson.text(object, "time");
        return Instant.EPOCH.plus(text.equals("0") ? 0 : new Times(ReadOptions.DEFAULT).parse(text), ChronoUnit.MICROS);
    }

    private static @Nullable Double number(JsonNode object, String field) {
        return object.hasNonNull(field) ? WireJson.number(object, field) : null;
    }

    private static @Nullable Integer whole(JsonNode object, String field) {
        Long value = wholeLong(object, field);
        if (value == null) {
            return null;
        }
        Require.that(value == value.intValue(), field + " is out of range");
        return value.intValue();
    }

    private static @Nullable Long wholeLong(JsonNode object, String field) {
        Double value = number(object, field);
        if (value == null) {
            return null;
        }
        Require.that(value == Math.rint(value), field + " must be a whole number");
        return value.longValue();
    }
}
