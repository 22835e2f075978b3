package dev.wayside.viewer;

import com.carrotsearch.hppc.LongLongHashMap;
import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.InputFile;
import dev.wayside.connectors.files.StreamOpener;
import dev.wayside.connectors.osm.OsmFile;
import dev.wayside.connectors.osm.OsmHandler;
import dev.wayside.connectors.osm.OsmKind;
import dev.wayside.model.geometry.Mercator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The streets, buildings, parks and water of an OSM map, cut into square tiles for the viewer. Immutable once read. */
public final class Streets {
    public static final Streets NONE = new Streets();

    /** As in streets.js. A unit is about 30 cm at the equator. */
    private static final int TILES_ACROSS = 16384;

    private static final int UNITS_PER_TILE = 8192;
    private static final double UNIT_METRES = Mercator.WORLD_WIDTH / TILES_ACROSS / UNITS_PER_TILE;
    private static final int MAX_NODES = 5_000_000;
    private static final int MAX_TILES_OF_A_SHAPE = 400;
    private static final long MISSING = Long.MIN_VALUE;

    record Tile(int column, int row) {
        @Override
        public String toString() {
            return column + "," + row;
        }
    }

    /** Its points as steps east and north, the first from the tile's corner. */
    @SuppressWarnings("ArrayRecordComponent") // Shapes are only ever written.
    record Shape(String kind, int[] steps) {}

    private final Map<Tile, List<Shape>> tiles = new HashMap<>();

    private Streets() {}

    /** Throws an {@link InputException} unless the file is an OSM map. */
    public static Streets read(String location, Consumer<String> warnings) {
        Streets streets = new Streets();
        OsmFile.read(location, file -> streets.read(file, warning -> warnings.accept(location + ": " + warning)));
        return streets;
    }

    /** The streets of a label file, if it is an OSM map that can be read again. */
    public static Streets ofLabelFile(String location, Consumer<String> warnings) {
        boolean[] isMap = {false};
        if (Files.isRegularFile(Path.of(location))) {
            InputFile.read(location, StreamOpener.LOCAL, file -> isMap[0] = OsmFile.recognises(file));
        }
        return isMap[0] ? read(location, warnings) : NONE;
    }

    boolean isEmpty() {
        return tiles.isEmpty();
    }

    List<Shape> shapesOf(Tile tile) {
        return tiles.getOrDefault(tile, List.of());
    }

    /** Those that have shapes and meet a box of map metres, from the south-west. */
    Stream<Tile> tilesIn(Envelope box) {
        return tiles.keySet().stream()
                .filter(tile -> box.intersects(new Envelope(
                        metres(tile.column), metres(tile.column + 1), metres(tile.row), metres(tile.row + 1))))
                .sorted(Comparator.comparingInt(Tile::column).thenComparingInt(Tile::row));
    }

    private static double metres(int tiles) {
        return tiles * UNIT_METRES * UNITS_PER_TILE;
    }

    private void read(OsmFile file, Consumer<String> warnings) {
        List<Map.Entry<String, long[]>> ways = new ArrayList<>();
        LongLongHashMap places = new LongLongHashMap();
        file.pass(Set.of(OsmKind.WAY), new Tolerant() {
            @Override
            public void way(long id, long[] nodes, Map<String, String> tags) {
                String kind = nodes.length < 2 ? null : StreetKinds.of(tags, nodes[0] == nodes[nodes.length - 1]);
                if (kind != null && places.size() <= MAX_NODES) {
                    ways.add(Map.entry(kind, nodes));
                    Arrays.stream(nodes).forEach(node -> places.put(node, MISSING));
                }
            }
        });
        if (places.size() > MAX_NODES) {
            warnings.accept("no streets are drawn, since they have over " + MAX_NODES
                    + " nodes; give a smaller extract as --map");
            return;
        }
        file.pass(Set.of(OsmKind.NODE), new Tolerant() {
            @Override
            public void node(long id, double lon, double lat, Map<String, String> tags) {
                if (places.containsKey(id) && Mercator.covers(lon, lat)) {
                    places.put(id, pack(Mercator.x(lon) / UNIT_METRES, Mercator.y(lat) / UNIT_METRES));
                }
            }
        });
        List<Coordinate[]> coast = new ArrayList<>();
        for (Map.Entry<String, long[]> way : ways) {
            long[] points = Arrays.stream(way.getValue()).map(places::get).toArray();
            // An extract cuts ways off: a line goes on after the gap, but an area would be a wrong shape.
            for (int first = 0, next; first < points.length; first = next + 1) {
                next = first;
                while (next < points.length && points[next] != MISSING) {
                    next++;
                }
                if (next - first > 1 && (next - first == points.length || !StreetKinds.isArea(way.getKey()))) {
                    long[] piece = Arrays.copyOfRange(points, first, next);
                    add(way.getKey(), piece);
                    if (way.getKey().equals(StreetKinds.COAST)) {
                        coast.add(Arrays.stream(piece)
                                .mapToObj(point -> new Coordinate((int) (point >> 32), (int) point))
                                .toArray(Coordinate[]::new));
                    }
                }
            }
        }
        Sea.of(coast, 2 * UNITS_PER_TILE).ifPresent(sea -> {
            add("sea", pack(sea.outline()));
            sea.islands().forEach(island -> add("island", pack(island)));
        });
    }

    private static long[] pack(List<Coordinate> points) {
        return points.stream().mapToLong(point -> pack(point.x, point.y)).toArray();
    }

    private static long pack(double x, double y) {
        return (Math.round(x) << 32) | (Math.round(y) & 0xFFFFFFFFL);
    }

    private void add(String kind, long[] points) {
        int[] steps = new int[2 * points.length];
        Envelope box = new Envelope();
        for (int i = 0; i < points.length; i++) {
            long before = i == 0 ? 0 : points[i - 1];
            steps[2 * i] = (int) (points[i] >> 32) - (int) (before >> 32);
            steps[2 * i + 1] = (int) points[i] - (int) before;
            box.expandToInclude(
                    Math.floorDiv((int) (points[i] >> 32), UNITS_PER_TILE),
                    Math.floorDiv((int) points[i], UNITS_PER_TILE));
        }
        if ((box.getWidth() + 1) * (box.getHeight() + 1) > MAX_TILES_OF_A_SHAPE) {
            return;
        }
        for (int column = (int) box.getMinX(); column <= box.getMaxX(); column++) {
            for (int row = (int) box.getMinY(); row <= box.getMaxY(); row++) {
                int[] own = steps.clone();
                own[0] -= column * UNITS_PER_TILE;
                own[1] -= row * UNITS_PER_TILE;
                tiles.computeIfAbsent(new Tile(column, row), tile -> new ArrayList<>())
                        .add(new Shape(kind, own));
            }
        }
    }

    /** A backdrop does without what cannot be read. */
    private static class Tolerant implements OsmHandler {
        @Override
        public void badElement(String file, long line, String cause) {}
    }
}
