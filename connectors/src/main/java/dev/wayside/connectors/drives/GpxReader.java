package dev.wayside.connectors.drives;

import dev.wayside.connectors.files.Numbers;
import dev.wayside.connectors.files.Xml;
import dev.wayside.model.smoothing.Fix;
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
        ACCURACY,
        FIX
    }

    /** GPX 1.1 dropped speed and course, so each maker has an extension for them, under one of these names. */
    private static final Map<String, Value> NAMES = Map.of(
            "time", Value.TIME,
            "speed", Value.SPEED,
            "course", Value.COURSE,
            "cog", Value.COURSE,
            "bearing", Value.COURSE,
            "hacc", Value.ACCURACY,
            "accuracy", Value.ACCURACY,
            "fix", Value.FIX);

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
        Map<Value, String> values = XmlDriveReader.values(xml, GpxReader::meaning);
        if (values.getOrDefault(Value.FIX, "").equals("none")) {
            file.skipNoFix(line, "the point's fix is 'none'");
            return;
        }
        Fix fix;
        try {
            fix = new Fix(
                    file.times().parse(values.getOrDefault(Value.TIME, "")),
                    Numbers.parse("lon", lon),
                    Numbers.parse("lat", lat),
                    XmlDriveReader.measure(values.get(Value.SPEED)),
                    XmlDriveReader.measure(values.get(Value.COURSE)),
                    XmlDriveReader.measure(values.get(Value.ACCURACY)),
                    file.origin(line));
        } catch (IllegalArgumentException e) {
            file.skip(line, e);
            return;
        }
        tracks.add(fix);
    }

    /** A time among the extensions is not the fix's. */
    private static @Nullable Value meaning(String name, int depth) {
        Value value = NAMES.get(name.toLowerCase(Locale.ROOT));
        return value == Value.TIME && depth > 0 ? null : value;
    }
}
