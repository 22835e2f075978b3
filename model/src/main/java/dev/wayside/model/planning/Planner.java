package dev.wayside.model.planning;

import dev.wayside.model.solvers.Rules;
import dev.wayside.model.solvers.Solver;

/** Proposes which labels to show. The {@link Committer} has the last word, so a plan need not be valid. */
public interface Planner {
    /** Plans the presences of the facts. Only their slice is committed. */
    Plan plan(Situation facts, Rules rules, Outlook outlook);

    /** Solves all the facts each time, which suits hindsight. */
    static Planner whole(Solver solver) {
        return (facts, rules, outlook) -> new Plan(solver.solve(facts.toInstance(), rules), facts);
    }

    /** No lookahead: show all that may be shown, and leave collisions to the committer's rule. */
    static Planner everything() {
        return (facts, rules, outlook) -> new Plan(facts.everything(), facts);
    }
}
