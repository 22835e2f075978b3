package dev.wayside.model.geometry;

/**
 * Taylor series for angles up to half of {@link Arc#MAX_TURN}, exact to rounding there. They are several times as quick
 * as {@code StrictMath}, and as portable.
 */
final class SmallAngles {
    private static final int TERMS = 10;
    private static final double[] SINC = coefficients(1);
    private static final double[] COS = coefficients(0);

    private SmallAngles() {}

    /** The sine over the angle. */
    static double sinc(double angle) {
        return sum(SINC, angle * angle);
    }

    static double cos(double angle) {
        return sum(COS, angle * angle);
    }

    private static double sum(double[] coefficients, double square) {
        double sum = 0;
        for (int i = TERMS - 1; i >= 0; i--) {
            sum = sum * square + coefficients[i];
        }
        return sum;
    }

    private static double[] coefficients(int offset) {
        double[] all = new double[TERMS];
        all[0] = 1;
        for (int i = 1; i < TERMS; i++) {
            all[i] = -all[i - 1] / ((2.0 * i + offset - 1) * (2.0 * i + offset));
        }
        return all;
    }
}
