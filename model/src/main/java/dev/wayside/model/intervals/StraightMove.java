package dev.wayside.model.intervals;

/** When a point that moves straight is within a rectangle round the origin, in shares of its move. */
final class StraightMove {
    static final double NEVER = Double.POSITIVE_INFINITY;

    private StraightMove() {}

    /** 0 if it starts within. */
    @SuppressWarnings("ShortCircuitBoolean") // The outcome is too random for a branch predictor.
    static double entry(double x0, double y0, double x1, double y1, double reachX, double reachY) {
        if ((y0 >= reachY & y1 >= reachY)
                | (y0 <= -reachY & y1 <= -reachY)
                | (x0 >= reachX & x1 >= reachX)
                | (x0 <= -reachX & x1 <= -reachX)) {
            return NEVER;
        }
        double share = Math.max(entry(x0, x1, reachX), entry(y0, y1, reachY));
        return share < exit(x0, y0, x1, y1, reachX, reachY) ? share : NEVER;
    }

    /** {@link #NEVER} if it ends within. */
    static double exit(double x0, double y0, double x1, double y1, double reachX, double reachY) {
        return Math.min(exit(x0, x1, reachX), exit(y0, y1, reachY));
    }

    private static double entry(double from, double to, double reach) {
        return Math.abs(from) < reach ? 0 : (Math.copySign(reach, from) - from) / (to - from);
    }

    private static double exit(double from, double to, double reach) {
        if (Math.abs(to) < reach) {
            return NEVER;
        }
        double edge = Math.copySign(reach, to);
        return from / edge >= 1 ? 0 : (edge - from) / (to - from);
    }

    /** The entry, or the exit of a point that starts within. */
    static double change(double x0, double y0, double x1, double y1, double reachX, double reachY) {
        return Math.abs(x0) < reachX && Math.abs(y0) < reachY
                ? exit(x0, y0, x1, y1, reachX, reachY)
                : entry(x0, y0, x1, y1, reachX, reachY);
    }

    /** When a value changes its sign. */
    static double zero(double from, double to) {
        return (from < 0) == (to < 0) ? NEVER : from / (from - to);
    }
}
