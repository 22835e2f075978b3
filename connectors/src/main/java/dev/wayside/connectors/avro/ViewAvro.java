package dev.wayside.connectors.avro;

import static dev.wayside.connectors.avro.AvroValues.optional;

import dev.wayside.avro.KeepOutArea;
import dev.wayside.avro.NavigationViewMessage;
import dev.wayside.avro.ViewMessage;
import dev.wayside.connectors.avro.BadMessageException.Kind;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Preset;
import dev.wayside.model.engine.View;
import dev.wayside.model.engine.ViewOverrides;
import dev.wayside.model.geometry.KeepOut;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.smoothing.Origin;
import dev.wayside.model.solvers.ActivityModel;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.specific.SpecificRecordBase;
import org.jspecify.annotations.Nullable;

/**
 * A view's fields, which have the same names in every record that holds them. A whole view is written as what it
 * changes of one that has everything off.
 */
final class ViewAvro {
    private ViewAvro() {}

    /** The record must be of a navigation type if the view needs one. */
    static void write(View view, GenericRecord record) {
        fieldsOf(ViewOverrides.of(view)).forEach(record::put);
    }

    static View read(GenericRecord record) {
        return overridesOf(record).applyTo(View.DEFAULT);
    }

    /** Of the navigation type only if the other lacks a field that is set. */
    static SpecificRecordBase toMessage(String vehicle, Message.ViewChange change) {
        Map<String, Object> fields = fieldsOf(change.view());
        fields.putAll(Map.of("type", "view", "vehicle", vehicle, "time", AvroValues.instant(change.time())));
        if (change.atOnce()) {
            fields.put("at_once", true);
        }
        ViewMessage flat = new ViewMessage();
        SpecificRecordBase message =
                fields.keySet().stream().allMatch(flat::hasField) ? flat : new NavigationViewMessage();
        fields.forEach(message::put);
        return message;
    }

    static Message.ViewChange fromMessage(GenericRecord message, Origin origin) throws BadMessageException {
        try {
            return new Message.ViewChange(
                    AvroValues.micros((Instant) message.get("time")),
                    overridesOf(message),
                    origin,
                    Objects.equals(optional(message, "at_once"), true));
        } catch (IllegalArgumentException e) {
            throw new BadMessageException(Kind.BAD_VIEW, e.getMessage());
        }
    }

    /** Only those that are set. */
    private static Map<String, Object> fieldsOf(ViewOverrides view) {
        Map<String, Object> fields = new HashMap<>();
        fields.put("width", view.width());
        fields.put("height", view.height());
        fields.put("zoom", view.zoom());
        fields.put("camera_offset", view.cameraOffset());
        fields.put("north_up", view.northUp());
        fields.put("padding", view.padding());
        fields.put("model", view.model() == null ? null : view.model().name());
        fields.put("max_labels", view.maxLabels());
        fields.put("pitch", view.pitch());
        fields.put("auto_zoom", view.autoZoom());
        fields.put("keep_out", view.keepOut() == null ? null : toAvro(view.keepOut()));
        fields.put("lead", view.lead() == null ? null : Micros.of(view.lead()));
        fields.put("return_after", view.returnAfter() == null ? null : Micros.of(view.returnAfter()));
        fields.put("repeat_distance", view.repeatDistance());
        fields.put("preset", view.preset() == null ? null : view.preset().toString());
        fields.values().removeIf(Objects::isNull);
        return fields;
    }

    private static ViewOverrides overridesOf(GenericRecord record) {
        return ViewOverrides.builder()
                .width((Integer) record.get("width"))
                .height((Integer) record.get("height"))
                .zoom((Double) record.get("zoom"))
                .cameraOffset((Double) record.get("camera_offset"))
                .northUp((Boolean) record.get("north_up"))
                .padding((Double) record.get("padding"))
                .model(choice(ActivityModel.class, record, "model"))
                .maxLabels((Integer) record.get("max_labels"))
                .pitch((Double) optional(record, "pitch"))
                .autoZoom((Double) optional(record, "auto_zoom"))
                .keepOut(optional(record, "keep_out") instanceof List<?> areas ? fromAvro(areas) : null)
                .lead(duration(record, "lead"))
                .returnAfter(duration(record, "return_after"))
                .repeatDistance((Double) optional(record, "repeat_distance"))
                .preset(choice(Preset.class, record, "preset"))
                .build();
    }

    private static @Nullable Duration duration(GenericRecord record, String field) {
        return optional(record, field) instanceof Long micros ? Micros.toDuration(micros) : null;
    }

    private static List<KeepOutArea> toAvro(List<KeepOut> areas) {
        return areas.stream()
                .map(area -> new KeepOutArea(area.x(), area.y(), area.width(), area.height()))
                .toList();
    }

    private static List<KeepOut> fromAvro(List<?> areas) {
        return areas.stream()
                .map(KeepOutArea.class::cast)
                .map(area -> new KeepOut(area.getX(), area.getY(), area.getWidth(), area.getHeight()))
                .toList();
    }

    private static <E extends Enum<E>> @Nullable E choice(Class<E> type, GenericRecord record, String field) {
        try {
            return optional(record, field) instanceof String name ? AvroValues.constant(type, name) : null;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "the " + field + " is not one of " + Arrays.toString(type.getEnumConstants()), e);
        }
    }
}
