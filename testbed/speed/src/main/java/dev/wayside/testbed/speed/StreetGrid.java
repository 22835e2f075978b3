package dev.wayside.testbed.speed;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A square of two-way streets as OSM XML. Every node is a crossing, so it has twice a real map's edges for its nodes.
 */
final class StreetGrid {
    /** Degrees, to four decimals. */
    private static final int SPACING = 5;

    private static final int WAY_EDGES = 10;

    private StreetGrid() {}

    static Path write(Path file, int leastNodes) throws IOException {
        int side = (int) Math.ceil(Math.sqrt(leastNodes));
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("<osm version='0.6'>\n");
            for (int node = 0; node < side * side; node++) {
                out.write("<node id='" + (node + 1) + "' lon='" + degrees(node % side) + "' lat='"
                        + degrees(node / side) + "'/>\n");
            }
            for (int line = 0; line < side; line++) {
                writeStreet(out, 2 * line, line * side + 1, 1, side);
                writeStreet(out, 2 * line + 1, line + 1, side, side);
            }
            out.write("</osm>\n");
        }
        return file;
    }

    private static BigDecimal degrees(long line) {
        return BigDecimal.valueOf(line * SPACING, 4);
    }

    private static void writeStreet(Writer out, int street, int firstNode, int step, int nodes) throws IOException {
        for (int start = 0; start < nodes - 1; start += WAY_EDGES) {
            out.write("<way id='" + (street * nodes + start + 1) + "'>");
            for (int i = start; i <= Math.min(start + WAY_EDGES, nodes - 1); i++) {
                out.write("<nd ref='" + (firstNode + i * step) + "'/>");
            }
            out.write("<tag k='highway' v='residential'/><tag k='name' v='Street " + street + "'/></way>\n");
        }
    }
}
