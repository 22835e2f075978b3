package dev.wayside.model.planning;

import dev.wayside.model.geometry.Micros;
import dev.wayside.model.intervals.Intervals;
import dev.wayside.model.solvers.Activity;
import java.util.BitSet;

/** See {@link Plan#of}. */
final class FixedPlan implements Plan {
    /** Staying longer than this makes a label no better a choice for free room, since the guess is poor by then. */
    private static final double LONG_ENOUGH = 5 * Micros.SECOND;

    private final Activity shows;
    private final Situation basis;
    private final BitSet shown = new BitSet();

    FixedPlan(Activity shows, Situation basis) {
        this.shows = shows;
        this.basis = basis;
    }

    @Override
    public boolean wants(int p, double now) {
        return shows.isShownAt(p, now);
    }

    @Override
    public double rank(int p, double now) {
        return wants(p, now) ? 1 : 0;
    }

    @Override
    public double worthInRoom(int p, double now, double leastStay) {
        double stay = expectedEnd(p, now) - now;
        return stay > 0 && stay >= leastStay ? basis.weight(p) * Math.min(LONG_ENOUGH, stay) : -1;
    }

    private double expectedEnd(int p, double now) {
        double end = basis.end(p);
        for (int e = basis.knownEdges(p); e != Intervals.NO_EDGE; e = basis.nextEdge(e)) {
            int rival = basis.rival(e);
            boolean there = shown.get(rival);
            if (!there && !(shows.start(rival) > now && shows.isShown(rival))) {
                continue;
            }
            double from = Math.max(basis.conflictStart(e), there ? now : shows.start(rival));
            double until = Math.min(
                    basis.conflictEnd(e),
                    there && !shows.isShownAt(rival, now) ? Double.POSITIVE_INFINITY : shows.end(rival));
            if (from < until && from < end) {
                end = from;
            }
        }
        return end;
    }

    @Override
    public void noteShown(int p, double since) {
        shown.set(p);
        if (basis.returns() != null) {
            // So that it knows what the label will cover.
            basis.findEdges(p);
        }
    }

    @Override
    public void noteHidden(int p) {
        shown.clear(p);
    }
}
