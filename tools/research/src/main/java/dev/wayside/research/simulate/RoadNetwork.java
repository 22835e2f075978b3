package dev.wayside.research.simulate;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.roads.RoadSource;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.roads.RoadGraph;
import dev.wayside.model.smoothing.Route;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.jgrapht.traverse.ClosestFirstIterator;

/**
 * The largest part of a map's roads in which a car can get from every node to every other. Turn restrictions are not
 * read. Immutable.
 */
public final class RoadNetwork {
    /** The search needs several objects for each node and edge. */
    public static final int MAX_NODES = 1_000_000;

    private static final double MIN_PATH_METRES = 1500;
    private static final double MAX_PATH_METRES = 2500;
    private static final int ATTEMPTS = 10;

    private record Journey(Route route, double metres) {}

    private final RoadGraph roads;
    private final Graph<Integer, DefaultWeightedEdge> graph;
    private final List<Integer> nodes;

    private RoadNetwork(RoadGraph roads, Graph<Integer, DefaultWeightedEdge> graph) {
        this.roads = roads;
        this.graph = graph;
        nodes = List.copyOf(graph.vertexSet());
    }

    /** Reads an OSM file. Throws an {@link InputException} if it is unreadable, too large or without roads. */
    public static RoadNetwork read(Path map, Consumer<String> warnings) {
        RoadGraph roads = RoadSource.local(map.toString()).load(warnings, MAX_NODES);
        Graph<Integer, DefaultWeightedEdge> graph = withLengths(roads);
        Set<Integer> largest = new KosarajuStrongConnectivityInspector<>(graph)
                .stronglyConnectedSets().stream()
                        .max(Comparator.comparingInt(Set::size))
                        .orElse(Set.of());
        if (largest.size() < 2) {
            throw new InputException(map + ": it has no roads on which a car can drive there and back");
        }
        graph.removeAllVertices(graph.vertexSet().stream()
                .filter(node -> !largest.contains(node))
                .toList());
        return new RoadNetwork(roads, graph);
    }

    /** All of the map's roads, also those outside the largest part. */
    public RoadGraph allRoads() {
        return roads;
    }

    /**
     * A shortest path from a random node to the nearest one past a random distance of 1.5 to 2.5 km. Where the map is
     * too small for that, it is the longest of several tries.
     */
    public Route randomShortestPath(Random random) {
        double wanted = MIN_PATH_METRES + (MAX_PATH_METRES - MIN_PATH_METRES) * random.nextDouble();
        Journey best = new Journey(Route.NONE, 0);
        for (int i = 0; i < ATTEMPTS && best.metres() < MIN_PATH_METRES; i++) {
            Journey journey = explore(nodes.get(random.nextInt(nodes.size())), wanted);
            best = journey.metres() > best.metres() ? journey : best;
        }
        return best.route();
    }

    /** Halfway between the southernmost and the northernmost node. */
    public double middleLatitude() {
        var latitudes = nodes.stream().mapToDouble(roads::lat).summaryStatistics();
        return (latitudes.getMin() + latitudes.getMax()) / 2;
    }

    private Journey explore(int from, double metres) {
        var search = new ClosestFirstIterator<>(graph, from);
        int to = search.next();
        while (search.hasNext() && search.getShortestPathLength(to) < metres) {
            to = search.next();
        }
        Deque<Integer> path = new ArrayDeque<>(List.of(to));
        while (path.getFirst() != from) {
            path.addFirst(graph.getEdgeSource(search.getSpanningTreeEdge(path.getFirst())));
        }
        double[] lonLat = path.stream()
                .flatMapToDouble(node -> DoubleStream.of(roads.lon(node), roads.lat(node)))
                .toArray();
        return new Journey(Route.of(lonLat), search.getShortestPathLength(to));
    }

    private static Graph<Integer, DefaultWeightedEdge> withLengths(RoadGraph roads) {
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
        IntStream.range(0, roads.nodeCount()).forEach(graph::addVertex);
        for (int node = 0; node < roads.nodeCount(); node++) {
            for (int edge = roads.firstEdge(node); edge < roads.firstEdge(node + 1); edge++) {
                Graphs.addEdge(graph, node, roads.target(edge), metres(roads, node, roads.target(edge)));
            }
        }
        return graph;
    }

    private static double metres(RoadGraph roads, int from, int to) {
        double east = Mercator.wrap(roads.x(to) - roads.x(from));
        return StrictMath.hypot(east, roads.y(to) - roads.y(from)) / Mercator.scale(roads.y(from));
    }
}
