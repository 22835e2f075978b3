package dev.wayside.connectors.avro;

import dev.wayside.avro.ViewMessage;
import dev.wayside.connectors.avro.BadMessageException.Kind;
import dev.wayside.model.engine.View;
import dev.wayside.model.engine.ViewOverrides;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.solvers.ActivityModel;
import java.time.Instant;
import java.util.Arrays;
import java.util.Objects;
import org.apache.avro.generic.GenericRecord;

/** A view's fields: all of them, under the same names in every output record, or a message's optional overrides. */
final class ViewAvro {
    private ViewAvro() {}

    static void write(View view, GenericRecord record) {
        Viewport screen = view.viewport();
        record.put("width", screen.width());
        record.put("height", screen.height());
        record.put("zoom", screen.zoom());
        record.put("camera_offset", screen.cameraOffset());
        record.put("north_up", screen.northUp());
        record.put("padding", screen.padding());
        record.put("model", view.model().name());
        record.put("max_labels", view.maxLabels() == View.NO_CAP ? null : view.maxLabels());
    }

    static View read(GenericRecord record) {
        Viewport screen = new Viewport(
                (int) record.get("width"),
                (int) record.get("height"),
                (double) record.get("zoom"),
                (double) record.get("camera_offset"),
                (boolean) record.get("north_up"),
                (double) record.get("padding"));
        return new View(
                screen,
                AvroValues.constant(ActivityModel.class, (String) record.get("model")),
                Objects.requireNonNullElse((Integer) record.get("max_labels"), View.NO_CAP));
    }

    static ViewMessage toMessage(String vehicle, Instant time, ViewOverrides view) {
        return new ViewMessage(
                "view",
                vehicle,
                time,
                view.width(),
                view.height(),
                view.zoom(),
                view.cameraOffset(),
                view.northUp(),
                view.padding(),
                view.model() == null ? null : view.model().name(),
                view.maxLabels());
    }

    static ViewOverrides overridesOf(ViewMessage view) throws BadMessageException {
        return new ViewOverrides(
                view.getWidth(),
                view.getHeight(),
                view.getZoom(),
                view.getCameraOffset(),
                view.getNorthUp(),
                view.getPadding(),
                view.getModel() == null ? null : requestedModel(view.getModel()),
                view.getMaxLabels());
    }

    private static ActivityModel requestedModel(String name) throws BadMessageException {
        try {
            return AvroValues.constant(ActivityModel.class, name);
        } catch (IllegalArgumentException e) {
            throw new BadMessageException(
                    Kind.BAD_VIEW, "the model is not one of " + Arrays.toString(ActivityModel.values()));
        }
    }
}
