package dev.wayside.research.ilp;

import dev.wayside.model.solvers.ActivityModel;
import dev.wayside.model.solvers.Instance;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;

/**
 * The presences, each cut at the times when the model may let its label change. Segments are numbered through all
 * presences: those of {@code p} run from {@code first(p)} up to {@code first(p + 1)}.
 */
final class Segments {
    private final int[] first;
    private final double[] start;
    private final double[] end;

    Segments(Instance instance, ActivityModel model) {
        first = new int[instance.size() + 1];
        start = new double[instance.size() + 4 * instance.conflictCount()];
        end = new double[start.length];
        int count = 0;
        for (int p = 0; p < instance.size(); p++) {
            TreeSet<Double> cuts = new TreeSet<>(List.of(instance.start(p), instance.end(p)));
            for (int e = instance.firstEdge(p); e < instance.firstEdge(p + 1); e++) {
                if (model.allowsEarlyEnd()) {
                    cuts.add(instance.conflictStart(e));
                }
                if (model.allowsLateStart()) {
                    cuts.add(instance.conflictEnd(e));
                }
            }
            double from = instance.start(p);
            for (double cut : cuts.tailSet(from, false)) {
                start[count] = from;
                end[count++] = cut;
                from = cut;
            }
            first[p + 1] = count;
        }
    }

    int count() {
        return first[first.length - 1];
    }

    int first(int presence) {
        return first[presence];
    }

    double start(int segment) {
        return start[segment];
    }

    double end(int segment) {
        return end[segment];
    }

    /** The segment that holds an instant of the presence. */
    int at(int presence, double time) {
        int found = Arrays.binarySearch(start, first[presence], first[presence + 1], time);
        return found >= 0 ? found : -found - 2;
    }

    /** The segment that holds the moment just before {@code time}. */
    int before(int presence, double time) {
        int segment = at(presence, time);
        return start[segment] == time ? segment - 1 : segment;
    }
}
