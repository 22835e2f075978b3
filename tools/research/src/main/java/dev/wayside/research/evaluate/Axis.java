package dev.wayside.research.evaluate;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A chart's vertical axis: its ticks, evenly spaced from the bottom to the top, and where a value lies between them.
 */
record Axis(List<String> ticks, DoubleUnaryOperator height) {
    private static final int[] PERCENT_STEPS = {1, 2, 5, 10, 20};
    private static final int MAX_STEPS = 6;
    private static final double LEAST_MILLIS = 0.001;

    /** Logarithmic, over whole powers of ten. */
    static Axis ofMillis(double min, double max) {
        int low = (int) Math.floor(exponent(min));
        int high = Math.max(low + 1, (int) Math.ceil(exponent(max)));
        List<String> ticks = IntStream.rangeClosed(low, high)
                .mapToObj(power -> power < 3 ? powerOfTen(power) + " ms" : powerOfTen(power - 3) + " s")
                .toList();
        return new Axis(ticks, millis -> (exponent(millis) - low) / (high - low));
    }

    /** Linear, from a round percentage at or below {@code min} up to 100%. */
    static Axis ofShares(double min) {
        double span = Math.max(1, 100 - 100 * min);
        int step = IntStream.of(PERCENT_STEPS)
                .filter(size -> size * MAX_STEPS >= span)
                .findFirst()
                .orElseThrow();
        int steps = (int) Math.ceil(span / step);
        int low = 100 - steps * step;
        List<String> ticks = IntStream.rangeClosed(0, steps)
                .mapToObj(i -> (low + i * step) + "%")
                .toList();
        return new Axis(ticks, share -> (100 * share - low) / (100 - low));
    }

    private static double exponent(double millis) {
        return StrictMath.log10(Math.max(LEAST_MILLIS, millis));
    }

    private static String powerOfTen(int power) {
        return BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString();
    }
}
