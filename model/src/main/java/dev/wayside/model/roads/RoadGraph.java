package dev.wayside.model.roads;

import dev.wayside.model.geometry.Fingerprint;
import dev.wayside.model.geometry.HilbertOrder;
import dev.wayside.model.geometry.IntList;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Require;
import dev.wayside.model.geometry.WrappedQuery;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * A map's roads as straight, one-way edges between nodes, both numbered from 0. A two-way road has an edge in each
 * direction. Immutable, and shared by all vehicles and threads.
 *
 * <p>The edges that leave node {@code n} are numbered from {@code firstEdge(n)} up to {@code firstEdge(n + 1)}.
 */
public final class RoadGraph {
    public static final RoadGraph NONE = builder().build();

    /** The JTS tree holds runs of neighbouring nodes with their edges, as {@link LabelIndex}'s does of labels. */
    private static final int RUN = 16;

    /** Degrees are kept to seven decimals, as OpenStreetMap has them. */
    private static final double UNITS_PER_DEGREE = 1e7;

    private final int[] lon;
    private final int[] lat;
    private final double[] y;
    private final int[] firstEdge;
    private final int[] target;
    private final Road[] roads;
    private final BitSet deadEnds;
    private final int[] alongCurve;
    private final HPRtree runs = new HPRtree();
    private final long fingerprint;

    /** Takes an edge, and the node that it leaves. */
    public interface EdgeVisitor {
        void visit(int source, int edge);
    }

    private RoadGraph(Builder from) {
        lon = from.lon.toArray();
        lat = from.lat.toArray();
        y = new double[lat.length];
        Arrays.setAll(y, node -> Mercator.y(lat(node)));
        firstEdge = new int[lon.length + 1];
        for (int i = 0; i < from.sources.size(); i++) {
            firstEdge[from.sources.get(i) + 1]++;
        }
        Arrays.parallelPrefix(firstEdge, Integer::sum);
        target = new int[from.sources.size()];
        roads = new Road[target.length];
        int[] next = firstEdge.clone();
        for (int i = 0; i < target.length; i++) {
            int edge = next[from.sources.get(i)]++;
            target[edge] = from.targets.get(i);
            roads[edge] = from.roads.get(i);
        }
        deadEnds = DeadEnds.of(firstEdge, target);
        alongCurve = HilbertOrder.of(lon.length, node -> lon[node], node -> lat[node]);
        for (int first = 0; first < alongCurve.length; first += RUN) {
            runs.insert(boundsOfRun(first), first);
        }
        runs.build();
        fingerprint = hash();
    }

    public static Builder builder() {
        return new Builder();
    }

    public int nodeCount() {
        return lon.length;
    }

    public int edgeCount() {
        return target.length;
    }

    public double lon(int node) {
        return lon[node] / UNITS_PER_DEGREE;
    }

    public double lat(int node) {
        return lat[node] / UNITS_PER_DEGREE;
    }

    /** With {@link #y}, in map metres. */
    public double x(int node) {
        return Mercator.x(lon(node));
    }

    public double y(int node) {
        return y[node];
    }

    public int firstEdge(int node) {
        return firstEdge[node];
    }

    public int target(int edge) {
        return target[edge];
    }

    public Road road(int edge) {
        return roads[edge];
    }

    /** With {@link #north}, the map metres from the node that the edge leaves to its target. */
    public double east(int source, int edge) {
        return Mercator.wrap(x(target[edge]) - x(source));
    }

    public double north(int source, int edge) {
        return y[target[edge]] - y[source];
    }

    /** Whether the edge leads only to where one must turn back. */
    public boolean isDeadEnd(int edge) {
        return deadEnds.get(edge);
    }

    /** Equal for graphs that give the same forecasts. */
    public long fingerprint() {
        return fingerprint;
    }

    /** Visits at least the edges that pass within so many map metres of a point, always in the same order. */
    public void forEachEdgeNear(double x, double centreY, double radius, EdgeVisitor visitor) {
        for (int first :
                WrappedQuery.itemsIn(runs, new Envelope(x - radius, x + radius, centreY - radius, centreY + radius))) {
            for (int i = first; i < Math.min(first + RUN, alongCurve.length); i++) {
                int node = alongCurve[i];
                for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
                    visitor.visit(node, edge);
                }
            }
        }
    }

    private Envelope boundsOfRun(int first) {
        Envelope bounds = new Envelope();
        for (int i = first; i < Math.min(first + RUN, alongCurve.length); i++) {
            int node = alongCurve[i];
            bounds.expandToInclude(x(node), y[node]);
            for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
                bounds.expandToInclude(x(node) + east(node, edge), y[target[edge]]);
            }
        }
        return bounds;
    }

    private long hash() {
        Fingerprint hash = new Fingerprint();
        for (int node = 0; node < lon.length; node++) {
            hash.add((long) lon[node] << 32 ^ lat[node]);
            for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
                Road road = roads[edge];
                hash.add((long) target[edge] << 32 ^ road.name())
                        .add(2L * road.rank().level() + (road.roundabout() ? 1 : 0));
            }
        }
        return hash.value();
    }

    /** Collects nodes and edges. It serves one graph. */
    public static final class Builder {
        private final IntList lon = new IntList();
        private final IntList lat = new IntList();
        private final IntList sources = new IntList();
        private final IntList targets = new IntList();
        private final List<Road> roads = new ArrayList<>();

        private Builder() {}

        /** Returns the node's number. Throws an {@link IllegalArgumentException} if it is not on the map. */
        public int addNode(double nodeLon, double nodeLat) {
            Require.that(Mercator.covers(nodeLon, nodeLat), "a road's node is not on the Mercator map");
            lon.add((int) Math.round(nodeLon * UNITS_PER_DEGREE));
            lat.add((int) Math.round(nodeLat * UNITS_PER_DEGREE));
            return lon.size() - 1;
        }

        /** Lets cars drive from one node to the other. Many edges should share one {@link Road}. */
        public void addEdge(int from, int to, Road road) {
            Require.that(
                    from >= 0 && from < lon.size() && to >= 0 && to < lon.size() && from != to,
                    "an edge needs two different nodes that have been added");
            sources.add(from);
            targets.add(to);
            roads.add(road);
        }

        public RoadGraph build() {
            return new RoadGraph(this);
        }
    }
}
