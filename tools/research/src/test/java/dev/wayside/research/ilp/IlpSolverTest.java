package dev.wayside.research.ilp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wayside.model.solvers.ActivityModel;
import dev.wayside.model.solvers.BruteForce;
import dev.wayside.model.solvers.Instance;
import dev.wayside.model.solvers.RandomInstances;
import dev.wayside.model.solvers.Rules;
import dev.wayside.model.solvers.SolverKind;
import dev.wayside.model.solvers.Status;
import dev.wayside.model.solvers.Validity;
import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IlpSolverTest {
    private static final IlpSolver ILP = new IlpSolver(Duration.ofMinutes(5));

    @ParameterizedTest
    @CsvSource({"1, 0, 1, 0", "1, 0, 1, 3", "1e6, 1.7e15, 1e12, 0", "1e-9, 0, 1e-9, 0", "1, -1e15, 1, 0"})
    void equalsBruteForceAtAnyScale(double unit, double offset, double weightUnit, double minShown) {
        Random random = new Random(Double.hashCode(unit + offset + minShown));
        for (int round = 0; round < 150; round++) {
            Instance instance = scaled(RandomInstances.hindsight(random, 6, 10), unit, offset, weightUnit);
            Rules drawn = RandomInstances.rules(random);
            Rules rules = new Rules(drawn.model(), drawn.cap(), minShown);
            IlpSolver.Result result = ILP.solveWithBound(instance, rules);

            assertThat(Validity.faults(instance, rules, result.activity())).isEmpty();
            assertThat(result.activity().isOptimal()).isTrue();
            assertThat(result.activity().score(instance))
                    .as("round %d, %s", round, rules)
                    .isCloseTo(BruteForce.optimum(instance, rules), within(1e-6 * unit * weightUnit))
                    .isEqualTo(result.bound());
        }
    }

    @Test
    void outOfTimeItIsAsGoodAsAutoAndClaimsNoProof() {
        Instance instance = RandomInstances.hindsight(new Random(1), 40, 30);
        Rules rules = Rules.of(ActivityModel.AM3, Rules.NO_CAP);
        IlpSolver.Result result = new IlpSolver(Duration.ZERO).solveWithBound(instance, rules);

        assertThat(Validity.faults(instance, rules, result.activity())).isEmpty();
        assertThat(result.activity().isOptimal()).isFalse();
        assertThat(result.activity().score(instance))
                .isGreaterThanOrEqualTo(
                        SolverKind.AUTO.solver().solve(instance, rules).score(instance));
        assertThat(result.bound())
                .isFinite()
                .isGreaterThanOrEqualTo(ILP.solve(instance, rules).score(instance));
    }

    private static Instance scaled(Instance plain, double unit, double offset, double weightUnit) {
        Instance.Builder builder = Instance.builder(0, 0);
        for (int p = 0; p < plain.size(); p++) {
            builder.addPresence(
                    offset + unit * plain.start(p),
                    offset + unit * plain.end(p),
                    weightUnit * plain.weight(p),
                    Status.FRESH);
            for (int e = plain.firstEdge(p); e < plain.firstEdge(p + 1); e++) {
                if (plain.rival(e) < p) {
                    builder.addConflict(
                            p,
                            plain.rival(e),
                            offset + unit * plain.conflictStart(e),
                            offset + unit * plain.conflictEnd(e));
                }
            }
        }
        return builder.build();
    }
}
