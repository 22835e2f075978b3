package dev.wayside.model.forecast;

import dev.wayside.model.geometry.Angles;
import dev.wayside.model.geometry.IntList;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Vectors;
import dev.wayside.model.roads.Road;
import dev.wayside.model.roads.RoadGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * A way through the roads, as its last edge and the way before that. Paths that branch share what they have in common.
 *
 * @param source the node that the edge leaves
 * @param metres map metres from the path's start to the end of the edge
 * @param probability that a driver who sets out on the first edge takes this way
 */
record RoadPath(RoadGraph roads, @Nullable RoadPath before, int source, int edge, double metres, double probability) {
    // The appeal of a way on is e to the power of minus its costs, times its factors. They were fitted to shortest
    // paths through five towns.

    private static final double COST_PER_RADIAN = 0.7;
    private static final double COST_PER_RANK = 0.7;
    private static final double SAME_ROAD_FACTOR = 1.6;
    private static final double DEAD_END_FACTOR = 0.03;

    static RoadPath startingWith(RoadGraph roads, int source, int edge) {
        return new RoadPath(roads, null, source, edge, length(roads, source, edge), 1);
    }

    /**
     * One for each way on. Drivers keep straight, keep to their road, prefer large roads, shun dead ends, and do not
     * turn back.
     */
    List<RoadPath> continuations() {
        int node = roads.target(edge);
        IntList exits = new IntList(4);
        for (int exit = roads.firstEdge(node); exit < roads.firstEdge(node + 1); exit++) {
            if (roads.target(exit) != source) {
                exits.add(exit);
            }
        }
        double[] appeal = new double[exits.size()];
        double total = 0;
        for (int i = 0; i < appeal.length; i++) {
            appeal[i] = appeal.length == 1 ? 1 : appealOf(node, exits.get(i));
            total += appeal[i];
        }
        List<RoadPath> paths = new ArrayList<>(appeal.length);
        for (int i = 0; i < appeal.length; i++) {
            paths.add(new RoadPath(
                    roads,
                    this,
                    node,
                    exits.get(i),
                    metres + length(roads, node, exits.get(i)),
                    probability * appeal[i] / total));
        }
        return paths;
    }

    private double appealOf(int node, int exit) {

        Road on = roads.road(edge);
        Road next = roads.road(exit);
        double turn = Math.abs(Angles.wrap(heading(node, exit) - heading(source, edge)));
        boolean sameRoad = (on.name() != 0 && on.name() == next.name()) || (on.roundabout() && next.roundabout());
        return StrictMath.exp(
                        -COST_PER_RADIAN * turn - COST_PER_RANK * next.rank().level())
                * (sameRoad ? SAME_ROAD_FACTOR : 1)
                * (roads.isDeadEnd(exit) ? DEAD_END_FACTOR : 1);
    }

    boolean uses(int otherEdge) {
        return edge == otherEdge || (before != null && before.uses(otherEdge));
    }

    /** Null if it has no length. */
    @Nullable
    RouteLine toLine() {
        Deque<RoadPath> edges = new ArrayDeque<>();
        for (RoadPath path = this; path != null; path = path.before) {
            edges.addFirst(path);
        }
        int first = edges.getFirst().source;
        List<Coordinate> points = new ArrayList<>(List.of(new Coordinate(roads.x(first), roads.y(first))));
        for (RoadPath path : edges) {
            Coordinate last = points.get(points.size() - 1);
            int node = roads.target(path.edge);
            Coordinate next = new Coordinate(last.x + Mercator.wrap(roads.x(node) - last.x), roads.y(node));
            if (!next.equals2D(last)) {
                points.add(next);
            }
        }
        return points.size() < 2 ? null : new RouteLine(points);
    }

    private double heading(int from, int along) {
        return Angles.bearing(roads.east(from, along), roads.north(from, along));
    }

    private static double length(RoadGraph roads, int from, int along) {
        return Vectors.length(roads.east(from, along), roads.north(from, along));
    }
}
