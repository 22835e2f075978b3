package dev.wayside.model.geometry;

/**
 * Finds when two upright boxes overlap during one arc, in closed form. Presence is the case where one box is the
 * viewport.
 *
 * <p>The offset between the centres crosses each of four edges at the roots of a quadratic. Between two roots nothing
 * changes, so each piece is judged at its middle. A root that is lost or doubled in grazing contact therefore cannot
 * turn the answer inside out. An instance holds its last answer, and serves one thread.
 */
public final class BoxCrossings {
    /** Pixels of overlap that count as touching: more than rounding error, less than anyone can see. */
    public static final double TOUCH = 1e-6;

    private static final int MAX_ROOTS = 8;

    private final ArcProjection projection;
    private final double endWeight;
    private final double[] cuts = new double[MAX_ROOTS + 1];
    private final long[] times = new long[MAX_ROOTS + 2];
    private int cutCount;

    public BoxCrossings(ArcProjection projection) {
        this.projection = projection;
        endWeight = projection.endWeight();
    }

    /**
     * Returns the number of spans in which the paths are less than {@code reachX} and {@code reachY} apart. They are in
     * order, not empty and do not touch.
     */
    public int find(ScreenPath one, ScreenPath other, double reachX, double reachY) {
        double w = reachX - TOUCH;
        double x0 = one.x0() - other.x0();
        double x1 = one.x1() - other.x1();
        double x2 = one.x2() - other.x2();
        if (beyond(x0, x1, x2, w)) {
            return 0;
        }
        double h = reachY - TOUCH;
        double y0 = one.y0() - other.y0();
        double y1 = one.y1() - other.y1();
        double y2 = one.y2() - other.y2();
        if (beyond(y0, y1, y2, h)) {
            return 0;
        }
        if (within(x0, x1, x2, w) && within(y0, y1, y2, h)) {
            times[0] = projection.arc().start();
            times[1] = projection.arc().end();
            return 1;
        }
        cutCount = 0;
        cutAtZeros(x0 - w, x1 - w, x2 - w);
        cutAtZeros(x0 + w, x1 + w, x2 + w);
        cutAtZeros(y0 - h, y1 - h, y2 - h);
        cutAtZeros(y0 + h, y1 + h, y2 + h);
        cuts[cutCount++] = 1;
        int count = 0;
        double low = 0;
        for (int i = 0; i < cutCount; low = cuts[i++]) {
            double middle = (low + cuts[i]) / 2;
            if (Math.abs(valueAt(x0, x1, x2, middle)) < w && Math.abs(valueAt(y0, y1, y2, middle)) < h) {
                count = addSpan(count, low, cuts[i]);
            }
        }
        return count;
    }

    public ArcProjection projection() {
        return projection;
    }

    public long start(int span) {
        return times[2 * span];
    }

    public long end(int span) {
        return times[2 * span + 1];
    }

    private int addSpan(int count, double low, double high) {
        long start = low == 0 ? projection.arc().start() : projection.timeAt(low);
        long end = high == 1 ? projection.arc().end() : projection.timeAt(high);
        if (end <= start) {
            return count;
        }
        if (count > 0 && start <= end(count - 1)) {
            times[2 * count - 1] = end;
            return count;
        }
        times[2 * count] = start;
        times[2 * count + 1] = end;
        return count + 1;
    }

    private static boolean beyond(double p0, double p1, double p2, double reach) {
        return (p0 >= reach && p1 >= reach && p2 >= reach) || (p0 <= -reach && p1 <= -reach && p2 <= -reach);
    }

    private static boolean within(double p0, double p1, double p2, double reach) {
        return Math.abs(p0) < reach && Math.abs(p1) < reach && Math.abs(p2) < reach;
    }

    private double valueAt(double p0, double p1, double p2, double at) {
        double first = (1 - at) * (1 - at);
        double second = 2 * at * (1 - at);
        double third = at * at * endWeight;
        return (p0 * first + p1 * second + p2 * third) / (first + second + third);
    }

    private void cutAtZeros(double p0, double p1, double p2) {
        if (beyond(p0, p1, p2, 0)) {
            return;
        }
        double last = p2 * endWeight;
        double discriminant = p1 * p1 - p0 * last;
        if (discriminant > 0) {
            // This form of the two roots never subtracts nearly equal numbers.
            double halfSlope = p1 - p0;
            // Its sign flips with the paths' order, even at a slope of 0, so both orders give the same roots.
            double q = -(halfSlope + Math.copySign(Math.sqrt(discriminant), halfSlope == 0 ? p0 : halfSlope));
            cutAt(p0 / q);
            cutAt(q / (p0 - 2 * p1 + last));
        }
    }

    private void cutAt(double parameter) {
        if (parameter > 0 && parameter < 1) {
            int place = cutCount++;
            for (; place > 0 && cuts[place - 1] > parameter; place--) {
                cuts[place] = cuts[place - 1];
            }
            cuts[place] = parameter;
        }
    }
}
