package dev.wayside.model.engine;

import dev.wayside.model.engine.TripRecord.HideReason;
import dev.wayside.model.engine.TripRecord.ShowReason;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.Pins;
import dev.wayside.model.geometry.TripLabels;
import dev.wayside.model.intervals.Presences;
import dev.wayside.model.planning.Change;
import dev.wayside.model.planning.ShowHistory;
import dev.wayside.model.solvers.Status;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes one slice's arcs and changes as records, each arc before the events in it, and keeps the history in step. */
final class Recorder {
    private final String vehicle;
    private final ActivityState state;
    private final HorizonStep step;
    private final Consumer<TripRecord> out;
    private final TripLabels labels;
    private final List<Arc> arcs;
    private final long until;
    private int arcsWritten;

    Recorder(String vehicle, ActivityState state, HorizonStep step, TripLabels labels, Consumer<TripRecord> out) {
        this.vehicle = vehicle;
        this.state = state;
        this.step = step;
        this.labels = labels;
        this.out = out;
        arcs = step.window().arcs();
        until = step.window().until();
        if (state.seq == 0) {
            state.trip = step.trip();
            out.accept(new TripRecord.TripStart(vehicle, state.trip, state.seq++, step.tripStart(), step.view()));
        }
    }

    /** The presences are those that the changes are numbered by. */
    void record(List<Change> changes, Presences presences) {
        for (Change change : changes) {
            long time = step.window().from() + (long) change.time();
            writeArcsBegunBy(time);
            int label = presences.label(change.presence());
            int witness = change.witness() < 0 ? -1 : presences.label(change.witness());
            String witnessId = witness < 0 ? null : idOf(witness);
            if (change.shown()) {
                Label shown = labels.label(label);
                ShowReason reason = whyShown(change, presences, time);
                out.accept(new TripRecord.Show(
                        vehicle,
                        state.trip,
                        state.seq++,
                        time,
                        shown,
                        reason,
                        reason == ShowReason.UNBLOCKED ? witnessId : null));
                state.history.show(label, shown.id(), time);
            } else {
                hide(time, idOf(label), whyHidden(change, label, time), witnessId);
                state.history.hide(label, time);
            }
        }
        // A label may leave, return and be spent again within one slice: its last presence decides.
        Set<Integer> spentAndPresent = new HashSet<>();
        for (Change change : changes) {
            if (!change.shown() && presences.end(change.presence()) >= until) {
                spentAndPresent.add(presences.label(change.presence()));
            }
        }
        Presences all = step.window().presences();
        for (int p = 0; p < all.size(); p++) {
            if (all.end(p) < until && !spentAndPresent.contains(all.label(p))) {
                state.history.forget(all.label(p));
            }
        }
        finish();
    }

    private void finish() {
        writeArcsBegunBy(until);
        state.committedUntil = until;
        if (step.end() != null) {
            state.history.forEachShown((label, show) -> hide(until, show.id(), HideReason.TRIP_END, null));
            out.accept(new TripRecord.TripEnd(vehicle, state.trip, state.seq, until, step.end()));
            state.seq = 0;
            state.history = new ShowHistory();
        }
    }

    /** The history knows a shown label's id even when the index no longer does. */
    private String idOf(int label) {
        String id = state.history.idOf(label);
        return id != null ? id : labels.id(label);
    }

    private ShowReason whyShown(Change change, Presences presences, long time) {
        if (time == step.tripStart()) {
            return ShowReason.TRIP_START;
        } else if (change.witness() == Change.PINNED || isNewlyPinned(change.presence(), presences)) {
            return ShowReason.PINNED;
        }
        return change.witness() >= 0
                ? ShowReason.UNBLOCKED
                : change.witness() == Change.ROOM ? ShowReason.ROOM : ShowReason.ENTERED;
    }

    /** Set on screen, and not shown since. It may have had to wait. */
    private boolean isNewlyPinned(int presence, Presences presences) {
        int label = presences.label(presence);
        return Pins.isPin(label)
                && presences.start(presence) > step.tripStart()
                && presences.start(presence) == labels.pins().get(label).from()
                && state.history.statusOf(label) == Status.WAITING;
    }

    private HideReason whyHidden(Change change, int label, long time) {
        if (change.witness() >= 0) {
            return HideReason.BLOCKED;
        }
        return Pins.isPin(label) && labels.pins().get(label).until() == time ? HideReason.UNPINNED : HideReason.LEFT;
    }

    private void hide(long time, String id, HideReason reason, @Nullable String witness) {
        out.accept(new TripRecord.Hide(vehicle, state.trip, state.seq++, time, id, reason, witness));
    }

    private void writeArcsBegunBy(long time) {
        for (; arcsWritten < arcs.size() && arcs.get(arcsWritten).start() <= time; arcsWritten++) {
            out.accept(TripRecord.Camera.of(vehicle, state.trip, state.seq++, arcs.get(arcsWritten)));
        }
    }
}
