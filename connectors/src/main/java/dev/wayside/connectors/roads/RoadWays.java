package dev.wayside.connectors.roads;

import com.carrotsearch.hppc.IntArrayList;
import dev.wayside.model.roads.Road;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** The ways that cars may take, in columns, so that millions of them cost no object each. */
final class RoadWays {
    /** Stands for a node that the file lacks. */
    static final int NO_NODE = -1;

    private final IntArrayList nodes = new IntArrayList();
    private final IntArrayList ends = new IntArrayList();
    private final List<RoadAccess> accesses = new ArrayList<>();
    private final List<Road> roads = new ArrayList<>();
    private final Map<Road, Road> sharedRoads = new HashMap<>();

    interface EdgeVisitor {
        /** Edges are numbered from 0, in the order of the visits. */
        void visit(int edge, int from, int to, Road road);
    }

    void add(int[] wayNodes, Road road, RoadAccess access) {
        nodes.add(wayNodes);
        ends.add(nodes.size());
        accesses.add(access);
        roads.add(sharedRoads.computeIfAbsent(road, first -> first));
    }

    boolean isEmpty() {
        return ends.isEmpty();
    }

    /** Counts a node each time that a way passes it. */
    int passages() {
        return nodes.size();
    }

    void renumber(IntUnaryOperator newNumber) {
        for (int i = 0; i < nodes.size(); i++) {
            nodes.set(i, newNumber.applyAsInt(nodes.get(i)));
        }
    }

    /** In file order. An extract lacks the nodes beyond its border, and a road is cut there, not bridged. */
    void forEachEdge(EdgeVisitor visitor) {
        int edge = 0;
        for (int way = 0; way < ends.size(); way++) {
            int start = way == 0 ? 0 : ends.get(way - 1);
            for (int i = start + 1; i < ends.get(way); i++) {
                int before = nodes.get(i - 1);
                int after = nodes.get(i);
                if (before == NO_NODE || after == NO_NODE || before == after) {
                    continue;
                }
                if (accesses.get(way) != RoadAccess.BACKWARD) {
                    visitor.visit(edge++, before, after, roads.get(way));
                }
                if (accesses.get(way) != RoadAccess.FORWARD) {
                    visitor.visit(edge++, after, before, roads.get(way));
                }
            }
        }
    }
}
