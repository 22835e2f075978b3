package dev.wayside.model.solvers;

import java.util.function.IntConsumer;

/** Presences by their start, for the moves that a cap makes necessary. */
final class TimeIndex {
    private final Instance instance;
    private final int[] byStart;
    /** The latest end among the presences up to each position. */
    private final double[] latestEnd;

    TimeIndex(Instance instance) {
        this.instance = instance;
        byStart = Order.ascending(instance.start, instance.size);
        latestEnd = new double[instance.size];
        for (int i = 0; i < instance.size; i++) {
            latestEnd[i] = Math.max(i == 0 ? Double.NEGATIVE_INFINITY : latestEnd[i - 1], instance.end[byStart[i]]);
        }
    }

    /** A label shown at that time, of which there must be one. Light ones are likelier, and those that can yield. */
    int cheapShownAt(double time, Placement placement, SeededRandom random) {
        int cheapest = -1;
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = countBefore(Math.nextUp(time)) - 1; i >= 0 && latestEnd[i] > time; i--, placement.steps++) {
            int p = byStart[i];
            if (placement.activity.isShownAt(p, time)) {
                double cost = instance.weight[p] * random.nextDouble() * (instance.status[p] == Status.SHOWN ? 100 : 1);
                if (cheapest < 0 || cost < lowest) {
                    cheapest = p;
                    lowest = cost;
                }
            }
        }
        return cheapest;
    }

    void forEachStartingIn(double from, double to, Placement placement, IntConsumer action) {
        for (int i = countBefore(from); i < byStart.length && instance.start[byStart[i]] < to; i++, placement.steps++) {
            action.accept(byStart[i]);
        }
    }

    private int countBefore(double time) {
        int low = 0;
        for (int high = byStart.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (instance.start[byStart[middle]] < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
