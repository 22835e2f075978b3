package dev.wayside.connectors.routes;

import dev.wayside.connectors.files.Numbers;
import dev.wayside.connectors.files.Xml;
import java.io.StringReader;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The tracks of a GPX file, or else its routes. Planners that write both put the road's shape in the track, and only
 * the turns in the route.
 */
final class GpxRoute {
    private GpxRoute() {}

    static Points read(String text) {
        Points track = new Points();
        Points route = new Points();
        try {
            XMLStreamReader xml = Xml.open(new StringReader(text));
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    switch (Xml.name(xml)) {
                        case "trkpt" -> add(track, xml);
                        // Garmin keeps the shape between two route points in rpt extensions.
                        case "rtept", "rpt" -> add(route, xml);
                        default -> {}
                    }
                }
            }
        } catch (XMLStreamException e) {
            throw new IllegalArgumentException("malformed XML in line " + Xml.line(e) + ": " + Xml.problem(e), e);
        }
        if (track.isEmpty() && route.isEmpty()) {
            throw new IllegalArgumentException("the XML has no GPX track points (trkpt) or route points (rtept)");
        }
        return track.isLine() ? track : route;
    }

    private static void add(Points points, XMLStreamReader xml) {
        points.add(degrees(xml, "lon"), degrees(xml, "lat"));
    }

    private static double degrees(XMLStreamReader xml, String name) {
        return Numbers.parse(
                "line " + xml.getLocation().getLineNumber() + ": " + name,
                Objects.requireNonNullElse(xml.getAttributeValue(null, name), ""));
    }
}
