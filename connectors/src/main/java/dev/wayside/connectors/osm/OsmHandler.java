package dev.wayside.connectors.osm;

import dev.wayside.connectors.InputException;
import java.util.List;
import java.util.Map;

/**
 * Receives the elements of an OpenStreetMap file in file order. The nodes of a way may come after it, or never. A node
 * or way whose geometry lies within another element comes from there too, without tags.
 */
public interface OsmHandler {
    /** A way in a relation. */
    record Member(long way, String role) {}

    default void node(long id, double lon, double lat, Map<String, String> tags) {}

    default void way(long id, long[] nodes, Map<String, String> tags) {}

    default void relation(long id, List<Member> ways, Map<String, String> tags) {}

    /** A way or relation that comes with a centre in place of its outline, as from Overpass's {@code out center}. */
    default void centre(OsmKind kind, long id, double lon, double lat, Map<String, String> tags) {}

    /** An element that cannot be read. Unless this is overridden, it makes the file unusable. */
    default void badElement(String file, long line, String cause) {
        throw new InputException(file + ", line " + line + ": " + cause);
    }
}
