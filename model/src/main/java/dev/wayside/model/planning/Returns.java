package dev.wayside.model.planning;

import dev.wayside.model.geometry.Micros;
import dev.wayside.model.solvers.Rules;

/**
 * The terms on which labels may appear wherever they fit, in microseconds.
 *
 * @param after the least time that a hidden label stays hidden
 * @param standing whether the camera stands, so that whatever fits now goes on fitting
 */
public record Returns(double after, boolean standing) {
    /** Microseconds for which a label that comes back must be expected to stay. */
    public static double leastStay(Rules rules) {
        return Math.max(2.0 * Micros.SECOND, rules.minShown());
    }

    /** Never the very instant at which the label was hidden. */
    double endOfWait(double hiddenAt) {
        return hiddenAt + Math.max(1, after);
    }
}
