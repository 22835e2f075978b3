package dev.wayside.model.engine;

import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.TripLabels;
import dev.wayside.model.intervals.Window;
import dev.wayside.model.planning.Change;
import dev.wayside.model.planning.Planner;
import dev.wayside.model.planning.ShowHistory;
import dev.wayside.model.smoothing.Rejection;
import dev.wayside.model.solvers.Rules;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/** Intervals to events: a planner proposes, the committer decides, and the changes become records. */
final class ActivityStage implements Stage<ActivityState, HorizonStep, TripRecord> {
    private final LabelIndex labels;
    private final Options options;
    private final Planner planner;

    ActivityStage(LabelIndex labels, Options options, Planner planner) {
        this.planner = planner;
        this.labels = labels;
        this.options = options;
    }

    @Override
    public ActivityState newState() {
        return new ActivityState();
    }

    @Override
    public boolean isEmpty(ActivityState state) {
        return state.seq == 0;
    }

    @Override
    public void process(
            String vehicle,
            ActivityState state,
            HorizonStep step,
            Consumer<TripRecord> out,
            Consumer<Rejection> rejected) {
        Rules rules = new Rules(step.view().model(), step.view().maxLabels(), (double) Micros.of(options.minShown()));
        TripLabels own = step.window().labelsOn(labels);
        if (step.view().returnAfter() == null && step.window().isUneventful()) {
            // Without returns, every change needs such an event.
            new Recorder(vehicle, state, step, own, out)
                    .record(List.of(), step.window().presences());
            return;
        }
        boolean direct = !step.labelsGone()
                && planner.decidesDirectly(
                        step.window().foresight(), rules, step.view().returnAfter() != null);
        Window window = direct ? contendersOf(step, own, state.history) : step.window();
        SliceDecider slice = new SliceDecider(
                window,
                window.on(labels),
                own,
                rules,
                state.history,
                step.view().returnAfter());
        // A trip whose labels are gone can only hide what it shows.
        List<Change> changes = step.labelsGone()
                ? slice.hideOnly()
                : slice.decide(
                        direct ? Planner.direct() : planner,
                        overload -> rejected.accept(overload.toRejection(step.origin())));

        new Recorder(vehicle, state, step, own, out).record(changes, window.presences());
    }

    private static Window contendersOf(HorizonStep step, TripLabels own, ShowHistory history) {
        Window window = step.window();
        Duration wait = step.view().returnAfter();
        BitSet shown = new BitSet();
        BitSet barred = new BitSet();
        history.classify(
                window.presences(),
                window.from(),
                wait == null ? Long.MIN_VALUE : window.until() - Micros.of(wait),
                shown,
                barred);
        return window.amongContenders(own, shown, barred, wait != null);
    }
}
