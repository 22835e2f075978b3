package dev.wayside.connectors.drives;

import dev.wayside.connectors.files.Numbers;
import dev.wayside.connectors.files.Xml;
import dev.wayside.model.smoothing.Fix;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Streams the track points of GPX 1.0 and 1.1. Waypoints and routes are plans, not fixes, and are passed over. */
final class GpxReader {
    private enum Value {
        TIME,
        SPEED,
        COURSE,
        ACCURACY
    }

    /** GPX 1.1 dropped speed and course, so each maker has an extension for them, under one of these names. */
    private static final Map<String, Value> NAMES = Map.of(
            "time", Value.TIME,
            "speed", Value.SPEED,
            "course", Value.COURSE,
            "cog", Value.COURSE,
            "bearing", Value.COURSE,
            "hacc", Value.ACCURACY,
            "accuracy", Value.ACCURACY);

    private final DriveFile file;
    private final Tracks tracks;
    private final XMLStreamReader xml;

    GpxReader(DriveFile file, Tracks tracks, XMLStreamReader xml) {
        this.file = file;
        this.tracks = tracks;
        this.xml = xml;
    }

    void read() throws XMLStreamException {
        file.explainNoFix("it has no track points");
        while (xml.hasNext()) {
            xml.next();
            if (xml.isStartElement()) {
                switch (Xml.name(xml)) {
                    case "trk" -> tracks.endTrack();
                    case "trkpt" -> readPoint();
                    case "rtept" -> file.explainNoFix("it holds a planned route, which --route takes, and no track");
                    case "wpt" -> file.explainNoFix("it holds waypoints and no track");
                    default -> {}
                }
            }
        }
    }

    private void readPoint() throws XMLStreamException {
        long line = xml.getLocation().getLineNumber();
        String lon = Objects.requireNonNullElse(xml.getAttributeValue(null, "lon"), "");
        String lat = Objects.requireNonNullElse(xml.getAttributeValue(null, "lat"), "");
        Map<Value, String> values = values();
        Fix fix;
        try {
            fix = new Fix(
                    file.times().parse(values.getOrDefault(Value.TIME, "")),
                    Numbers.parse("lon", lon),
                    Numbers.parse("lat", lat),
                    measure(values.get(Value.SPEED)),
                    measure(values.get(Value.COURSE)),
                    measure(values.get(Value.ACCURACY)),
                    file.origin(line));
        } catch (IllegalArgumentException e) {
            file.skip(line, e);
            return;
        }
        tracks.add(fix);
    }

    /**
     * Reads to the point's end. The point's own elements outrank those of extensions, where a time is not the fix's.
     */
    private Map<Value, String> values() throws XMLStreamException {
        Map<Value, String> values = new EnumMap<>(Value.class);
        for (int depth = 0; depth >= 0; ) {
            xml.next();
            if (xml.isEndElement()) {
                depth--;
            } else if (xml.isStartElement()) {
                Value value = NAMES.get(Xml.name(xml).toLowerCase(Locale.ROOT));
                if (value != null && (depth == 0 || (value != Value.TIME && !values.containsKey(value)))) {
                    values.put(value, XmlDriveReader.value(xml));
                } else {
                    depth++;
                }
            }
        }
        return values;
    }

    /** Extensions may hold anything, and phones write -1 for unknown. Neither is a reason to lose the position. */
    private static double measure(@Nullable String text) {
        try {
            double value = text == null ? Double.NaN : Numbers.parse("value", text);
            return value < 0 ? Double.NaN : value;
        } catch (IllegalArgumentException e) {
            return Double.NaN;
        }
    }
}
