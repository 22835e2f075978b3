package dev.wayside.model.solvers;

import dev.wayside.model.geometry.IntList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Dynamic programming over time, whose state is the set of shown labels. In AM3 it also holds which labels may still
 * start late.
 *
 * <p>Under a cap of K in AM1 and AM2 there are O(n^K) states at each event, so the sweep is exact in polynomial time.
 * When the states outgrow the budget, only the best are followed: it becomes a beam search, and proves nothing.
 *
 * <p>An instant's choices are made one label at a time, so that a beam can narrow between them: first who yields, then
 * who starts. States in which a label yielded to nobody are dropped at the end.
 */
final class SweepDp {
    /** What branching, hashing and merging one state costs, apart from copying its words. */
    private static final int STEPS_PER_STATE = 8;

    /** What making and sorting one event costs. */
    private static final int STEPS_PER_EVENT = 30;

    /** A state's object, its step and its share of the tables. */
    private static final int BYTES_PER_STATE = 100;
    /** Of one frontier. With the slack between choices, all states stay within about 100 MB. */
    private static final int MAX_BYTES_OF_STATES = 40_000_000;
    /** How far one instant may exceed its even share of the budget while the sweep is still exact. */
    private static final int PEAK_ALLOWANCE = 16;

    /** A wider beam gains little, and no longer fits a cache. */
    private static final int WIDEST_BEAM = 2048;

    private final Instance instance;
    private final Rules rules;
    private final Budget budget;
    private final Objective objective;
    private final Events events;
    private final Slots slots;
    private final int words;
    private final Frontier frontier = new Frontier();
    /** For each presence, the last moment at which it could start late. */
    private final double[] lastChance;

    /** An estimate of how often the frontier will still be gone through: an event concerns up to two labels. */
    private long layersLeft;

    private boolean narrowed;
    private boolean penalised;
    private double now;

    SweepDp(Instance instance, Rules rules, Budget budget) {
        this.instance = instance;
        this.rules = rules;
        this.budget = budget;
        objective = new Objective(instance, rules);
        events = new Events(instance, Double.POSITIVE_INFINITY);
        slots = new Slots(instance, events);
        words = SweepState.wordsFor(slots.count());
        lastChance = new double[instance.size];
        Arrays.setAll(lastChance, this::findLastChance);
        layersLeft = 2L * events.size();
        budget.spend((long) STEPS_PER_EVENT * events.size());
    }

    /** The beam's answer, or the greedy one if that is better or the budget allows no beam at all. */
    static Activity solve(Instance instance, Rules rules, Budget budget) {
        Activity swept = new SweepDp(instance, rules, budget).run(true);
        if (swept != null && swept.isOptimal()) {
            return swept;
        }
        Activity greedy = GreedySolver.solve(instance, rules, budget);
        Objective objective = new Objective(instance, rules);
        return swept != null && objective.of(swept) >= objective.of(greedy) ? swept : greedy;
    }

    /** Null if the states outgrow the budget, and a beam is not wanted or cannot be afforded. */
    @Nullable
    Activity run(boolean beamAllowed) {
        frontier.add(initialState());
        for (int first = 0, next; first < events.size(); first = next) {
            next = events.nextInstant(first);
            if (budget.left() == 0 || !sweep(first, next, beamAllowed)) {
                return null;
            }
        }
        return activityOf(frontier.best());
    }

    private double findLastChance(int p) {
        double last = Double.NEGATIVE_INFINITY;
        for (int e = instance.firstEdge[p];
                e < instance.firstEdge[p + 1] && rules.model().allowsLateStart();
                e++) {
            double left = instance.end[p] - instance.edgeEnd[e];
            if (left > 0 && left >= rules.minShown()) {
                last = Math.max(last, instance.edgeEnd[e]);
            }
        }
        return last;
    }

    private SweepState initialState() {
        SweepState state = new SweepState(words);
        for (int p = 0; p < instance.size; p++) {
            if (instance.status[p] == Status.SHOWN || instance.status[p] == Status.WAITING) {
                state.set(slots.of(p), instance.status[p] == Status.SHOWN, lastChance[p] >= instance.now);
            }
        }
        return state;
    }

