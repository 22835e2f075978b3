package dev.wayside.research.simulate;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.osm.OsmFile;
import dev.wayside.connectors.osm.OsmHandler;
import dev.wayside.connectors.osm.OsmKind;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.smoothing.Route;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.jgrapht.traverse.ClosestFirstIterator;
import org.jspecify.annotations.Nullable;

/**
 * The largest part of a map's roads in which a car can get from every node to every other. Turn restrictions are not
 * read. Immutable.
 */
public final class RoadNetwork {
    /** The whole graph is held in memory. */
    public static final int MAX_NODES = 1_000_000;

    private static final double MIN_PATH_METRES = 1500;
    private static final double MAX_PATH_METRES = 2500;
    private static final int ATTEMPTS = 10;

    /** Nodes on one spot are one place, so that no road has zero length. */
    private record Place(double lon, double lat) {
        double metresTo(Place other) {
            double y = Mercator.y(lat);
            double east = Mercator.wrap(Mercator.x(other.lon) - Mercator.x(lon));
            return StrictMath.hypot(east, Mercator.y(other.lat) - y) / Mercator.scale(y);
        }
    }

    private record Journey(Route route, double metres) {}

    private final Graph<Place, DefaultWeightedEdge> graph;
    private final List<Place> places;

    private RoadNetwork(Graph<Place, DefaultWeightedEdge> graph) {
        this.graph = graph;
        places = List.copyOf(graph.vertexSet());
    }

    /** Reads an OSM file. Throws an {@link InputException} if it is unreadable, too large or without roads. */
    public static RoadNetwork read(Path map) {
        Builder builder = new Builder(map.toString());
        OsmFile.read(map.toString(), file -> {
            file.pass(Set.of(OsmKind.WAY), new OsmHandler() {
                @Override
                public void way(long id, long[] nodes, Map<String, String> tags) {
                    builder.way(tags, nodes);
                }
            });
            file.pass(Set.of(OsmKind.NODE), new OsmHandler() {
                @Override
                public void node(long id, double lon, double lat, Map<String, String> tags) {
                    builder.node(id, lon, lat);
                }
            });
        });
        return builder.build();
    }

    /**
     * A shortest path from a random node to the nearest one past a random distance of 1.5 to 2.5 km. Where the map is
     * too small for that, it is the longest of several tries.
     */
    public Route randomShortestPath(Random random) {
        double wanted = MIN_PATH_METRES + (MAX_PATH_METRES - MIN_PATH_METRES) * random.nextDouble();
        Journey best = new Journey(Route.NONE, 0);
        for (int i = 0; i < ATTEMPTS && best.metres() < MIN_PATH_METRES; i++) {
            Journey journey = explore(places.get(random.nextInt(places.size())), wanted);
            best = journey.metres() > best.metres() ? journey : best;
        }
        return best.route();
    }

    /** Halfway between the southernmost and the northernmost node. */
    public double middleLatitude() {
        var latitudes = places.stream().mapToDouble(Place::lat).summaryStatistics();
        return (latitudes.getMin() + latitudes.getMax()) / 2;
    }

    private Journey explore(Place from, double metres) {
        var search = new ClosestFirstIterator<>(graph, from);
        Place to = search.next();
        while (search.hasNext() && search.getShortestPathLength(to) < metres) {
            to = search.next();
        }
        Deque<Place> path = new ArrayDeque<>(List.of(to));
        while (!path.getFirst().equals(from)) {
            path.addFirst(graph.getEdgeSource(search.getSpanningTreeEdge(path.getFirst())));
        }
        double[] lonLat = path.stream()
                .flatMapToDouble(place -> DoubleStream.of(place.lon(), place.lat()))
                .toArray();
        return new Journey(Route.of(lonLat), search.getShortestPathLength(to));
    }

    /** Takes all ways first and then the nodes, so that only the nodes of roads are kept. */
    static final class Builder {
        private final String source;
        private final List<Road> roads = new ArrayList<>();
        private final Map<Long, @Nullable Place> nodes = new HashMap<>();

        private record Road(List<Long> nodes, RoadAccess access) {}

        Builder(String source) {
            this.source = source;
        }

        void way(Map<String, String> tags, long... nodeIds) {
            RoadAccess access = RoadAccess.of(tags);
            if (access == RoadAccess.NONE) {
                return;
            }
            Road road = new Road(Arrays.stream(nodeIds).boxed().toList(), access);
            roads.add(road);
            road.nodes().forEach(id -> nodes.put(id, null));
            if (nodes.size() > MAX_NODES) {
                throw new InputException(
                        source + ": its roads have more than " + MAX_NODES + " nodes; cut out a smaller area");
            }
        }

        void node(long id, double lon, double lat) {
            if (nodes.containsKey(id) && Mercator.covers(lon, lat)) {
                nodes.put(id, new Place(lon, lat));
            }
        }

        RoadNetwork build() {
            Graph<Place, DefaultWeightedEdge> graph = new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
            for (Road road : roads) {
                for (int i = 1; i < road.nodes().size(); i++) {
                    Place from = nodes.get(road.nodes().get(i - 1));
                    Place to = nodes.get(road.nodes().get(i));
                    // An extract lacks the nodes beyond its border. The road is cut there, not bridged.
                    if (from != null && to != null && from.metresTo(to) > 0) {
                        connect(graph, from, to, road.access());
                    }
                }
            }
            Set<Place> largest = new KosarajuStrongConnectivityInspector<>(graph)
                    .stronglyConnectedSets().stream()
                            .max(Comparator.comparingInt(Set::size))
                            .orElse(Set.of());
            if (largest.size() < 2) {
                throw new InputException(source + ": it has no roads on which a car can drive there and back");
            }
            graph.removeAllVertices(graph.vertexSet().stream()
                    .filter(place -> !largest.contains(place))
                    .toList());
            return new RoadNetwork(graph);
        }

        private static void connect(Graph<Place, DefaultWeightedEdge> graph, Place from, Place to, RoadAccess access) {
            double metres = from.metresTo(to);
            if (access != RoadAccess.BACKWARD) {
                Graphs.addEdgeWithVertices(graph, from, to, metres);
            }
            if (access != RoadAccess.FORWARD) {
                Graphs.addEdgeWithVertices(graph, to, from, metres);
            }
        }
    }
}
