package dev.wayside.research.simulate;

import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Route;
import dev.wayside.research.simulate.SimulatedDrive.Truth;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * Drives cars along shortest paths, and records them with a noisy receiver. A drive depends only on the roads, the seed
 * and its number, so asking for more drives changes none of the earlier ones. Threads may share a simulator.
 */
public final class DriveSimulator {
    private static final double DRIFT_METRES = 3;
    private static final double DRIFT_SECONDS = 30;
    private static final double JITTER_METRES = 0.7;

    private final RoadNetwork roads;
    private final long seed;

    public DriveSimulator(RoadNetwork roads, long seed) {
        this.roads = roads;
        this.seed = seed;
    }

    /** The drive of this number, with its first fix at {@code start} microseconds since the epoch. */
    public SimulatedDrive drive(int number, long start) {
        Random random = randomFor(number);
        return along(roads.randomShortestPath(random), start, random);
    }

    /** The path that the drive of this number follows. */
    public Route route(int number) {
        return roads.randomShortestPath(randomFor(number));
    }

    private Random randomFor(int number) {
        // Random's sequence is the same on every JVM, but close seeds begin alike unless they are scrambled.
        return new Random(new SplittableRandom(new SplittableRandom(seed).nextLong() + number).nextLong());
    }

    /** A drive along any route that has a length. */
    public static SimulatedDrive along(Route route, long start, Random random) {
        List<Truth> truth = new Motion(RoundedPath.of(route), random).eachSecond(start);
        AxisError east = new AxisError(random);
        AxisError north = new AxisError(random);
        List<Fix> fixes = new ArrayList<>();
        for (Truth state : truth) {
            Pose pose = state.pose();
            double scale = Mercator.scale(pose.y());
            fixes.add(Fix.of(
                    state.time(),
                    rounded(Mercator.lon(pose.x() + scale * east.nextSecond())),
                    rounded(Mercator.lat(pose.y() + scale * north.nextSecond()))));
        }
        return new SimulatedDrive(route, List.copyOf(truth), List.copyOf(fixes));
    }

    /** To the seven decimals of the files, so that a drive is the same whether it is read back or used directly. */
    private static double rounded(double degrees) {
        return Math.rint(degrees * 1e7) / 1e7;
    }

    /** A first-order Gauss-Markov drift plus white jitter, in metres on the ground. */
    private static final class AxisError {
        private static final double MEMORY = StrictMath.exp(-1 / DRIFT_SECONDS);

        private final Random random;
        private double drift;

        AxisError(Random random) {
            this.random = random;
            drift = DRIFT_METRES * random.nextGaussian();
        }

        double nextSecond() {
            drift = MEMORY * drift + DRIFT_METRES * Math.sqrt(1 - MEMORY * MEMORY) * random.nextGaussian();
            return drift + JITTER_METRES * random.nextGaussian();
        }
    }
}
