package dev.wayside.model.engine;

import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.TripLabels;
import dev.wayside.model.intervals.Conflict;
import dev.wayside.model.intervals.Intervals;
import dev.wayside.model.intervals.OverloadException;
import dev.wayside.model.intervals.Presences;
import dev.wayside.model.intervals.Window;
import dev.wayside.model.smoothing.Rejection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Windows to whole intervals, each when it has ended. It runs beside the activity stage, and only for a host that
 * publishes them, since it needs every conflict.
 */
final class IntervalStage implements Stage<IntervalState, HorizonStep, TripInterval> {
    private final LabelIndex labels;

    IntervalStage(LabelIndex labels) {
        this.labels = labels;
    }

    @Override
    public IntervalState newState() {
        return new IntervalState();
    }

    @Override
    public boolean isEmpty(IntervalState state) {
        return state.starts.isEmpty();
    }

    @Override
    public void process(
            String vehicle,
            IntervalState state,
            HorizonStep step,
            Consumer<TripInterval> out,
            Consumer<Rejection> rejected) {
        Window window = step.window();
        // The stage may have been switched off for a while.
        Map<Long, Long> earlier = state.until == window.from() ? state.starts : Map.of();
        state.starts = new TreeMap<>();
        state.until = window.until();
        if (step.labelsGone()) {
            // The labels are gone, and so are their ids.
            return;
        }
        Intervals intervals = window.on(labels).facts();
        TripLabels own = window.labelsOn(labels);
        Presences presences = intervals.presences();
        String trip = step.trip();
        long until = step.end() == null ? window.until() : Long.MAX_VALUE;
        for (Conflict conflict : conflictsOf(intervals, step, rejected)) {
            int one = presences.label(conflict.one());
            int other = presences.label(conflict.other());
            long pair = (long) Math.min(one, other) << 32 | Math.max(one, other);
            long start =
                    conflict.start() < window.from() ? earlier.getOrDefault(pair, conflict.start()) : conflict.start();
            if (conflict.end() < until) {
                out.accept(new TripInterval(vehicle, trip, start, conflict.end(), own.id(one), own.id(other)));
            } else if (start < until) {
                state.starts.put(pair, start);
            }
        }
        for (int p = 0; p < presences.size(); p++) {
            if (presences.end(p) < until) {
                out.accept(new TripInterval(
                        vehicle, trip, presences.start(p), presences.end(p), own.id(presences.label(p)), null));
            }
        }
    }

    private static List<Conflict> conflictsOf(Intervals intervals, HorizonStep step, Consumer<Rejection> rejected) {
        try {
            return intervals.withAllConflicts().conflicts().toList();
        } catch (OverloadException e) {
            rejected.accept(e.toRejection(step.origin()));
            return List.of();
        }
    }
}
