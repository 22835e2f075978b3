package dev.wayside.connectors.wire;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wayside.connectors.avro.BadMessageException;
import dev.wayside.connectors.files.Times;
import dev.wayside.model.smoothing.Origin;
import java.util.Set;

/** The ways in which one JSON object holds a fix. */
enum JsonDialect {
    FLAT,
    TRACCAR,
    OWNTRACKS,
    GPSD;

    private static final Set<String> OWNTRACKS_TYPES = words(
            "location beacon card cmd configuration dump encrypted lwt request status steps transition waypoint waypoints");
    private static final Set<String> GPSD_CLASSES = words(
            "TPV SKY GST ATT IMU TOFF PPS OSC RAW AIS RTCM2 RTCM3 SUBFRAME VERSION DEVICE DEVICES WATCH POLL ERROR");

    /** Goes by the values too, since a flat object may well have a {@code class} or {@code _type} of its own. */
    static JsonDialect of(JsonNode object) {
        if (OWNTRACKS_TYPES.contains(object.path("_type").asText())) {
            return OWNTRACKS;
        } else if (GPSD_CLASSES.contains(object.path("class").asText())) {
            return GPSD;
        } else if (object.path("event").has("deviceId") && object.path("device").has("uniqueId")) {
            return TRACCAR;
        }
        JsonNode position = TrackerJson.traccarPosition(object);
        boolean traccar = position.has("fixTime") && position.has("latitude");
        return traccar && (position.has("valid") || object.has("device")) ? TRACCAR : FLAT;
    }

    /** Reads a tracker's message. A flat object is for {@link JsonFixFinder}. */
    ReportedFix read(JsonNode object, Times times, Origin origin) throws BadMessageException {
        return switch (this) {
            case FLAT -> throw new IllegalStateException("a flat object has no fixed names");
            case TRACCAR -> TrackerJson.traccar(object, times, origin);
            case OWNTRACKS -> TrackerJson.ownTracks(object, origin);
            case GPSD -> TrackerJson.gpsd(object, times, origin);
        };
    }

    /** The options that settle a file's times do not exist for a topic. */
    static String withoutFileOptions(IllegalArgumentException fault) {
        return String.valueOf(fault.getMessage())
                .replaceFirst("; give [^;]*$", "; send ISO 8601 or a count since the epoch");
    }

    private static Set<String> words(String list) {
        return Set.of(list.split(" ", -1));
    }
}
