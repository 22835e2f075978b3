package dev.wayside.model.engine;

import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.TripLabels;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes snapshots of open trips, each from a step that the activity stage has just taken. */
public final class Snapshots {
    /** Of a trip's own time. A client that joins reads about this much of the activity topic to catch up. */
    private static final long PERIOD = 15 * Micros.SECOND;

    private final LabelIndex labels;

    Snapshots(LabelIndex labels) {
        this.labels = labels;
    }

    /** Null unless the trip goes on, and its camera has just reached its start or a multiple of 15 s after. */
    public @Nullable TripSnapshot after(String vehicle, HorizonStep step, ActivityState state) {
        List<Arc> arcs = step.window().arcs();
        if (step.end() != null || arcs.isEmpty()) {
            return null;
        }
        Arc last = arcs.get(arcs.size() - 1);
        long before = arcs.get(0).start() - step.tripStart() - 1;
        if (Math.floorDiv(before, PERIOD) == Math.floorDiv(last.end() - step.tripStart() - 1, PERIOD)) {
            return null;
        }
        TripLabels own = step.window().labelsOn(labels);
        List<TripSnapshot.Shown> shown = new ArrayList<>();
        state.history.forEachShown((label, show) -> shown.add(new TripSnapshot.Shown(own.label(label), show.since())));
        return new TripSnapshot(
                vehicle,
                state.trip,
                state.seq - 1,
                step.tripStart(),
                step.view(),
                step.window().until(),
                last,
                shown);
    }
}
