package dev.wayside.research.contest;

import dev.wayside.connectors.files.Messages;
import dev.wayside.model.solvers.Activity;
import dev.wayside.model.solvers.ActivityModel;
import dev.wayside.model.solvers.Instance;
import dev.wayside.model.solvers.Rules;
import dev.wayside.model.solvers.Solver;
import dev.wayside.model.solvers.SolverKind;
import dev.wayside.research.ilp.IlpSolver;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/**
 * Times solvers on the same instance, one after the other, and measures them against the bound of {@code ilp}.
 *
 * @param solvers they include {@code ilp}
 */
public record Contest(List<Contestant> solvers, int cap, Duration timeLimit, long dpSteps) {
    private static final int WARM_UP_ROUNDS = 3;
    private static final Duration ILP_WARM_UP = Duration.ofMillis(500);

    private record Timed<T>(T result, double millis) {
        static <T> Timed<T> of(Supplier<T> work) {
            long start = System.nanoTime();
            T result = work.get();
            return new Timed<>(result, (System.nanoTime() - start) / 1e6);
        }
    }

    /** Lets the JVM compile the solvers and load the native library, so that no timed run pays for that. */
    public void warmUp(List<Instance> instances, Runnable afterEach) {
        Duration brief = Collections.min(List.of(timeLimit, ILP_WARM_UP));
        Contest rehearsal = new Contest(solvers, cap, brief, dpSteps);

        for (Instance instance : instances) {
            for (ActivityModel model : ActivityModel.values()) {
                for (Contestant solver : solvers) {
                    for (int left = solver == Contestant.ILP ? 1 : WARM_UP_ROUNDS; left > 0; left--) {
                        rehearsal.solverOf(solver).solve(instance, Rules.of(model, cap));
                    }
                }
            }
            afterEach.run();
        }
    }

    /** One outcome for each of {@link #solvers}, in their order. */
    public List<Outcome> run(Instance instance, ActivityModel model) {
        Rules rules = Rules.of(model, cap);
        var exact = Timed.of(() -> new IlpSolver(timeLimit).solveWithBound(instance, rules));
        List<Outcome> outcomes = new ArrayList<>();
        for (Contestant solver : solvers) {
            Timed<Activity> run = solver == Contestant.ILP
                    ? new Timed<>(exact.result().activity(), exact.millis())
                    : Timed.of(() -> solverOf(solver).solve(instance, rules));
            Activity activity = run.result();
            outcomes.add(new Outcome(
                    solver, activity.score(instance), exact.result().bound(), activity.isOptimal(), run.millis()));
        }
        return outcomes;
    }

    /** The settings that a reader of the results needs to know. */
    public String conditions() {
        return (cap == Rules.NO_CAP ? "no cap" : "at most " + Messages.count(cap, "label", "labels") + " at once")
                + (solvers.contains(Contestant.DP) ? "; dp has " + Messages.count(dpSteps, "step", "steps") : "")
                + "; ilp has "
                + BigDecimal.valueOf(timeLimit.toMillis(), 3)
                        .stripTrailingZeros()
                        .toPlainString() + " s";
    }

    private Solver solverOf(Contestant solver) {
        return switch (solver) {
            case GREEDY -> SolverKind.GREEDY.solver();
            case SEARCH -> SolverKind.SEARCH.solver();
            case DP -> SolverKind.DP.solver(dpSteps);
            case AUTO -> SolverKind.AUTO.solver();
            case ILP -> new IlpSolver(timeLimit);
        };
    }
}
