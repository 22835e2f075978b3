package dev.wayside.research.contest;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleFunction;

/** The spread of a sample. A quartile between two values is interpolated, as R and NumPy do by default. */
public record Quartiles(double min, double lower, double median, double upper, double max, double mean) {
    /** The sample must not be empty. */
    public static <T> Quartiles of(Collection<T> sample, ToDoubleFunction<T> measure) {
        double[] sorted = sample.stream().mapToDouble(measure).sorted().toArray();
        return new Quartiles(
                at(sorted, 0),
                at(sorted, 0.25),
                at(sorted, 0.5),
                at(sorted, 0.75),
                at(sorted, 1),
                Arrays.stream(sorted).sum() / sorted.length);
    }

    public static double at(double[] sorted, double share) {
        double place = share * (sorted.length - 1);
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[(int) Math.ceil(place)] - sorted[below]);
    }
}
