package dev.wayside.model.planning;

import dev.wayside.model.geometry.Micros;
import dev.wayside.model.solvers.Rules;

/**
 * How a {@link DirectPlan} weighs the future against the present. The values were fitted to simulated drives in five
 * towns.
 *
 * @param displacing a newcomer must be worth this many times the labels that it displaces, since those are used up
 * @param laterShare of the worth of a later gap, for which a label could save its show; it may never come
 * @param lossShare of the remaining worth of a label that it is expected to run into
 * @param doubt microseconds; time that lies this far ahead counts a quarter as much as the present
 */
record Caution(double displacing, double laterShare, double lossShare, double doubt) {
    private static final Caution ONE_SHOW = new Caution(1.4, 0.7, 1, 35.0 * Micros.SECOND);

    /** A hidden label can come back, so little is final, and filling the screen now is what counts. */
    private static final Caution WITH_RETURNS = new Caution(1.05, 0.25, 0.65, 8.0 * Micros.SECOND);

    /** A refused label gets no second chance either. */
    private static final Caution NO_LATE_START = new Caution(1.15, 0, 1, ONE_SHOW.doubt);

    static Caution of(Situation facts, Rules rules) {
        return facts.returns() != null ? WITH_RETURNS : rules.model().allowsLateStart() ? ONE_SHOW : NO_LATE_START;
    }
}