    private boolean sweep(int first, int next, boolean beamAllowed) {
        now = events.time(first);
        IntList leaving = new IntList(4);
        IntList colliding = new IntList(4);
        IntList starting = new IntList(4);
        for (int e = first; e < next; e++) {
            Events.Kind kind = events.kind(e);
            if (kind == Events.Kind.LEAVE || kind == Events.Kind.ENTER) {
                (kind == Events.Kind.LEAVE ? leaving : starting).add(events.presence(e));
                continue;
            }
            for (int p : new int[] {events.presence(e), events.rival(e)}) {
                if (kind == Events.Kind.CONFLICT_END && now <= lastChance[p]) {
                    starting.add(p);
                } else if (kind == Events.Kind.CONFLICT_BEGIN
                        && rules.model().allowsEarlyEnd()
                        && instance.start[p] < now) {
                    colliding.add(p);
                }
            }
        }
        layersLeft -= 2L * (next - first);
        if (leaving.isEmpty() && colliding.isEmpty() && starting.isEmpty()) {
            return true;
        }
        beginInstant(leaving);
        int[] yielders = colliding.sortedDistinct();
        int[] starters = starting.sortedDistinct();
        for (int i = 0; i < yielders.length + starters.length; i++) {
            if (i < yielders.length) {
                chooseWhetherToYield(yielders[i]);
            } else {
                chooseWhetherToStart(starters[i - yielders.length]);
            }
            if (!fitIntoBudget(yielders.length + starters.length - i, 2, beamAllowed)) {
                return false;
            }
        }
        if (yielders.length > 0) {
            frontier.keepIf(state -> allHaveWitnesses(state, yielders));
        }
        frontier.merge();
        return fitIntoBudget(0, 1, beamAllowed);
    }

    private void beginInstant(IntList leaving) {
        for (int i = 0; i < frontier.size(); i++) {
            SweepState state = frontier.get(i);
            state.before = state.bits;
            state.safe = false;
            for (int j = 0; j < leaving.size(); j++) {
                state.set(slots.of(leaving.get(j)), false, false);
            }
        }
        // Yielding only when forced, and starting nothing, is always valid.
        frontier.best().safe = true;
    }

    /**
     * Charges for one pass over the frontier, and narrows it if the rest of the sweep could not afford so many states.
     * Returns false if the sweep must give up.
     *
     * @param slack how many times too wide the frontier may be. Between an instant's choices it is 2, since merging at
     *     the instant's end may yet shrink it for free.
     */
    private boolean fitIntoBudget(int choicesLeft, int slack, boolean beamAllowed) {
        long stepsPerState = (long) STEPS_PER_STATE + words;
        budget.spend(frontier.size() * stepsPerState);
        // The states that each remaining pass could have, if the budget were spread evenly.
        long evenShare = budget.left() / stepsPerState / (layersLeft + choicesLeft + 1);
        // An exact frontier has short peaks, and the first narrowing loses the proof for good, so it may borrow from
        // later passes. A beam is full at every pass, and pays as much again for sorting, so it gets half its share.
        long affordable = narrowed ? Math.min(evenShare / 2, WIDEST_BEAM) : evenShare * PEAK_ALLOWANCE;
        long width = Math.max(1, Math.min(affordable, MAX_BYTES_OF_STATES / (BYTES_PER_STATE + Long.BYTES * words)));
        // The safe state is kept on top of the width.
        if (frontier.size() > slack * width + 1) {
            narrowed = true;
            budget.spend(frontier.size() * stepsPerState);
            frontier.narrowTo((int) width);
        }
        return (beamAllowed || !narrowed) && budget.left() > 0;
    }

