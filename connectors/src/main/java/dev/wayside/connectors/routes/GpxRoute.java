package dev.wayside.connectors.routes;

import dev.wayside.connectors.files.Numbers;
import dev.wayside.connectors.files.Xml;
import java.io.StringReader;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * The tracks of a GPX file, or else its routes. Planners that write both put the road's shape in the track, and only
 * the turns in the route. Valhalla puts the shape in waypoints.
 */
final class GpxRoute {
    private final Pieces tracks = new Pieces();
    private final Pieces routes = new Pieces();
    private final Points waypoints = new Points();
    private Points track = begin(tracks);
    private Points route = begin(routes);
    private @Nullable IllegalArgumentException badWaypoint;

    private GpxRoute() {}

    static Points read(String text) {
        GpxRoute gpx = new GpxRoute();
        try {
            XMLStreamReader xml = Xml.open(new StringReader(text));
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    gpx.take(xml);
                }
            }
        } catch (XMLStreamException e) {
            throw new IllegalArgumentException("malformed XML in line " + Xml.line(e) + ": " + Xml.problem(e), e);
        }
        return gpx.finestLine();
    }

    private void take(XMLStreamReader xml) {
        switch (Xml.name(xml)) {
            case "trk" -> track = begin(tracks);
            case "rte" -> route = begin(routes);
            case "trkpt" -> add(track, xml);
            // Garmin keeps the shape between two route points in rpt extensions.
            case "rtept", "rpt" -> add(route, xml);
            case "wpt" -> addWaypoint(xml);
            default -> {}
        }
    }

    private Points finestLine() {
        Points tracked = tracks.route();
        if (tracked.isLine()) {
            return tracked;
        }
        Points turns = routes.route();
        if (tracked.isEmpty() && turns.isEmpty()) {
            throw new IllegalArgumentException("the XML has no GPX track points (trkpt) or route points (rtept)");
        } else if (!waypoints.refines(turns)) {
            return turns;
        } else if (badWaypoint != null) {
            throw badWaypoint;
        }
        return waypoints;
    }

    /** Most waypoints are mere markers, whose faults do not matter. */
    private void addWaypoint(XMLStreamReader xml) {
        try {
            add(waypoints, xml);
        } catch (IllegalArgumentException e) {
            badWaypoint = Objects.requireNonNullElse(badWaypoint, e);
        }
    }

    private static Points begin(Pieces pieces) {
        Points piece = new Points();
        pieces.add(piece);
        return piece;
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
