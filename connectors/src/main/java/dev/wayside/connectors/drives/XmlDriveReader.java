package dev.wayside.connectors.drives;

import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.files.Numbers;
import dev.wayside.connectors.files.Xml;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Hands an XML file to the reader that its root element calls for. */
final class XmlDriveReader {
    private static final int MAX_VALUE_LENGTH = 1000;

    private XmlDriveReader() {}

    static void read(DriveFile file) throws IOException {
        try (Tracks tracks = new Tracks(file)) {
            try {
                XMLStreamReader xml = Xml.open(file.input().text());
                while (!xml.isStartElement()) {
                    xml.next();
                }
                switch (Xml.name(xml)) {
                    case "gpx" -> new GpxReader(file, tracks, xml).read();
                    case "TrainingCenterDatabase" -> new TcxReader(file, tracks, xml).read();
                    case "kml", "Document", "Folder", "Placemark" -> new KmlReader(file, tracks, xml).read();
                    default -> throw file.unknownFormat("XML with the root " + Messages.quote(Xml.name(xml)));
                }
            } catch (XMLStreamException e) {
                // A logger that lost power leaves a file cut short, whose points are still good.
                file.skipRest(Xml.line(e), "malformed XML", Xml.problem(e));
            }
            tracks.endTrack();
        }
    }

    /**
     * Reads an element to its end, and keeps the texts of those within it that have a meaning by their name and depth.
     * Its own children outrank deeper ones.
     */
    static <K> Map<K, String> values(XMLStreamReader xml, BiFunction<String, Integer, @Nullable K> meaning)
            throws XMLStreamException {
        Map<K, String> values = new HashMap<>();
        for (int depth = 0; depth >= 0; ) {
            xml.next();
            if (xml.isEndElement()) {
                depth--;
            } else if (xml.isStartElement()) {
                K key = meaning.apply(Xml.name(xml), depth);
                if (key != null && (depth == 0 || !values.containsKey(key))) {
                    values.put(key, value(xml));
                } else {
                    depth++;
                }
            }
        }
        return values;
    }

    /** Extensions may hold anything, and phones write -1 for unknown. Neither is a reason to lose the position. */
    static double measure(@Nullable String text) {
        try {
            double value = text == null ? Double.NaN : Numbers.parse("value", text);
            return value < 0 ? Double.NaN : value;
        } catch (IllegalArgumentException e) {
            return Double.NaN;
        }
    }

    /** Reads an element to its end. Text past the limit is replaced by a mark, which no parser takes for a value. */
    static String value(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 0; depth >= 0; ) {
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> depth++;
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
                    if (depth == 0 && text.length() <= MAX_VALUE_LENGTH) {
                        text.append(xml.getText());
                    }
                }
                default -> {}
            }
        }
        return text.length() > MAX_VALUE_LENGTH ? "(too long)" : text.toString().strip();
    }
}