    private void chooseWhetherToYield(int p) {
        int slot = slots.of(p);
        int[] rivals = rivalsOf(p, e -> instance.edgeStart[e] == now);
        for (int i = frontier.size() - 1; i >= 0; i--) {
            SweepState state = frontier.get(i);
            if (!state.isShown(slot)) {
                continue;
            }
            boolean forced = false;
            boolean possible = false;
            for (int q : rivals) {
                forced |= q < p && state.isShown(slots.of(q));
                possible |= instance.start[q] == now || state.isShown(slots.of(q)) || state.isWaiting(slots.of(q));
            }
            if (forced) {
                hide(state, p);
            } else if (possible) {
                SweepState branch = state.branch();
                hide(branch, p);
                frontier.add(branch);
            }
        }
    }

    private void hide(SweepState state, int p) {
        double earliest = now - rules.minShown();
        if (instance.start[p] > earliest || state.startedAfter(p, earliest)) {
            state.value -= objective.shortShowPenalty;
            penalised = true;
        }
        state.set(slots.of(p), false, false);
        state.value -= instance.score(p, now, instance.end[p]);
        state.last = new SweepState.Step(p, now, false, state.last);
    }

    private void chooseWhetherToStart(int p) {
        int slot = slots.of(p);
        boolean entering = instance.start[p] == now;
        // In AM1 a conflict that is still to come rules a label out as well.
        int[] blockers = rivalsOf(
                p,
                e -> rules.model().allowsEarlyEnd()
                        ? instance.edgeStart[e] <= now && now < instance.edgeEnd[e]
                        : instance.start[instance.rival[e]] <= now);
        int[] witnesses = rivalsOf(p, e -> instance.edgeEnd[e] == now);
        for (int i = frontier.size() - 1; i >= 0; i--) {
            SweepState state = frontier.get(i);
            if (!entering && !state.isWaiting(slot)) {
                continue;
            }
            boolean allowed = entering;
            for (int q : witnesses) {
                allowed |= state.wasShown(slots.of(q));
            }
            if (allowed && state.shownCount < rules.cap() && !anyShown(state, blockers)) {
                SweepState branch = state.branch();
                branch.set(slot, true, false);
                branch.value += instance.score(p, now, instance.end[p]);
                branch.last = new SweepState.Step(p, now, true, state.last);
                frontier.add(branch);
            }
            state.set(slot, false, now < lastChance[p]);
        }
    }

    private boolean allHaveWitnesses(SweepState state, int[] yielders) {
        for (int p : yielders) {
            boolean explained = !state.wasShown(slots.of(p)) || state.isShown(slots.of(p));
            for (int e = instance.firstEdge[p]; e < instance.firstEdge[p + 1] && !explained; e++) {
                explained = instance.edgeStart[e] == now && state.isShown(slots.of(instance.rival[e]));
            }
            if (!explained) {
                return false;
            }
        }
        return true;
    }

    private boolean anyShown(SweepState state, int[] presences) {
        for (int q : presences) {
            if (state.isShown(slots.of(q))) {
                return true;
            }
        }
        return false;
    }

    private int[] rivalsOf(int p, IntPredicate edgeCounts) {
        IntList rivals = new IntList(4);
        for (int e = instance.firstEdge[p]; e < instance.firstEdge[p + 1]; e++) {
            if (edgeCounts.test(e)) {
                rivals.add(instance.rival[e]);
            }
        }
        budget.spend(instance.firstEdge[p + 1] - instance.firstEdge[p] + (long) rivals.size() * frontier.size());
        return rivals.toArray();
    }

    private Activity activityOf(SweepState state) {
        Activity activity = new Activity(instance.size);
        double[] ends = instance.end.clone();
        for (SweepState.Step step = state.last; step != null; step = step.previous()) {
            if (step.shown()) {
                activity.show(step.presence(), step.time(), ends[step.presence()]);
            } else {
                ends[step.presence()] = step.time();
            }
        }
        for (int p = 0; p < instance.size; p++) {
            if (instance.status[p] == Status.SHOWN) {
                activity.show(p, instance.start[p], ends[p]);
            }
        }
        // The state does not hold when each show began, so a merge may have dropped the past that avoids a penalty.
        activity.setOptimal(!narrowed && !penalised);
        return activity;
    }
}
