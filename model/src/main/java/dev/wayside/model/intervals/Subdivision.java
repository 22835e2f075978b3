package dev.wayside.model.intervals;

/**
 * Finds the microseconds of an arc in which a condition holds, by halving time until bounds settle each piece.
 *
 * <p>The answer is the one that testing every microsecond would give, so no contact is too brief for it, and it does
 * not depend on where the search began. Bounds shrink with the square of a piece's length, so a crossing or a graze
 * costs about one step for each halving.
 *
 * @param <S> what the condition needs to know of one time
 */
abstract class Subdivision<S> {
    /**
     * Pixels. Bounds this tight are rounding noise, so two ends that agree are believed. That limits the work on boxes
     * that slide along each other.
     */
    static final double SETTLED = 1e-8;

    enum Verdict {
        ALWAYS,
        NEVER,
        UNKNOWN;

        /** Of a value between two samples, give or take the slack, being less than {@code reach} from 0. */
        static Verdict within(double one, double other, double slack, double reach) {
            double low = (one < other ? one : other) - slack;
            double high = (one < other ? other : one) + slack;
            return low >= reach || high <= -reach ? NEVER : low > -reach && high < reach ? ALWAYS : UNKNOWN;
        }

        Verdict and(Verdict other) {
            return this == NEVER || other == NEVER ? NEVER : this == ALWAYS ? other : UNKNOWN;
        }

        Verdict not() {
            return this == ALWAYS ? NEVER : this == NEVER ? ALWAYS : UNKNOWN;
        }
    }

    /** Takes half-open spans in time order. Neighbours may touch. */
    interface Spans {
        void add(long start, long end);
    }

    abstract S sampleAt(long time);

    /**
     * For all times from one sample to the other. For a sample and itself, with 0 microseconds, it is never unknown.
     */
    abstract Verdict between(S one, S other, long micros);

    /** Over the microseconds from {@code first} to {@code last}, both included. */
    final void search(long first, S atFirst, long last, S atLast, Spans found) {
        if (!halve(first, atFirst, last, atLast, found, true) && between(atLast, atLast, 0) == Verdict.ALWAYS) {
            found.add(last, last + 1);
        }
    }

    /** Reports up to but not including {@code last}, unless it may and can include that; returns whether it has. */
    private boolean halve(long first, S atFirst, long last, S atLast, Spans found, boolean withLast) {
        Verdict verdict = between(atFirst, atLast, last - first);
        if (verdict == Verdict.ALWAYS) {
            found.add(first, withLast ? last + 1 : last);
        }
        if (verdict != Verdict.UNKNOWN) {
            return withLast;
        }
        if (last - first == 1) {
            if (between(atFirst, atFirst, 0) == Verdict.ALWAYS) {
                found.add(first, last);
            }
            return false;
        }
        long middle = first + (last - first) / 2;
        S atMiddle = sampleAt(middle);
        halve(first, atFirst, middle, atMiddle, found, false);
        return halve(middle, atMiddle, last, atLast, found, withLast);
    }

    /** The slack to judge with. */
    static double effective(double slack, long micros) {
        return micros == 0 || slack < SETTLED ? 0 : slack;
    }
}
