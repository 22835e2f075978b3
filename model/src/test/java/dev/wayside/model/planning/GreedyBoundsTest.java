package dev.wayside.model.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.intervals.Intervals;
import dev.wayside.model.solvers.Activity;
import dev.wayside.model.solvers.ActivityModel;
import dev.wayside.model.solvers.Instance;
import dev.wayside.model.solvers.Rules;
import dev.wayside.model.solvers.SolverKind;
import dev.wayside.model.solvers.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's theorems on unit squares of equal weight, against the exact optimum. */
class GreedyBoundsTest {
    private static final int SIDE = 40;

    @ParameterizedTest
    @CsvSource({"AM1,3", "AM2,2", "AM3,1"})
    void greedyStaysWithinThePapersFactors(ActivityModel model, int factor) {
        double worst = 1;
        for (int seed = 0; seed < 60; seed++) {
            Instance instance = unitSquares(new Random(seed));
            for (int cap : new int[] {1, 2, 3, Rules.NO_CAP}) {
                Rules rules = Rules.of(model, cap);
                Activity best = SolverKind.DP.solver().solve(instance, rules);
                assertThat(best.isOptimal()).isTrue();
                double ratio = best.score(instance)
                        / SolverKind.GREEDY.solver().solve(instance, rules).score(instance);
                assertThat(ratio)
                        .as("seed %d, cap %d", seed, cap)
                        .isBetween(1.0, rules.capped() ? Math.min(3.0 + factor * cap, 3 + 8 * factor) : 8.0 * factor);
                worst = Math.max(worst, ratio);
            }
        }
        assertThat(worst).as("the instances are hard enough for greedy to lose").isGreaterThan(1.1);
    }

    /** One square that a turn sweeps across a ring of others, which is the shape of the paper's worst case. */
    @Test
    void aRingRoundTheChosenSquareCostsAConstantFactor() {
        double side = SIDE * Viewport.DEFAULT.metresPerPixel();
        List<Label> labels = new ArrayList<>();

        labels.add(square(0, 0, 0));
        for (int i = 0; i < 4; i++) {
            labels.add(square(i + 1, 1.2 * side * Math.sin(i * Math.PI / 2), 1.2 * side * Math.cos(i * Math.PI / 2)));
        }
        Instance ring = instanceOf(labels, List.of(new Arc(0, Micros.SECOND, new Pose(0, 0, 0), Math.PI / 2, 0)));
        // The centre comes a microsecond early, so that greedy takes it.
        Instance.Builder builder = Instance.builder(5, 4);
        for (int p = 0; p < 5; p++) {
            boolean centre = ring.firstEdge(p + 1) - ring.firstEdge(p) == 4;
            builder.addPresence(centre ? -1 : 0, Micros.SECOND, 1, Status.FRESH);
            for (int e = ring.firstEdge(p); centre && e < ring.firstEdge(p + 1); e++) {
                builder.addConflict(p, ring.rival(e), ring.conflictStart(e), ring.conflictEnd(e));
            }
        }
        Instance instance = builder.build();
        Rules rules = Rules.of(ActivityModel.AM1, Rules.NO_CAP);
        assertThat(ring.conflictCount()).isEqualTo(4);
        assertThat(SolverKind.DP.solver().solve(instance, rules).score(instance)
                        / SolverKind.GREEDY.solver().solve(instance, rules).score(instance))
                .isCloseTo(4, within(1e-3));
    }

    private static Instance unitSquares(Random random) {
        List<Arc> path = new ArrayList<>();
        Pose pose = new Pose(0, -150, 0);
        for (int i = 0; i < 4; i++) {
            path.add(new Arc(i * Micros.SECOND, (i + 1) * Micros.SECOND, pose, 2 * random.nextDouble() - 1, 80));
            pose = path.get(i).to();
        }
        return instanceOf(
                IntStream.range(0, 10)
                        .mapToObj(i -> square(i, 45 * random.nextGaussian(), 45 * random.nextGaussian()))
                        .toList(),
                path);
    }

    private static Label square(int number, double x, double y) {
        return Label.of("s" + number, "", Mercator.lon(x), Mercator.lat(y), SIDE, SIDE, 1);
    }

    private static Instance instanceOf(List<Label> labels, List<Arc> path) {
        return Situation.inHindsight(
                        Intervals.along(path, LabelIndex.of(labels), Viewport.of(240, 160, 16)), label -> 1)
                .toInstance();
    }
}
