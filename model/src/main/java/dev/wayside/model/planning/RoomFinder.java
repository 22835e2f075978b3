package dev.wayside.model.planning;

import dev.wayside.model.geometry.Micros;
import dev.wayside.model.intervals.Intervals;
import dev.wayside.model.solvers.Activity;
import dev.wayside.model.solvers.Rules;
import java.util.function.IntPredicate;

/**
 * Judges which labels are worth showing in free room. A label that comes and goes is worse than a hole, so it must be
 * expected to stay, and for longer if it has been shown before. This only chooses: the {@link Committer} keeps the
 * promises.
 */
final class RoomFinder {

    /** Staying longer than this makes a label no better a choice, since the guess is poor by then. */
    private static final double LONG_ENOUGH = 5 * Micros.SECOND;

    private final Situation basis;
    private final Activity plan;
    private final Rules rules;
    private final Returns returns;
    private final IntPredicate isShown;

    RoomFinder(Plan plan, Rules rules, Returns returns, IntPredicate isShown) {
        basis = plan.basis();
        this.plan = plan.shows();
        this.rules = rules;
        this.returns = returns;
        this.isShown = isShown;
    }

    /** Must be told of every label that is shown, so that it sees what that will cover. */
    void noteShown(int p) {
        basis.findEdges(p);
    }

    /** What showing the label from now is worth, or below 0 if it would not stay long enough. */
    double worthOf(int p, double now, boolean returning) {
        double stay = expectedEnd(p, now) - now;
        double least = returns.standing() ? 0 : returning ? Returns.leastStay(rules) : rules.minShown();
        return stay > 0 && stay >= least ? basis.weight(p) * Math.min(LONG_ENOUGH, stay) : -1;
    }

    private double expectedEnd(int p, double now) {
        double end = basis.end(p);
        for (int e = basis.knownEdges(p); e != Intervals.NO_EDGE; e = basis.nextEdge(e)) {
            int rival = basis.rival(e);
            boolean shown = isShown.test(rival);
            if (!shown && !(plan.start(rival) > now && plan.isShown(rival))) {
                continue;
            }
            double from = Math.max(basis.conflictStart(e), shown ? now : plan.start(rival));
            double until = Math.min(
                    basis.conflictEnd(e),
                    shown && !plan.isShownAt(rival, now) ? Double.POSITIVE_INFINITY : plan.end(rival));
            if (from < until && from < end) {
                end = from;
            }
        }
        return end;
    }
}
