package dev.wayside.connectors.roads;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a small map as OSM XML. */
public final class RoadXml {
    private final StringBuilder elements = new StringBuilder();
    private int ways;

    /** Takes tags as in {@code highway=primary oneway=yes}. */
    public RoadXml way(String tags, long... nodes) {
        elements.append("<way id='" + ++ways + "'>");
        for (long node : nodes) {
            elements.append("<nd ref='" + node + "'/>");
        }
        for (String tag : tags.split(" ", -1)) {
            elements.append("<tag k='" + tag.replace("=", "' v='") + "'/>");
        }
        elements.append("</way>\n");
        return this;
    }

    public RoadXml node(long id, double lon, double lat) {
        elements.append("<node id='" + id + "' lon='" + lon + "' lat='" + lat + "'/>\n");
        return this;
    }

    /** Node n lies in column n % 100 and row n / 100 of a grid of 111 m on the equator. */
    public RoadXml gridNodes(int... ids) {
        for (int id : ids) {
            node(id, id % 100 / 1000.0, Math.floorDiv(id, 100) / 1000.0);
        }
        return this;
    }

    public Path write(Path file) throws IOException {
        return Files.writeString(file, "<osm version='0.6'>\n" + elements + "</osm>\n");
    }
}
