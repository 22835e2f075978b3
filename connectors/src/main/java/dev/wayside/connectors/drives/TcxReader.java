package dev.wayside.connectors.drives;

import dev.wayside.connectors.files.Numbers;
import dev.wayside.connectors.files.Xml;
import dev.wayside.model.smoothing.Fix;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams the track points of Garmin's Training Center XML. */
final class TcxReader {
    private static final Set<String> VALUES = Set.of("Time", "LatitudeDegrees", "LongitudeDegrees", "Speed");

    private final DriveFile file;
    private final Tracks tracks;
    private final XMLStreamReader xml;

    TcxReader(DriveFile file, Tracks tracks, XMLStreamReader xml) {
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
                    case "Activity", "Course" -> tracks.endTrack();
                    case "Trackpoint" -> readPoint();
                    default -> {}
                }
            }
        }
    }

    private void readPoint() throws XMLStreamException {
        long line = xml.getLocation().getLineNumber();
        Map<String, String> values = XmlDriveReader.values(xml, (name, depth) -> VALUES.contains(name) ? name : null);
        if (!values.containsKey("LatitudeDegrees") && !values.containsKey("LongitudeDegrees")) {
            // A watch goes on recording the pulse without satellites.
            file.skipNoFix(line, "the track point has no position");
            return;
        }
        Fix fix;
        try {
            fix = new Fix(
                    file.times().parse(values.getOrDefault("Time", "")),
                    Numbers.parse("lon", values.getOrDefault("LongitudeDegrees", "")),
                    Numbers.parse("lat", values.getOrDefault("LatitudeDegrees", "")),
                    XmlDriveReader.measure(values.get("Speed")),
                    Double.NaN,
                    Double.NaN,
                    file.origin(line));
        } catch (IllegalArgumentException e) {
            file.skip(line, e);
            return;
        }
        tracks.add(fix);
    }
}
