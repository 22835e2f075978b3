package dev.wayside.connectors.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.KeepOut;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Viewport;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes records as JSON Lines in UTF-8. Failures to write are {@link UncheckedIOException}s. */
public final class RecordJsonWriter implements Consumer<TripRecord>, AutoCloseable {
    private final JsonGenerator json;

    private RecordJsonWriter(JsonGenerator json) {
        this.json = json;
    }

    public RecordJsonWriter(OutputStream out) {
        try {
            json = JsonFactories.RECORDS.createGenerator(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One record, without a line end. */
    public static byte[] toBytes(TripRecord record) {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try (JsonGenerator json = JsonFactories.RECORDS.createGenerator(line)) {
            new RecordJsonWriter(json).accept(record);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Arrays.copyOf(line.toByteArray(), line.size() - 1);
    }

    @Override
    public void accept(TripRecord record) {
        try {
            json.writeStartObject();
            if (record instanceof TripRecord.Camera camera) {
                writeCamera(camera);
            } else if (record instanceof TripRecord.Show show) {
                writeShow(show);
            } else if (record instanceof TripRecord.Hide hide) {
                writeHead("hide", hide);
                writeChange(hide.time(), hide.label(), hide.reason(), hide.witness());
            } else if (record instanceof TripRecord.TripStart start) {
                writeStart(start);
            } else {
                writeEnd((TripRecord.TripEnd) record);
            }
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void flush() {
        try {
            json.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Flushes, and leaves the stream open. */
    @Override
    public void close() {
        flush();
    }

    private void writeHead(String type, TripRecord record) throws IOException {
        json.writeStringField("type", type);
        json.writeStringField("vehicle", record.vehicle());
        json.writeStringField("trip", record.trip());
        json.writeNumberField("seq", record.seq());
    }

    private void writeStart(TripRecord.TripStart start) throws IOException {
        View view = start.view();
        Viewport screen = view.viewport();
        writeHead("trip_start", start);
        json.writeNumberField("time", start.time());
        json.writeNumberField("width", screen.width());
        json.writeNumberField("height", screen.height());
        json.writeNumberField("zoom", screen.zoom());
        json.writeNumberField("camera_offset", screen.cameraOffset());
        json.writeBooleanField("north_up", screen.northUp());
        json.writeNumberField("padding", screen.padding());
        json.writeStringField("model", view.model().name());
        if (view.maxLabels() == View.NO_CAP) {
            json.writeNullField("max_labels");
        } else {
            json.writeNumberField("max_labels", view.maxLabels());
        }
        writeNavigation(view);
    }

    /** What is off is left out, so that a flat view's record has no field that its readers do not know. */
    private void writeNavigation(View view) throws IOException {
        Viewport screen = view.viewport();
        if (screen.pitch() > 0) {
            json.writeNumberField("pitch", screen.pitch());
        }
        if (screen.autoZoom() != null) {
            json.writeNumberField("auto_zoom", screen.autoZoom());
        }
        if (!screen.keepOut().isEmpty()) {
            json.writeArrayFieldStart("keep_out");
            for (KeepOut area : screen.keepOut()) {
                writeArea(area);
            }
            json.writeEndArray();
        }
        if (!view.lead().isZero()) {
            json.writeNumberField("lead", Micros.of(view.lead()));
        }
        if (view.returnAfter() != null) {
            json.writeNumberField("return_after", Micros.of(view.returnAfter()));
        }
        if (screen.repeatDistance() > 0) {
            json.writeNumberField("repeat_distance", screen.repeatDistance());
        }
    }

    private void writeArea(KeepOut area) throws IOException {
        json.writeStartObject();
        json.writeNumberField("x", area.x());
        json.writeNumberField("y", area.y());
        json.writeNumberField("width", area.width());
        json.writeNumberField("height", area.height());
        json.writeEndObject();
    }

    private void writeCamera(TripRecord.Camera camera) throws IOException {
        writeHead("camera", camera);
        json.writeNumberField("start", camera.start());
        json.writeNumberField("end", camera.end());
        json.writeNumberField("lon", camera.lon());
        json.writeNumberField("lat", camera.lat());
        json.writeNumberField("bearing", camera.bearing());
        json.writeNumberField("turn", camera.turn());
        json.writeNumberField("length", camera.length());
        if (!Double.isNaN(camera.zoom())) {
            json.writeNumberField("zoom", camera.zoom());
            json.writeNumberField("zoom_change", camera.zoomChange());
        }
    }

    private void writeShow(TripRecord.Show show) throws IOException {
        Label label = show.label();
        writeHead("show", show);
        writeChange(show.time(), label.id(), show.reason(), show.witness());
        json.writeStringField("text", label.text());
        json.writeNumberField("lon", label.lon());
        json.writeNumberField("lat", label.lat());
        json.writeNumberField("width", label.width());
        json.writeNumberField("height", label.height());
        json.writeNumberField("dx", label.dx());
        json.writeNumberField("dy", label.dy());
        json.writeNumberField("weight", label.weight());
        json.writeStringField("category", label.category());
        json.writeNumberField("min_zoom", label.minZoom());
        if (label.markerSize() > 0) {
            json.writeNumberField("marker_size", label.markerSize());
            json.writeNumberField("text_dx", label.textDx());
        }
    }

    private void writeChange(long time, String label, Enum<?> reason, @Nullable String witness) throws IOException {
        json.writeNumberField("time", time);
        json.writeStringField("label", label);
        writeReason(reason);
        if (witness != null) {
            json.writeStringField("witness", witness);
        }
    }

    private void writeEnd(TripRecord.TripEnd end) throws IOException {
        writeHead("trip_end", end);
        json.writeNumberField("time", end.time());
        writeReason(end.reason());
    }

    private void writeReason(Enum<?> reason) throws IOException {
        json.writeStringField("reason", reason.name().toLowerCase(Locale.ROOT));
    }
}
