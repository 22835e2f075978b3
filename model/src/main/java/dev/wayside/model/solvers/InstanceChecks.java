package dev.wayside.model.solvers;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The rules of an {@link Instance}, on which every solver relies. Messages are made only on failure, since the planner
 * builds instances for each fix.
 */
final class InstanceChecks {
    private InstanceChecks() {}

    static void requirePresence(int number, double start, double end, double weight) {
        if (!(start < end && Double.isFinite(end - start))) {
            throw invalid("presence " + number, start, end, "must be finite and end after it starts");
        }
        if (!(weight >= 0 && Double.isFinite(weight))) {
            throw invalid(
                    "presence " + number,
                    start,
                    end,
                    "has the weight " + weight + ", but needs a finite one of 0 or more");
        }
    }

    static void requireKnown(int presence, int size) {
        if (presence < 0 || presence >= size) {
            throw new IllegalArgumentException(
                    "a conflict names presence " + presence + ", but there are " + size + ", numbered from 0");
        }
    }

    static void requireConsistent(Instance instance) {
        int[] lastSeenFrom = new int[instance.size];
        for (int p = 0; p < instance.size; p++) {
            if ((instance.start[p] >= instance.now) != (instance.status[p] == Status.FRESH)
                    || instance.end[p] < instance.now) {
                throw invalid(
                        "presence " + p,
                        instance.start[p],
                        instance.end[p],
                        "cannot be " + instance.status[p] + " when 'now' is " + instance.now);
            }
            boolean meetsOneTwice = false;
            for (int e = instance.firstEdge[p]; e < instance.firstEdge[p + 1]; e++) {
                requireWithin(instance, p, e);
                meetsOneTwice |= lastSeenFrom[instance.rival[e]] == p + 1;
                lastSeenFrom[instance.rival[e]] = p + 1;
            }
            if (meetsOneTwice) {
                requireApart(instance, p);
            }
        }
    }

    private static void requireWithin(Instance instance, int p, int edge) {
        double start = instance.edgeStart[edge];
        double end = instance.edgeEnd[edge];
        if (instance.rival[edge] == p) {
            throw invalidConflict(instance, p, edge, "needs two different presences");
        }
        if (!(start < end && instance.start[p] <= start && end <= instance.end[p] && end >= instance.now)) {
            throw invalidConflict(
                    instance, p, edge, "must end after it starts, not before 'now', and lie within both presences");
        }
    }

    private static void requireApart(Instance instance, int p) {
        int first = instance.firstEdge[p];
        double[] starts = Arrays.copyOfRange(instance.edgeStart, first, instance.firstEdge[p + 1]);
        Map<Integer, Double> lastEnds = new HashMap<>();
        for (int offset : Order.ascending(starts, starts.length)) {
            Double before = lastEnds.put(instance.rival[first + offset], instance.edgeEnd[first + offset]);
            if (before != null && before >= starts[offset]) {
                throw invalidConflict(instance, p, first + offset, "touches another of the same pair; merge them");
            }
        }
    }

    private static IllegalArgumentException invalidConflict(Instance instance, int p, int edge, String problem) {
        return invalid(
                "the conflict of presences " + p + " and " + instance.rival[edge],
                instance.edgeStart[edge],
                instance.edgeEnd[edge],
                problem);
    }

    private static IllegalArgumentException invalid(String what, double start, double end, String problem) {
        return new IllegalArgumentException(what + ", from " + start + " to " + end + ", " + problem);
    }
}
