package dev.wayside.model.solvers;

import dev.wayside.model.geometry.Require;
import java.util.Arrays;
import java.util.Objects;

/**
 * Presences, numbered from 0, and the conflicts between them, in any unit of time. Immutable.
 *
 * <p>Intervals are half-open and not empty. A conflict lies within both its presences, and those of one pair do not
 * touch. Each conflict is stored as two edges, one from each side: those of presence {@code p} are numbered from
 * {@code firstEdge(p)} up to {@code firstEdge(p + 1)}.
 */
public final class Instance {
    final int size;
    final double[] start;
    final double[] end;
    final double[] weight;
    final Status[] status;
    final int[] firstEdge;
    final int[] rival;
    final double[] edgeStart;
    final double[] edgeEnd;
    /** Time before this is past: it scores nothing, and nothing may change in it. */
    final double now;

    private Instance(Builder from) {
        size = from.size;
        start = from.start;
        end = from.end;
        weight = from.weight;
        status = from.status;
        now = from.now;
        firstEdge = new int[size + 1];
        int edges = 2 * from.conflicts;
        for (int e = 0; e < edges; e++) {
            InstanceChecks.requireKnown(from.sides[e], size);
            firstEdge[from.sides[e] + 1]++;
        }
        for (int p = 0; p < size; p++) {
            firstEdge[p + 1] += firstEdge[p];
        }
        rival = new int[edges];
        edgeStart = new double[edges];
        edgeEnd = new double[edges];
        int[] next = firstEdge.clone();
        for (int e = 0; e < edges; e++) {
            int place = next[from.sides[e]]++;
            rival[place] = from.sides[e ^ 1];
            edgeStart[place] = from.times[e & ~1];
            edgeEnd[place] = from.times[e | 1];
        }
    }

    /** The two counts are hints. */
    public static Builder builder(int presences, int conflicts) {
        return new Builder(Math.max(0, presences), Math.max(0, conflicts));
    }

    public int size() {
        return size;
    }

    public int conflictCount() {
        return rival.length / 2;
    }

    /** Presences and conflicts together: the measure of size by which budgets are set. */
    public int intervals() {
        return size + conflictCount();
    }

    public double start(int presence) {
        return start[presence];
    }

    public double end(int presence) {
        return end[presence];
    }

    public double weight(int presence) {
        return weight[presence];
    }

    public Status status(int presence) {
        return status[presence];
    }

    public int firstEdge(int presence) {
        return firstEdge[presence];
    }

    public int rival(int edge) {
        return rival[edge];
    }

    public double conflictStart(int edge) {
        return edgeStart[edge];
    }

    public double conflictEnd(int edge) {
        return edgeEnd[edge];
    }

    /** The score of showing a presence's label from {@code from} to {@code to}. */
    public double score(int presence, double from, double to) {
        return weight[presence] * (to - (from < now ? now : from));
    }

    double wholeScore(int presence) {
        return score(presence, start[presence], end[presence]);
    }

    /** Whether any show of this presence is still allowed. */
    public boolean isInPlay(int presence, Rules rules) {
        return status[presence].isInPlay(end[presence] - start[presence], rules);
    }

    /**
     * Collects presences and conflicts. What breaks the rules above gets an {@link IllegalArgumentException}, at once
     * or from {@link #build}.
     */
    public static final class Builder {
        private double[] start;
        private double[] end;
        private double[] weight;
        private Status[] status;
        private int size;
        private int[] sides;
        private double[] times;
        private int conflicts;
        private double now = Double.NEGATIVE_INFINITY;

        private Builder(int presenceCapacity, int conflictCapacity) {
            start = new double[presenceCapacity];
            end = new double[presenceCapacity];
            weight = new double[presenceCapacity];
            status = new Status[presenceCapacity];
            sides = new int[2 * conflictCapacity];
            times = new double[2 * conflictCapacity];
        }

        /** Presences that start before this time are not {@link Status#FRESH}, and no interval ends before it. */
        public Builder now(double time) {
            Require.that(time < Double.POSITIVE_INFINITY, "the time 'now' is not a number, or never comes");
            now = time;
            return this;
        }

        /** Returns the presence's number. */
        public int addPresence(double from, double to, double labelWeight, Status presenceStatus) {
            InstanceChecks.requirePresence(size, from, to, labelWeight);
            if (size == start.length) {
                start = Arrays.copyOf(start, 2 * size + 8);
                end = Arrays.copyOf(end, start.length);
                weight = Arrays.copyOf(weight, start.length);
                status = Arrays.copyOf(status, start.length);
            }
            // Adding 0 turns -0.0 into 0.0, which sorting would tell apart.
            start[size] = from + 0.0;
            end[size] = to + 0.0;
            weight[size] = labelWeight;
            status[size] = Objects.requireNonNull(presenceStatus);
            return size++;
        }

        public void addConflict(int one, int other, double from, double to) {
            int place = 2 * conflicts++;
            if (place == sides.length) {
                sides = Arrays.copyOf(sides, 2 * place + 16);
                times = Arrays.copyOf(times, sides.length);
            }
            sides[place] = one;
            sides[place + 1] = other;
            times[place] = from + 0.0;
            times[place + 1] = to + 0.0;
        }

        public Instance build() {
            Instance instance = new Instance(this);
            InstanceChecks.requireConsistent(instance);
            return instance;
        }
    }
}
