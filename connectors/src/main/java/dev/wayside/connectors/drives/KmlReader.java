package dev.wayside.connectors.drives;

import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.files.Numbers;
import dev.wayside.connectors.files.Xml;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams the {@code gx:Track} elements of KML, alone or in a {@code gx:MultiTrack}, or else its timed points. */
final class KmlReader {
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern COMMA = Pattern.compile("\\s*,\\s*");

    private final DriveFile file;
    private final Tracks tracks;
    private final XMLStreamReader xml;
    private String folder = "";

    KmlReader(DriveFile file, Tracks tracks, XMLStreamReader xml) {
        this.file = file;
        this.tracks = tracks;
        this.xml = xml;
    }

    void read() throws XMLStreamException, IOException {
        file.explainNoFix("it has no gx:Track and no point with a time, and other KML shapes are not read");
        try (KmlPoints points = new KmlPoints(file)) {
            try {
                readElements(points);
            } finally {
                if (!file.hasFixes()) {
                    points.readAll();
                }
            }
        }
    }

    private void readElements(KmlPoints points) throws XMLStreamException, IOException {
        Deque<String> open = new ArrayDeque<>();
        for (; xml.hasNext(); xml.next()) {
            if (xml.isStartElement()) {
                String name = Xml.name(xml);
                readStart(name, open, points);
                if (xml.isStartElement()) {
                    open.push(name);
                }
            } else if (xml.isEndElement() && open.pop().equals("Placemark")) {
                points.end();
            }
        }
    }

    /** Leaves the parser at the element's start, or at its end if all of it is read. */
    private void readStart(String name, Deque<String> open, KmlPoints points) throws XMLStreamException {
        String parent = Objects.requireNonNullElse(open.peek(), "");
        // A viewpoint has a time too.
        boolean ownTime = !open.contains("LookAt") && !open.contains("Camera");
        switch (name) {
            case "Placemark" -> {
                // The tracks of one placemark are the parts of one journey.
                tracks.endTrack();
                points.begin(line(), folder);
            }
            case "Track" -> readTrack();
            case "when", "begin" -> {
                if (ownTime) {
                    points.setTime(XmlDriveReader.value(xml));
                }
            }
            case "coordinates" -> {
                if (parent.equals("Point")) {
                    points.setCoordinates(XmlDriveReader.value(xml));
                }
            }
            case "name" -> {
                if (parent.equals("Folder")) {
                    folder = XmlDriveReader.value(xml);
                } else if (parent.equals("Placemark")) {
                    points.addProperty(name, XmlDriveReader.value(xml));
                }
            }
            case "SimpleData" -> points.addProperty(dataName(), XmlDriveReader.value(xml));
            case "Data" ->
                points.addProperty(
                        dataName(),
                        XmlDriveReader.values(xml, (inner, depth) -> inner.equals("value") ? inner : null)
                                .getOrDefault("value", ""));
            default -> {}
        }
    }

    private String dataName() {
        return Messages.excerpt(Objects.requireNonNullElse(xml.getAttributeValue(null, "name"), ""));
    }

    private void readTrack() throws XMLStreamException {
        long start = line();
        file.explainNoFix("its tracks are empty");
        try (TimedLine track = new TimedLine(file)) {
            try {
                readLists(track);
            } catch (XMLStreamException e) {
                track.pairStart(tracks::add);
                throw e;
            }
            track.pairAll(start, tracks::add);
        }
    }

    private void readLists(TimedLine track) throws XMLStreamException {
        for (xml.next(); !xml.isEndElement(); xml.next()) {
            if (xml.isStartElement()) {
                long line = line();
                String name = Xml.name(xml);
                String value = XmlDriveReader.value(xml);
                if (name.equals("when")) {
                    track.addTime(line, value);
                } else if (name.equals("coord")) {
                    addPosition(track, line, value);
                }
            }
        }
    }

    /**
     * Some writers part the numbers with commas, as the rest of KML does. Without a point, those are decimal commas.
     */
    private static void addPosition(TimedLine track, long line, String text) {
        String[] numbers = (text.contains(",") && text.contains(".") ? COMMA : SPACES).split(text, -1);
        try {
            track.addPosition(
                    line, Numbers.parse("lon", numbers[0]), Numbers.parse("lat", numbers.length > 1 ? numbers[1] : ""));
        } catch (IllegalArgumentException e) {
            track.addPosition(line, Double.NaN, Double.NaN);
        }
    }

    private long line() {
        return xml.getLocation().getLineNumber();
    }
}
