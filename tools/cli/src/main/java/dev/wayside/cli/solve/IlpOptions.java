package dev.wayside.cli.solve;

import dev.wayside.cli.terminal.Terminal;
import dev.wayside.job.SolverOptions;
import dev.wayside.model.solvers.Instance;
import dev.wayside.model.solvers.Rules;
import dev.wayside.research.ilp.IlpSolver;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a command runs {@code --solver ilp}. */
public final class IlpOptions {
    private static final Duration DEFAULT_LIMIT = Duration.ofMinutes(1);

    @Option(
            names = "--time-limit",
            paramLabel = "D",
            description = "The time that ilp has for one instance or trip, such as 30s or 5m (default: 1m).")
    private @Nullable Duration timeLimit;

    public void warnIfUnused(SolverOptions solving, Terminal terminal) {
        if (timeLimit != null && !solving.wantsIlp()) {
            terminal.warn("--time-limit has no effect without --solver ilp");
        }
    }

    /** Warns if the answer is not proven. */
    public IlpSolver.Result solve(Instance instance, Rules rules, Terminal terminal) {
        IlpSolver.Result result =
                new IlpSolver(timeLimit == null ? DEFAULT_LIMIT : timeLimit).solveWithBound(instance, rules);
        if (!result.activity().isOptimal()) {
            double share = result.bound() > 0 ? result.activity().score(instance) / result.bound() : 1;
            terminal.warn(String.format(
                    Locale.ROOT,
                    "ilp reached its limit of time or size without a proof; the score is %.2f%% of the bound",
                    100 * share));
        }
        return result;
    }
}
