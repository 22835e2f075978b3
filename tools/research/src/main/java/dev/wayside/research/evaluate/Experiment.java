package dev.wayside.research.evaluate;

import dev.wayside.connectors.InputException;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.intervals.Intervals;
import dev.wayside.model.intervals.OverloadException;
import dev.wayside.model.intervals.Presences;
import dev.wayside.model.planning.Situation;
import dev.wayside.model.solvers.Instance;
import dev.wayside.research.simulate.DriveSimulator;
import dev.wayside.research.simulate.RoadNetwork;
import dev.wayside.research.simulate.RoundedPath;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The instances of the paper's experiment: one for each path and scale. They depend only on the inputs and the seed.
 */
public final class Experiment {
    /** The speed scales every score alike, so it does not change a solver's share. */
    private static final double METRES_PER_SECOND = 10;

    /** An instance, and how many different labels come into view in it. */
    public record Sample(Instance instance, int labels) {}

    private final DriveSimulator paths;
    private final LabelIndex labels;
    private final double latitude;

    public Experiment(RoadNetwork roads, LabelIndex labels, long seed) {
        paths = new DriveSimulator(roads, seed);
        latitude = roads.middleLatitude();
        this.labels = labels;
    }

    public double zoom(Scale scale) {
        return scale.viewportAt(latitude).zoom();
    }

    /** Throws an {@link InputException} if more labels come into view than the engine's limit. */
    public Sample sample(int path, Scale scale) {
        List<Arc> arcs = RoundedPath.of(paths.route(path)).arcs(0, METRES_PER_SECOND);
        Intervals intervals;
        try {
            intervals = Intervals.along(arcs, labels, scale.viewportAt(latitude));
        } catch (OverloadException e) {
            throw new InputException("path " + path + " at " + scale + ": " + e.getMessage());
        }
        Presences presences = intervals.presences();
        return new Sample(
                Situation.inHindsight(intervals, label -> labels.style(label).weight())
                        .toInstance(),
                (int) IntStream.range(0, presences.size())
                        .map(presences::label)
                        .distinct()
                        .count());
    }
}
