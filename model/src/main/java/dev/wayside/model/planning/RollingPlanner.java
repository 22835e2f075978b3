package dev.wayside.model.planning;

import dev.wayside.model.geometry.Micros;
import dev.wayside.model.intervals.Foresight;
import dev.wayside.model.intervals.Intervals;
import dev.wayside.model.solvers.Activity;
import dev.wayside.model.solvers.Instance;
import dev.wayside.model.solvers.Rules;
import dev.wayside.model.solvers.SolverKind;
import dev.wayside.model.solvers.Status;
import java.util.BitSet;

/**
 * Plans anew with each fix, but only the parts of the conflict graph in which something is to be decided.
 *
 * <p>On a mere guess it looks only at the labels that are shown or could be shown now, and steps in only where they
 * are about to collide. Holding a label back for others that may never get their turn gains nothing then.
 */
public final class RollingPlanner implements Planner {
    private static final int STEPS_PER_INTERVAL = 600;
    private static final int MOST_STEPS = 1_000_000;
    private static final int GUESS_STEPS_PER_INTERVAL = 150;
    private static final int MOST_GUESS_STEPS = 20_000;

    private static final long SLIGHT_DELAY = Micros.SECOND / 2;

    /** A fix a second, with some jitter. */
    private static final long ONE_STEP = 3 * Micros.SECOND / 2;

    private final SolverKind solver;

    public RollingPlanner(SolverKind solver) {
        this.solver = solver;
    }

    @Override
    public Plan plan(Situation facts, Rules rules, Outlook outlook) {
        Choices choices = new Choices(facts, rules);
        BitSet seeds = choices.open();
        BitSet mayFindRoom = choices.mayFindRoom();
        if (seeds.isEmpty() && mayFindRoom.isEmpty()) {
            return Plan.of(facts.everything(), facts);
        }
        // AM1 and the cap decide only at admission, which is worth refusing only for the sake of labels to come.
        boolean guess =
                !outlook.isInformed() && !rules.capped() && rules.model().allowsEarlyEnd();
        BitSet among = guess ? choices.shownOrStarting() : null;
        if (among != null) {
            mayFindRoom.or(among);
        }
        Situation ahead = among == null ? outlook.ofAll() : outlook.of(mayFindRoom);
        Activity plan = new Activity(ahead.size());
        for (int p = 0; p < facts.size(); p++) {
            if ((among == null || among.get(p)) && ahead.isInPlay(p, rules)) {
                plan.show(p, -1, ahead.end(p));
            }
        }
        if (rules.capped() && !seeds.isEmpty()) {
            // The cap ties together labels that never meet.
            seeds.set(0, ahead.size());
        }
        Shortlist shortlist = new Shortlist(
                ahead, rules, seeds, p -> !guess || hasConflictBy(ahead, p, facts.due() + rules.minShown()));
        for (int p : shortlist.crowdedOut()) {
            plan.hide(p);
        }
        int[] members = shortlist.members();
        Instance instance = ahead.toInstance(members);
        long steps = guess
                ? Math.min(MOST_GUESS_STEPS, (long) GUESS_STEPS_PER_INTERVAL * instance.intervals())
                : Math.min(MOST_STEPS, (long) STEPS_PER_INTERVAL * instance.intervals());
        Activity solution = solver.solver(steps).solve(instance, rules);
        for (int i = 0; i < members.length; i++) {
            plan.show(members[i], solution.start(i), solution.end(i));
        }
        return Plan.of(plan, ahead);
    }

    private static boolean hasConflictBy(Situation situation, int p, double time) {
        for (int e = situation.findEdges(p); e != Intervals.NO_EDGE; e = situation.nextEdge(e)) {
            if (situation.conflictStart(e) <= time && situation.status(situation.rival(e)) != Status.SPENT) {
                return true;
            }
        }
        return false;
    }

    /**
     * A solver gains by combining choices over several seconds that are known or likely, and AM1 and the cap need one
     * to hold labels back for those to come. In a tilted or zooming view it costs some thirty times as much. With
     * returns, a direct plan does as well there unless the seconds are known.
     */
    @Override
    public boolean decidesDirectly(Foresight foresight, Rules rules, boolean withReturns) {
        if (solver != SolverKind.AUTO || rules.capped() || !rules.model().allowsEarlyEnd()) {
            return false;
        }
        if (withReturns && !foresight.rigid()) {
            return !foresight.knowsEnough();
        }
        return !foresight.followsAWay() && foresight.knownAhead() <= SLIGHT_DELAY && foresight.longestArc() <= ONE_STEP;
    }
}
