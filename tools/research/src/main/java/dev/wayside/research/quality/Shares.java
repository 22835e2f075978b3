package dev.wayside.research.quality;

import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.planning.Planner;
import dev.wayside.model.roads.RoadGraph;
import dev.wayside.model.smoothing.Route;
import dev.wayside.research.ilp.IlpSolver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Each mode's score on one drive, as a share of the bound that the integer program proves in hindsight.
 *
 * @param byMode lacks the modes that do not suit the drive, and all of them if there is nothing to show
 * @param proven whether the bound is the optimum itself
 */
public record Shares(Map<Mode, Double> byMode, boolean proven) {
    public static Shares of(TestDrive drive, LabelIndex labels, View view, Duration timeLimit) {
        List<IlpSolver.Result> trips = new ArrayList<>();
        Planner prover = Planner.whole((instance, rules) -> {
            IlpSolver.Result result = new IlpSolver(timeLimit).solveWithBound(instance, rules);
            trips.add(result);
            return result.activity();
        });
        Options hindsight = Options.builder()
                .view(view)
                .minShown(Duration.ZERO)
                .hindsight(true)
                .build();
        drive.replay(new Engine(labels, RoadGraph.NONE, hindsight, prover), Route.NONE, Mode::failIfRefused);
        double bound = trips.stream().mapToDouble(IlpSolver.Result::bound).sum() / Micros.SECOND;

        Map<Mode, Double> byMode = new EnumMap<>(Mode.class);
        for (Mode mode : Mode.STRICT) {
            if (bound > 0 && mode.suits(drive)) {
                byMode.put(mode, mode.replay(drive, labels, view, Duration.ZERO).score() / bound);
            }
        }
        return new Shares(
                byMode, trips.stream().allMatch(trip -> trip.activity().isOptimal()));
    }

    /** Over the proven drives that have the mode, or NaN without one. An open bound can be several times too high. */
    static double mean(List<Shares> drives, Mode mode) {
        return drives.stream()
                .filter(Shares::proven)
                .map(drive -> drive.byMode().get(mode))
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(Double.NaN);
    }
}
