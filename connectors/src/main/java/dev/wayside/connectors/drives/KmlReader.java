package dev.wayside.connectors.drives;

import dev.wayside.connectors.files.Numbers;
import dev.wayside.connectors.files.Xml;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams the {@code gx:Track} elements of KML, alone or in a {@code gx:MultiTrack}. */
final class KmlReader {
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern COMMA = Pattern.compile("\\s*,\\s*");

    private final DriveFile file;
    private final Tracks tracks;
    private final XMLStreamReader xml;

    KmlReader(DriveFile file, Tracks tracks, XMLStreamReader xml) {
        this.file = file;
        this.tracks = tracks;
        this.xml = xml;
    }

    void read() throws XMLStreamException {
        file.explainNoFix("it has no gx:Track, and other KML shapes are not read");
        while (xml.hasNext()) {
            xml.next();
            if (xml.isStartElement() && Xml.name(xml).equals("Placemark")) {
                // The tracks of one placemark are the parts of one journey.
                tracks.endTrack();
            } else if (xml.isStartElement() && Xml.name(xml).equals("Track")) {
                readTrack();
            }
        }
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
