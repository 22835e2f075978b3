package dev.wayside.connectors.roads;

import java.util.Arrays;
import java.util.BitSet;

/** Finds the edges that repeat an earlier one. A hash set of all edges would be larger than the graph. */
final class DoubledEdges {
    private static final int NONE = -1;

    private DoubledEdges() {}

    static BitSet in(RoadWays ways, int nodeCount) {
        // The edges that leave a node are a linked list, from the latest to the earliest.
        int[] latest = new int[nodeCount];
        Arrays.fill(latest, NONE);
        int[] earlier = new int[2 * ways.passages()];
        int[] target = new int[earlier.length];
        ways.forEachEdge((edge, from, to, road) -> {
            earlier[edge] = latest[from];
            latest[from] = edge;
            target[edge] = to;
        });

        BitSet doubled = new BitSet();
        int[] laterEdgeTo = new int[nodeCount];
        Arrays.fill(laterEdgeTo, NONE);
        for (int first : latest) {
            for (int edge = first; edge != NONE; edge = earlier[edge]) {
                if (laterEdgeTo[target[edge]] != NONE) {
                    doubled.set(laterEdgeTo[target[edge]]);
                }
                laterEdgeTo[target[edge]] = edge;
            }
            for (int edge = first; edge != NONE; edge = earlier[edge]) {
                laterEdgeTo[target[edge]] = NONE;
            }
        }
        return doubled;
    }
}
