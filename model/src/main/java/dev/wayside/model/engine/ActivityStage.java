package dev.wayside.model.engine;

import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.intervals.Intervals;
import dev.wayside.model.intervals.OverloadException;
import dev.wayside.model.intervals.Presences;
import dev.wayside.model.intervals.Window;
import dev.wayside.model.planning.Change;
import dev.wayside.model.planning.Committer;
import dev.wayside.model.planning.Outlook;
import dev.wayside.model.planning.Planner;
import dev.wayside.model.planning.ShowHistory;
import dev.wayside.model.planning.Situation;
import dev.wayside.model.smoothing.EndReason;
import dev.wayside.model.smoothing.Rejection;
import dev.wayside.model.solvers.Activity;
import dev.wayside.model.solvers.Rules;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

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
        Window window = step.window();
        Rules rules = new Rules(step.view().model(), step.view().maxLabels(), (double) Micros.of(options.minShown()));
        Intervals facts = window.facts(labels);
        List<Change> changes;
        try {
            // The labels that a reconfigured trip began with are gone, so it can only hide what it shows.
            changes = step.end() == EndReason.RECONFIGURED
                    ? hideOnly(window, facts.presences(), rules, state.history)
                    : decide(window, facts, rules, state.history);
        } catch (OverloadException e) {
            rejected.accept(e.toRejection(step.origin()));
            changes = hideOnly(window, facts.presences(), rules, state.history);
        }
        new Recorder(vehicle, state, step, labels, out).record(changes, facts.presences());
    }

    private List<Change> decide(Window window, Intervals intervals, Rules rules, ShowHistory history) {
        Situation facts =
                new Situation(intervals, label -> labels.style(label).weight(), history, window.from(), window.until());
        Outlook outlook = new Outlook() {
            @Override
            public boolean isInformed() {
                return window.isInformed();
            }

            @Override
            public Situation of(@Nullable BitSet among) {
                return facts.with(window.outlook(among, (long) rules.minShown(), labels));
            }
        };
        return Committer.commit(
                facts, rules, planner.plan(facts, rules, outlook), (double) (window.factUntil() - window.from()));
    }

    /** Keeps the promises for the labels that are shown, and admits no other. */
    private List<Change> hideOnly(Window window, Presences presences, Rules rules, ShowHistory history) {
        // No boxes were kept for an empty slice, and the labels may be gone.
        if (window.from() == window.until()) {
            return List.of();
        }
        Intervals amongShown = window.factsAmong(p -> history.showOf(presences.label(p)) != null, labels);
        Situation facts = new Situation(amongShown, label -> 1, history, window.from(), window.until());
        return Committer.commit(facts, rules, new Activity(presences.size()), 0);
    }
}
