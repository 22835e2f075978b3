package dev.wayside.research.contest;

/**
 * How one solver did on one instance.
 *
 * @param bound the optimum, or the upper bound that {@code ilp} had proven when its time ran out
 * @param optimal whether this solver proved its own answer optimal
 */
public record Outcome(Contestant solver, double score, double bound, boolean optimal, double millis) {
    /** Where nothing can score, every answer is the best one. */
    public double share() {
        return bound > 0 ? score / bound : 1;
    }

    public boolean timedOut() {
        return solver == Contestant.ILP && !optimal;
    }
}
