package dev.wayside.cli.research;

import dev.wayside.cli.terminal.Progress;
import dev.wayside.cli.terminal.Terminal;
import dev.wayside.connectors.InputException;
import dev.wayside.model.solvers.Instance;
import dev.wayside.model.solvers.Rules;
import dev.wayside.research.contest.Contest;
import dev.wayside.research.contest.Contestant;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that compare solvers. */
public final class ContestOptions {
    /** With its own budget, {@code dp} would spend seconds on each of hundreds of instances that it cannot finish. */
    private static final long DEFAULT_DP_STEPS = 100_000_000;

    @Option(
            names = "--solvers",
            split = ",",
            paramLabel = "NAME",
            description = "Which of greedy, search, dp and auto to compare. Default: all. ilp always runs, since it "
                    + "gives the optimum.")
    @Nullable
    List<Contestant> solvers;

    @Option(names = "--max-labels", paramLabel = "K", description = "The most labels shown at once. Default: no cap.")
    int cap = Rules.NO_CAP;

    @Option(names = "--time-limit", paramLabel = "D", description = "The time for ilp on one instance. Default: 10s.")
    Duration timeLimit = Duration.ofSeconds(10);

    @Option(
            names = "--dp-steps",
            paramLabel = "N",
            description = "The budget of dp on one instance. Default: " + DEFAULT_DP_STEPS + ".")
    long dpSteps = DEFAULT_DP_STEPS;

    /** Throws an {@link InputException} if an option is out of range. */
    public Contest toContest() {
        OptionChecks.requireBetween("--max-labels", cap, 0, Rules.NO_CAP);
        OptionChecks.requireBetween("--dp-steps", dpSteps, 0, 1_000_000_000_000L);
        if (timeLimit.toMillis() < 1 || timeLimit.compareTo(Duration.ofDays(1)) > 0) {
            throw new InputException("--time-limit must be between 1ms and 24h");
        }
        Set<Contestant> chosen = EnumSet.of(Contestant.ILP);
        chosen.addAll(solvers == null ? EnumSet.allOf(Contestant.class) : solvers);
        return new Contest(List.copyOf(chosen), cap, timeLimit, dpSteps);
    }

    static void warmUp(Contest contest, List<Instance> instances, Terminal terminal) {
        try (Progress progress = terminal.progress("Warming up", "instances", instances.size())) {
            contest.warmUp(instances, () -> progress.advance(1));
        }
    }
}
