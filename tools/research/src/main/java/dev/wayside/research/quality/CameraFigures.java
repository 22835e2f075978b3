package dev.wayside.research.quality;

import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.Angles;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.roads.RoadGraph;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Rejection;
import dev.wayside.model.smoothing.Route;
import dev.wayside.research.contest.Quartiles;
import dev.wayside.research.simulate.SimulatedDrive.Truth;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How close and how calm the live camera is. Angles are degrees, and a figure that the drive cannot give is NaN.
 *
 * @param offset the 95th percentile of the metres from the truth, or from the fixes if there is no truth
 * @param bearingError the 95th percentile while the vehicle moves
 * @param turningRatio the camera's turning over the vehicle's
 * @param peakTurnRate degrees a second
 */
public record CameraFigures(
        double offset,
        double bearingError,
        double turning,
        double turningRatio,
        double turningStanding,
        double peakTurnRate) {
    static final Duration LEAD = Duration.ofSeconds(2);

    private static final double MOVING_METRES_PER_SECOND = 3;
    private static final double STANDING_METRES_PER_SECOND = 0.2;

    public static CameraFigures of(TestDrive drive, Consumer<Rejection> rejections) {
        return of(drive, View.DEFAULT, Route.NONE, RoadGraph.NONE, rejections);
    }

    /** Of a camera that is published two seconds ahead. Only that depends on a route or on roads. */
    public static CameraFigures leading(TestDrive drive, Route route, RoadGraph roads) {
        return of(drive, View.builder().lead(LEAD).build(), route, roads, rejection -> {});
    }

    private static CameraFigures of(
            TestDrive drive, View view, Route route, RoadGraph roads, Consumer<Rejection> rejections) {
        Engine engine = new Engine(
                LabelIndex.of(List.of()), roads, Options.builder().view(view).build());
        List<Arc> arcs = new ArrayList<>();
        for (TripRecord record : drive.replay(engine, route, rejections)) {
            if (record instanceof TripRecord.Camera camera) {
                arcs.add(camera.arc());
            }
        }
        return of(arcs, drive.truth().isEmpty() ? positions(drive.fixes()) : drive.truth());
    }

    static CameraFigures of(List<Arc> arcs, List<Truth> truth) {
        NavigableMap<Long, Arc> byStart = new TreeMap<>();
        double turning = 0;
        double peak = 0;
        for (Arc arc : arcs) {
            byStart.put(arc.start(), arc);
            turning += degrees(arc.turn());
            peak = Math.max(peak, degrees(arc.turn()) / Micros.toSeconds(arc.end() - arc.start()));
        }
        List<Double> offsets = new ArrayList<>();
        List<Double> bearingErrors = new ArrayList<>();
        double trueTurning = 0;
        double standing = 0;
        Truth before = null;
        Pose cameraBefore = null;
        for (Truth now : truth) {
            Pose camera = poseAt(byStart, now.time());
            if (camera == null) {
                continue;
            }
            Pose real = now.pose();
            offsets.add(StrictMath.hypot(Mercator.wrap(camera.x() - real.x()), camera.y() - real.y())
                    / Mercator.scale(real.y()));
            if (now.speed() > MOVING_METRES_PER_SECOND) {
                bearingErrors.add(angle(camera, real));
            }
            if (before != null && cameraBefore != null) {
                trueTurning += angle(before.pose(), real);
                if (Math.max(before.speed(), now.speed()) < STANDING_METRES_PER_SECOND) {
                    standing += angle(cameraBefore, camera);
                }
            }
            before = now;
            cameraBefore = camera;
        }
        return new CameraFigures(
                p95(offsets),
                p95(bearingErrors),
                turning,
                trueTurning > 0 ? turning / trueTurning : Double.NaN,
                before == null || Double.isNaN(before.speed()) ? Double.NaN : standing,
                peak);
    }

    private static List<Truth> positions(List<Fix> fixes) {
        return fixes.stream()
                .map(fix -> new Truth(
                        fix.time(), new Pose(Mercator.x(fix.lon()), Mercator.y(fix.lat()), Double.NaN), Double.NaN))
                .toList();
    }

    /** Null outside the trips. */
    private static @Nullable Pose poseAt(NavigableMap<Long, Arc> byStart, long time) {
        Map.Entry<Long, Arc> last = byStart.floorEntry(time);
        return last == null || last.getValue().end() < time
                ? null
                : last.getValue().poseAt(time);
    }

    private static double angle(Pose one, Pose other) {
        return degrees(Angles.wrap(one.bearing() - other.bearing()));
    }

    private static double degrees(double radians) {
        return Math.toDegrees(Math.abs(radians));
    }

    private static double p95(List<Double> sample) {
        double[] sorted =
                sample.stream().mapToDouble(Double::doubleValue).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : Quartiles.at(sorted, 0.95);
    }
}
