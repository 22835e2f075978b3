package dev.wayside.model.smoothing;

import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.PathBuilder;
import dev.wayside.model.geometry.Pose;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A scripted true path near the equator, where a map metre is a metre, and a receiver that reports it. */
final class Journey {
    private final List<Arc> truth = new ArrayList<>();
    private final PathBuilder path = new PathBuilder(truth, 0, new Pose(1_000_000, 1000, 1));

    Journey go(double seconds, double speed, double turnDegrees) {
        path.add(seconds, Math.toRadians(turnDegrees), speed * seconds);
        return this;
    }

    /** Four blocks with a corner after each, left and right in turn. */
    Journey zigzag(double blockSeconds, double speed, double cornerSeconds) {
        for (int i = 0; i < 4; i++) {
            go(blockSeconds, speed, 0).go(cornerSeconds, speed, i % 2 == 0 ? 90 : -90);
        }
        return go(blockSeconds, speed, 0);
    }

    List<Arc> truth() {
        return truth;
    }

    /** With the given standard deviation of slow drift on each axis, and a quarter of it as jitter. */
    List<Fix> fixes(double everySeconds, double drift, long seed) {
        Random random = new Random(seed);
        double kept = Math.exp(-everySeconds / 30);
        double east = drift * random.nextGaussian();
        double north = drift * random.nextGaussian();
        List<Fix> fixes = new ArrayList<>();
        for (long time = 0; time <= path.time(); time += Micros.ofSeconds(everySeconds)) {
            east = kept * east + drift * Math.sqrt(1 - kept * kept) * random.nextGaussian();
            north = kept * north + drift * Math.sqrt(1 - kept * kept) * random.nextGaussian();
            Pose pose = poseAt(truth, time);
            fixes.add(Fix.of(
                    time,
                    Mercator.lon(pose.x() + east + drift / 4 * random.nextGaussian()),
                    Mercator.lat(pose.y() + north + drift / 4 * random.nextGaussian())));
        }
        return fixes;
    }

    static Arc arcAt(List<Arc> arcs, long time) {
        return arcs.stream().filter(arc -> arc.end() >= time).findFirst().orElseThrow();
    }

    static Pose poseAt(List<Arc> arcs, long time) {
        return arcAt(arcs, time).poseAt(time);
    }

    long end() {
        return path.time();
    }
}
