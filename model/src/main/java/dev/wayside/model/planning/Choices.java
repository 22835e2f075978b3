package dev.wayside.model.planning;

import dev.wayside.model.intervals.Intervals;
import dev.wayside.model.solvers.Rules;
import dev.wayside.model.solvers.Status;
import java.util.BitSet;

/**
 * The presences about which a slice may ask for a decision. Finding them takes only the conflicts of the shown labels.
 */
final class Choices {
    private final Situation facts;
    private final BitSet shown = new BitSet();
    private final BitSet starting = new BitSet();

    /** The shown ones that run into another which may be shown. */
    private final BitSet colliding = new BitSet();

    Choices(Situation facts, Rules rules) {
        this.facts = facts;
        for (int p = 0; p < facts.size(); p++) {
            if (facts.status(p) == Status.SHOWN) {
                shown.set(p);
            } else if (facts.status(p) == Status.FRESH && facts.start(p) < facts.due()) {
                starting.set(p);
            }
        }
        for (int p = shown.nextSetBit(0); p >= 0; p = shown.nextSetBit(p + 1)) {
            for (int e = facts.findEdges(p); e != Intervals.NO_EDGE; e = facts.nextEdge(e)) {
                if (isDue(facts.conflictStart(e)) && (shown.get(facts.rival(e)) || starting.get(facts.rival(e)))) {
                    colliding.set(p);
                }
            }
        }
        for (int p = shown.nextSetBit(0); p >= 0 && rules.model().allowsLateStart(); p = shown.nextSetBit(p + 1)) {
            for (int e = facts.findEdges(p); e != Intervals.NO_EDGE; e = facts.nextEdge(e)) {
                if (isDue(facts.conflictEnd(e)) && mayStartLate(facts.rival(e), facts.conflictEnd(e))) {
                    starting.set(facts.rival(e));
                }
            }
        }
    }

    /** Those that may start, and those that may have to yield. */
    BitSet open() {
        return union(starting, colliding);
    }

    BitSet shownOrStarting() {
        return union(shown, starting);
    }

    /** Those that may find room in the slice: no label that is sure to stay covers them throughout. */
    BitSet mayFindRoom() {
        BitSet found = new BitSet();
        for (int p = 0; p < facts.size() && facts.returns() != null; p++) {
            if (!shown.get(p)
                    && facts.roomFrom(p) < facts.due()
                    && !isCovered(p, 0, Math.min(facts.due(), facts.end(p)) - 1)) {
                found.set(p);
            }
        }
        return found;
    }

    private boolean isDue(double time) {
        return time >= 0 && time < facts.due();
    }

    /** Most labels that one rival frees are still under another that has no cause to yield. */
    private boolean mayStartLate(int p, double time) {
        return facts.status(p) == Status.WAITING && time < facts.end(p) && !isCovered(p, time - 1, time);
    }

    /** At both times and between them, by one shown label that collides with none. */
    private boolean isCovered(int p, double first, double last) {
        for (int e = facts.knownEdges(p); e != Intervals.NO_EDGE; e = facts.nextEdge(e)) {
            if (shown.get(facts.rival(e))
                    && !colliding.get(facts.rival(e))
                    && facts.conflictStart(e) <= first
                    && last < facts.conflictEnd(e)) {
                return true;
            }
        }
        return false;
    }

    private static BitSet union(BitSet one, BitSet other) {
        BitSet both = (BitSet) one.clone();
        both.or(other);
        return both;
    }
}
