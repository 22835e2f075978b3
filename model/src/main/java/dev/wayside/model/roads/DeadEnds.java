package dev.wayside.model.roads;

import java.util.BitSet;

/** Finds the edges that lead into a cul-de-sac, by peeling two-way branches off the graph from their tips. */
final class DeadEnds {
    private DeadEnds() {}

    static BitSet of(int[] firstEdge, int[] target) {
        int nodes = firstEdge.length - 1;
        int[] waysIn = new int[nodes];
        for (int node : target) {
            waysIn[node]++;
        }
        BitSet dead = new BitSet(target.length);
        for (int tip = 0; tip < nodes; tip++) {
            for (int node = tip; waysIn[node] == 1; ) {
                int back = onlyWayOut(node, firstEdge, target, dead);
                int in = back < 0 ? -1 : edgeBetween(back, node, firstEdge, target);
                if (in < 0) {
                    break;
                }
                dead.set(in);
                waysIn[node] = 0;
                waysIn[back]--;
                node = back;
            }
        }
        return dead;
    }

    /** The one node that can be driven on to, or -1. */
    private static int onlyWayOut(int node, int[] firstEdge, int[] target, BitSet dead) {
        int found = -1;
        for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
            if (!dead.get(edge)) {
                if (found >= 0) {
                    return -1;
                }
                found = target[edge];
            }
        }
        return found;
    }

    private static int edgeBetween(int from, int to, int[] firstEdge, int[] target) {
        for (int edge = firstEdge[from]; edge < firstEdge[from + 1]; edge++) {
            if (target[edge] == to) {
                return edge;
            }
        }
        return -1;
    }
}
