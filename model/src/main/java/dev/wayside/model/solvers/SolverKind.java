package dev.wayside.model.solvers;

import java.util.List;

/** The solvers that need nothing but the model, and give the same answer on every machine. */
public enum SolverKind {
    /** The best of the other three on each independent part. */
    AUTO(AutoSolver::solve),
    /** The paper's greedy algorithms. They need no budget. */
    GREEDY(GreedySolver::solve),
    /** Local search from the greedy solution. */
    SEARCH(LocalSearch::solve),
    /** Dynamic programming: exact while its states fit the budget, and a beam search past that. */
    DP(SweepDp::solve);

    /** Some seconds of one core. */
    private static final long MAX_DEFAULT_STEPS = 2_000_000_000L;

    private static final long DEFAULT_STEPS_PER_INTERVAL = 2_500;
    private static final long MIN_DEFAULT_STEPS = 1_000_000;
    /** Under a small cap, this lets the sweep finish a short trip exactly. */
    private static final long MIN_CAPPED_STEPS = 200_000_000;

    @SuppressWarnings("ImmutableEnumChecker") // All four are static methods.
    private final PartwiseSolver.Algorithm algorithm;

    SolverKind(PartwiseSolver.Algorithm algorithm) {
        this.algorithm = algorithm;
    }

    /** With a budget that suits a whole trip: it grows with the instance, up to a limit. */
    public Solver solver() {
        return (instance, rules) -> {
            long least = rules.capped() ? MIN_CAPPED_STEPS : MIN_DEFAULT_STEPS;
            long steps = Math.min(MAX_DEFAULT_STEPS, least + DEFAULT_STEPS_PER_INTERVAL * instance.intervals());
            return solver(this == DP ? MAX_DEFAULT_STEPS : steps).solve(instance, rules);
        };
    }

    /** A step takes a few nanoseconds. Any budget, even 0, gives a valid answer. */
    public Solver solver(long steps) {
        return new PartwiseSolver(algorithm, steps);
    }

    /** Solves only some parts of an instance, and writes their solutions into one of the whole. It sorts the list. */
    public void solveParts(List<Part> parts, long steps, Activity whole) {
        new PartwiseSolver(algorithm, steps).solveParts(parts, whole);
    }
}
