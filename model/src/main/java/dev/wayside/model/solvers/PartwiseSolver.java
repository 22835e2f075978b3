package dev.wayside.model.solvers;

import java.util.Comparator;
import java.util.List;

/** Solves each independent part with an algorithm, and shares a budget of steps among the parts by their size. */
final class PartwiseSolver implements Solver {
    /** Solves one part in about the given number of steps. */
    interface Algorithm {
        Activity solve(Instance instance, Rules rules, Budget budget);
    }

    private final Algorithm algorithm;
    private final long steps;

    PartwiseSolver(Algorithm algorithm, long steps) {
        this.algorithm = algorithm;
        this.steps = steps;
    }

    @Override
    public Activity solve(Instance instance, Rules rules) {
        Activity whole = new Activity(instance.size);
        solveParts(Parts.split(instance, rules), whole);
        return whole;
    }

    void solveParts(List<Part> parts, Activity whole) {
        // Small parts first: what they do not need goes to the large ones.
        parts.sort(Comparator.comparingInt(Part::intervals));
        long intervalsLeft = 0;
        for (Part part : parts) {
            intervalsLeft += part.intervals();
        }
        long stepsLeft = steps;
        whole.setOptimal(true);
        for (Part part : parts) {
            Budget budget = new Budget(Math.max(0, stepsLeft) / intervalsLeft * part.intervals());
            Activity solution = part.intervals() == 1 && !part.rules().capped()
                    ? alone(part.instance())
                    : algorithm.solve(part.instance(), part.rules(), budget);
            part.copyInto(whole, solution);
            whole.setOptimal(whole.isOptimal() && solution.isOptimal());
            stepsLeft -= budget.spent();
            intervalsLeft -= part.intervals();
        }
    }

    private static Activity alone(Instance instance) {
        Activity activity = new Activity(1);
        if (instance.status[0] != Status.WAITING) {
            activity.show(0, instance.start[0], instance.end[0]);
        }
        activity.setOptimal(true);
        return activity;
    }
}
