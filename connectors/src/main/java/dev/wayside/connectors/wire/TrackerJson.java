package dev.wayside.connectors.wire;

import static dev.wayside.connectors.wire.WireJson.number;
import static dev.wayside.connectors.wire.WireJson.numberOrNaN;
import static dev.wayside.connectors.wire.WireJson.text;
import static dev.wayside.connectors.wire.WireJson.textOrNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wayside.connectors.avro.BadMessageException;
import dev.wayside.connectors.avro.BadMessageException.Kind;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.files.Times;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Origin;
import java.util.regex.Pattern;

/** The JSON of Traccar, OwnTracks and gpsd, each with its own units and its own ways to say "unknown". */
final class TrackerJson {
    private static final double KNOT = 1852 / 3600.0;
    private static final double KILOMETRES_AN_HOUR = 1 / 3.6;
    private static final int GPSD_2D_FIX = 2;
    private static final Pattern NEVER = Pattern.compile("1980-01-06.*|1970-01-01.*|315964800(000)*|0");

    private TrackerJson() {}

    /** Forwarding wraps the position, while Traccar's REST API gives it bare. */
    static JsonNode traccarPosition(JsonNode object) {
        return object.has("position") ? object.path("position") : object;
    }

    static ReportedFix traccar(JsonNode object, Times times, Origin origin) throws BadMessageException {
        JsonNode position = traccarPosition(object);
        if (object.has("event") && !position.has("fixTime")) {
            throw new BadMessageException(Kind.NOT_A_FIX, "the message is a Traccar event without a position");
        }
        String fixTime = text(position, "fixTime");
        // The start of GPS time, or of Unix time, stands in for the time of a device that has never had a fix.
        if (NEVER.matcher(fixTime).matches()) {
            throw new BadMessageException(Kind.NO_FIX, "the device has had no fix yet");
        } else if (!position.path("valid").asBoolean(true)) {
            throw new BadMessageException(Kind.NO_FIX, "Traccar marks the position as not valid");
        } else if (position.path("outdated").asBoolean(false)) {
            throw new BadMessageException(Kind.NO_FIX, "Traccar has filled in the last known position");
        }
        String unique = textOrNull(object.path("device"), "uniqueId");
        String vehicle = unique != null ? unique : textOrNull(position, "deviceId");
        return new ReportedFix(
                vehicle != null ? vehicle : FixNames.ownVehicle(object),
                new Fix(
                        times.parse(fixTime, 1, true),
                        number(position, "longitude"),
                        number(position, "latitude"),
                        positive(position, "speed") * KNOT,
                        positive(position, "course"),
                        positive(position, "accuracy"),
                        origin));
    }

    /** The two characters of {@code tid} are no identity: two phones may share them. */
    static ReportedFix ownTracks(JsonNode object, Origin origin) throws BadMessageException {
        requireKind(object, "_type", "location");
        return new ReportedFix(
                textOrNull(object, "topic"),
                new Fix(
                        micros(number(object, "tst")),
                        number(object, "lon"),
                        number(object, "lat"),
                        notNegative(object, "vel") * KILOMETRES_AN_HOUR,
                        notNegative(object, "cog"),
                        positive(object, "acc"),
                        origin));
    }

    /** The {@code device} is a path such as /dev/ttyUSB0, the same in every vehicle. */
    static ReportedFix gpsd(JsonNode object, Times times, Origin origin) throws BadMessageException {
        requireKind(object, "class", "TPV");
        if (number(object, "mode") < GPSD_2D_FIX) {
            throw new BadMessageException(Kind.NO_FIX, "the mode is below 2: the receiver has no fix");
        } else if (!object.hasNonNull("time") || !object.hasNonNull("lat") || !object.hasNonNull("lon")) {
            throw new BadMessageException(Kind.NO_FIX, "the report is partial: it lacks the time or the position");
        }
        return new ReportedFix(
                null,
                new Fix(
                        times.parse(text(object, "time"), 1, true),
                        number(object, "lon"),
                        number(object, "lat"),
                        numberOrNaN(object, "speed"),
                        numberOrNaN(object, "track"),
                        numberOrNaN(object, "eph"),
                        origin));
    }

    /** Saturates, so that a huge count is an implausible time, which cleaning rejects. */
    static long micros(double epochSeconds) {
        double whole = Math.floor(epochSeconds);
        return Math.abs(whole) < 1e12
                ? ((long) whole) * Micros.SECOND + Math.round((epochSeconds - whole) * Micros.SECOND)
                : Long.MAX_VALUE;
    }

    private static void requireKind(JsonNode object, String field, String wanted) throws BadMessageException {
        String kind = text(object, field);
        if (!kind.equals(wanted)) {
            throw new BadMessageException(
                    Kind.NOT_A_FIX, "the " + field + " is " + Messages.quote(kind) + ", not '" + wanted + "'");
        }
    }

    private static double positive(JsonNode object, String field) {
        double value = numberOrNaN(object, field);
        return value > 0 ? value : Double.NaN;
    }

    private static double notNegative(JsonNode object, String field) {
        double value = numberOrNaN(object, field);
        return value >= 0 ? value : Double.NaN;
    }
}
