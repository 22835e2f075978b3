package dev.wayside.model.geometry;

/**
 * The functions that each fix calls dozens of times, as Taylor series that are exact to rounding. They use only
 * arithmetic, so they are as portable as {@code StrictMath}, whose versions are native calls in Java 17.
 */
public final class Series {
    private static final int TERMS = 12;
    private static final double[] ODD = inverseFactorials(1);
    private static final double[] EVEN = inverseFactorials(0);

    /** What {@code Math.PI} lacks of π. */
    private static final double REST_OF_PI = 1.2246467991473532e-16;

    private Series() {}

    /** For angles of a few turns. */
    public static double sin(double angle) {
        double halfTurns = Math.rint(angle * (1 / Math.PI));
        double rest = angle - halfTurns * Math.PI - halfTurns * REST_OF_PI;
        return signAfter(halfTurns) * rest * sinc(rest);
    }

    public static double cos(double angle) {
        double halfTurns = Math.rint(angle * (1 / Math.PI));
        double rest = angle - halfTurns * Math.PI - halfTurns * REST_OF_PI;
        return signAfter(halfTurns) * sum(EVEN, -rest * rest);
    }

    /** The sine over the angle, which is at most a right one. */
    static double sinc(double angle) {
        return sum(ODD, -angle * angle);
    }

    /** For the map's range, of about ±π. */
    static double cosh(double x) {
        double ofHalf = sum(EVEN, x * x / 4);
        return 2 * ofHalf * ofHalf - 1;
    }

    private static double signAfter(double halfTurns) {
        return (double) (1 - 2 * ((long) halfTurns & 1));
    }

    /** Estrin's scheme: unlike Horner's, its products need not wait for each other. */
    private static double sum(double[] c, double x) {
        double x2 = x * x;
        double x4 = x2 * x2;
        return c[0]
                + (c[1] * x
                        + (c[2] + c[3] * x) * x2
                        + (c[4] + c[5] * x + (c[6] + c[7] * x) * x2 + (c[8] + c[9] * x + (c[10] + c[11] * x) * x2) * x4)
                                * x4);
    }

    /** Of every second number from this one on. */
    private static double[] inverseFactorials(int first) {
        double[] all = new double[TERMS];
        all[0] = 1;
        for (int i = 1; i < TERMS; i++) {
            all[i] = all[i - 1] / ((2.0 * i + first - 1) * (2.0 * i + first));
        }
        return all;
    }
}
