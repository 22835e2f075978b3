package dev.wayside.model.intervals;

/**
 * Finds the microseconds of an arc in which a condition holds, by dividing time until bounds settle each piece.
 *
 * <p>The answer is the one that testing every microsecond would give, so no contact is too brief for it, and it does
 * not depend on where the search began. Bounds shrink with the square of a piece's length, so a graze costs about one
 * step for each halving. A plain crossing takes fewer, since time is cut where a straight move would cross.
 *
 * @param <S> what the condition needs to know of one time
 */
abstract class Subdivision<S> {
    /**
     * Pixels. Bounds this tight are rounding noise, so two ends that agree are believed. That limits the work on boxes
     * that slide along each other.
     */
    static final double SETTLED = 1e-8;

    /** From this depth on pieces are halved, which bounds the depth however poor the guesses are. */
    private static final int GUESSED_CUTS = 10;

    private static final double NEAR_END = 0.1;
    private static final double FURTHER_IN = 1.3;

    enum Verdict {
        ALWAYS,
        NEVER,
        UNKNOWN;

        /**
         * How far a value may stray beyond two samples. The slack is {@code M·h²/8} for an acceleration of at most
         * {@code M} over the time {@code h}. Its speed is then within {@code M·h/2} of the mean, so if it changes by
         * over four slacks it cannot turn round.
         */
        static double stray(double one, double other, double slack) {
            return Math.abs(one - other) > 4 * slack ? 0 : slack;
        }

        /** Of a value between two samples being less than {@code reach} from 0. */
        static Verdict within(double one, double other, double slack, double reach) {
            double stray = stray(one, other, slack);
            double low = (one < other ? one : other) - stray;
            double high = (one < other ? other : one) + stray;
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

    /**
     * The share of the time between two samples at which the condition seems to change, or over 1 if it seems not to.
     */
    abstract double likelyChange(S one, S other);

    /** Over the microseconds from {@code first} to {@code last}, both included. */
    final void search(long first, S atFirst, long last, S atLast, Spans found) {
        if (!divide(first, atFirst, last, atLast, found, true, 0) && between(atLast, atLast, 0) == Verdict.ALWAYS) {
            found.add(last, last + 1);
        }
    }

    /** Reports up to but not including {@code last}, unless it may and can include that; returns whether it has. */
    private boolean divide(long first, S atFirst, long last, S atLast, Spans found, boolean withLast, int depth) {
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
        long middle =
                first + cutOf(last - first, depth < GUESSED_CUTS ? likelyChange(atFirst, atLast) : StraightMove.NEVER);
        S atMiddle = sampleAt(middle);
        divide(first, atFirst, middle, atMiddle, found, false, depth + 1);
        return divide(middle, atMiddle, last, atLast, found, withLast, depth + 1);
    }

    /** Near an end it cuts a little further in, so that the change falls into the short piece. */
    private static long cutOf(long micros, double change) {
        double share = change;
        if (!(change <= 1)) {
            share = 0.5;
        } else if (change < NEAR_END) {
            share = FURTHER_IN * change;
        } else if (change > 1 - NEAR_END) {
            share = 1 - FURTHER_IN * (1 - change);
        }
        return Math.max(1, Math.min(micros - 1, Math.round(share * (double) micros)));
    }

    /** The slack to judge with. */
    static double effective(double slack, long micros) {
        return micros == 0 || slack < SETTLED ? 0 : slack;
    }
}
