package dev.wayside.connectors.json;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.LineReader;
import dev.wayside.connectors.files.Messages;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.KeepOut;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.smoothing.EndReason;
import dev.wayside.model.solvers.ActivityModel;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Reads records from JSON Lines. Blank lines, and the types and fields of later versions, are skipped. */
public final class RecordJsonReader {
    private final String name;
    private final LineReader lines;

    /** The name is for messages. The caller closes the stream. */
    public RecordJsonReader(String name, InputStream in) {
        this.name = name;
        lines = new LineReader(name, new InputStreamReader(in, StandardCharsets.UTF_8));
    }

    /**
     * The next record, or null at the end.
     *
     * @throws InputException with the line and the cause of a malformed record
     */
    public @Nullable TripRecord next() {
        try {
            for (String json = lines.next(); json != null; json = lines.next()) {
                TripRecord record = json.isBlank() ? null : parse(json);
                if (record != null) {
                    return record;
                }
            }
            return null;
        } catch (IllegalArgumentException e) {
            throw new InputException(name + ", line " + line() + ": " + e.getMessage(), e);
        } catch (IOException e) {
            throw new InputException(name + ": cannot be read: " + Messages.cause(e), e);
        }
    }

    /** The line of the record that was returned last. */
    public long line() {
        return lines.line();
    }

    /** One record, or null if its type is of a later version. Faults are {@link IllegalArgumentException}s. */
    public static @Nullable TripRecord parse(String json) {
        JsonFields f = new JsonFields(json);
        return switch (f.text("type")) {
            case "trip_start" ->
                new TripRecord.TripStart(f.text("vehicle"), f.text("trip"), f.whole("seq"), f.whole("time"), view(f));
            case "camera" ->
                new TripRecord.Camera(
                        f.text("vehicle"),
                        f.text("trip"),
                        f.whole("seq"),
                        f.whole("start"),
                        f.whole("end"),
                        f.number("lon"),
                        f.number("lat"),
                        f.number("bearing"),
                        f.number("turn"),
                        f.number("length"),
                        f.has("zoom") ? f.number("zoom") : Double.NaN,
                        f.numberOrZero("zoom_change"));
            case "show" ->
                new TripRecord.Show(
                        f.text("vehicle"),
                        f.text("trip"),
                        f.whole("seq"),
                        f.whole("time"),
                        label(f),
                        f.choice("reason", TripRecord.ShowReason.values()),
                        f.textOrNull("witness"));
            case "hide" ->
                new TripRecord.Hide(
                        f.text("vehicle"),
                        f.text("trip"),
                        f.whole("seq"),
                        f.whole("time"),
                        f.text("label"),
                        f.choice("reason", TripRecord.HideReason.values()),
                        f.textOrNull("witness"));
            case "trip_end" ->
                new TripRecord.TripEnd(
                        f.text("vehicle"),
                        f.text("trip"),
                        f.whole("seq"),
                        f.whole("time"),
                        f.choice("reason", EndReason.values()));
            default -> null;
        };
    }

    private static View view(JsonFields f) {
        Viewport screen = new Viewport(
                f.count("width"),
                f.count("height"),
                f.number("zoom"),
                f.numberOrZero("camera_offset"),
                f.flag("north_up"),
                f.numberOrZero("padding"),
                f.numberOrZero("pitch"),
                f.has("auto_zoom") ? f.number("auto_zoom") : null,
                f.objects("keep_out").stream().map(RecordJsonReader::area).toList(),
                f.numberOrZero("repeat_distance"));
        int cap = f.has("max_labels") ? f.count("max_labels") : View.NO_CAP;
        Duration lead = Micros.toDuration(f.has("lead") ? f.whole("lead") : 0);
        Duration returnAfter = f.has("return_after") ? Micros.toDuration(f.whole("return_after")) : null;
        return new View(screen, f.choice("model", ActivityModel.values()), cap, lead, returnAfter);
    }

    private static KeepOut area(JsonFields f) {
        return new KeepOut(f.number("x"), f.number("y"), f.number("width"), f.number("height"));
    }

    private static Label label(JsonFields f) {
        return new Label(
                f.text("label"),
                f.text("text"),
                f.number("lon"),
                f.number("lat"),
                f.number("width"),
                f.number("height"),
                f.numberOrZero("dx"),
                f.numberOrZero("dy"),
                f.number("weight"),
                f.has("category") ? f.text("category") : "",
                f.numberOrZero("min_zoom"),
                f.numberOrZero("marker_size"));
    }
}
