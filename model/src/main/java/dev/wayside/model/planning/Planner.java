package dev.wayside.model.planning;

import dev.wayside.model.intervals.Foresight;
import dev.wayside.model.solvers.Rules;
import dev.wayside.model.solvers.Solver;

/** Proposes which labels to show. The {@link Committer} has the last word, so a plan need not be valid. */
public interface Planner {
    /** Plans the presences of the facts. Only their slice is committed. */
    Plan plan(Situation facts, Rules rules, Outlook outlook);

    /** Whether it leaves this slice to {@link #direct}. */
    default boolean decidesDirectly(Foresight foresight, Rules rules, boolean withReturns) {
        return false;
    }

    /** Solves all the facts each time, which suits hindsight. */
    static Planner whole(Solver solver) {
        return (facts, rules, outlook) -> Plan.of(solver.solve(facts.toInstance(), rules), facts);
    }

    /** Decides each contest as it comes. It does without the labels that lie under shown ones. */
    static Planner direct() {
        return DirectPlan::new;
    }

    /** No lookahead: show all that may be shown, and leave collisions to the committer's rule. */
    static Planner everything() {
        return (facts, rules, outlook) -> Plan.of(facts.everything(), facts);
    }
}
