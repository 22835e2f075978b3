package dev.wayside.connectors.roads;

import com.carrotsearch.hppc.LongIntHashMap;
import dev.wayside.connectors.InputException;
import dev.wayside.connectors.osm.OsmFile;
import dev.wayside.connectors.osm.OsmHandler;
import dev.wayside.connectors.osm.OsmKind;
import dev.wayside.connectors.osm.Places;
import dev.wayside.model.roads.Road;
import dev.wayside.model.roads.RoadGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.locationtech.jts.geom.Coordinate;

/**
 * Reads the ways of an OpenStreetMap file and then its nodes, so that only the nodes of roads are kept. Each step's
 * tables are local to it, so that they are garbage before the next step needs the room.
 */
final class OsmRoads {
    /** Real roads pass a node little more than once. The bound keeps a file of repeated ways from filling the heap. */
    private static final int MAX_PASSAGES_PER_NODE = 4;

    private final OsmFile file;
    private final String name;
    private final int maxNodes;
    private final RoadWays ways = new RoadWays();

    private OsmRoads(OsmFile file, String name, int maxNodes) {
        this.file = file;
        this.name = name;
        this.maxNodes = maxNodes;
    }

    static void read(OsmFile file, String name, int maxNodes, RoadGraph.Builder graph) {
        OsmRoads roads = new OsmRoads(file, name, maxNodes);
        long[] places = roads.readPlaces(roads.readWays());
        roads.joinNodesOnOneSpot(places);
        roads.addTo(graph, places);
    }

    /** Returns the number that the ways have for each node's id. */
    private LongIntHashMap readWays() {
        LongIntHashMap numbers = new LongIntHashMap();
        file.pass(Set.of(OsmKind.WAY), new OsmHandler() {
            @Override
            public void way(long id, long[] nodes, Map<String, String> tags) {
                Road road = RoadTags.road(tags);
                RoadAccess access = road == null ? RoadAccess.NONE : RoadAccess.of(tags);
                if (road == null || access == RoadAccess.NONE || nodes.length < 2) {
                    return;
                }
                int[] numbered = new int[nodes.length];
                Arrays.setAll(numbered, i -> putIfAbsent(numbers, nodes[i], numbers.size()));
                ways.add(numbered, road, access);
                if (numbers.size() > maxNodes || ways.passages() > (long) MAX_PASSAGES_PER_NODE * maxNodes) {
                    throw new InputException(String.format(
                            Locale.ROOT,
                            "%s: its roads have more than %,d nodes; cut out a smaller area",
                            name,
                            maxNodes));
                }
            }
        });
        if (ways.isEmpty()) {
            throw new InputException(name
                    + ": it has no roads: no way is a highway, from motorway to living_street, that is open to cars");
        }
        return numbers;
    }

    private long[] readPlaces(LongIntHashMap numbers) {
        long[] places = new long[numbers.size()];
        Arrays.fill(places, Places.MISSING);
        file.pass(Set.of(OsmKind.NODE), new OsmHandler() {
            @Override
            public void node(long id, double lon, double lat, Map<String, String> tags) {
                int node = numbers.getOrDefault(id, RoadWays.NO_NODE);
                if (node != RoadWays.NO_NODE) {
                    places[node] = Places.pack(lon, lat);
                }
            }
        });
        return places;
    }

    /** So that no edge has zero length. */
    private void joinNodesOnOneSpot(long[] places) {
        LongIntHashMap firstAt = new LongIntHashMap(places.length);
        ways.renumber(node ->
                places[node] == Places.MISSING ? RoadWays.NO_NODE : putIfAbsent(firstAt, spot(places[node]), node));
    }

    /** The antimeridian has two longitudes. */
    private static long spot(long place) {
        Coordinate degrees = Places.unpack(place);
        return degrees.x == 180 ? Places.pack(-180, degrees.y) : place;
    }

    /** Numbers the nodes as the edges first name them. The simulator's drives depend on that order. */
    private void addTo(RoadGraph.Builder graph, long[] places) {
        BitSet doubled = DoubledEdges.in(ways, places.length);
        int[] added = new int[places.length];
        Arrays.fill(added, RoadWays.NO_NODE);
        IntUnaryOperator inGraph = node -> {
            if (added[node] == RoadWays.NO_NODE) {
                Coordinate degrees = Places.unpack(places[node]);
                added[node] = graph.addNode(degrees.x, degrees.y);
            }
            return added[node];
        };
        ways.forEachEdge((edge, from, to, road) -> {
            if (!doubled.get(edge)) {
                graph.addEdge(inGraph.applyAsInt(from), inGraph.applyAsInt(to), road);
            }
        });
    }

    /** Returns the value that the key has afterwards. */
    private static int putIfAbsent(LongIntHashMap map, long key, int value) {
        return map.putIfAbsent(key, value) ? value : map.get(key);
    }
}
