package dev.wayside.model.smoothing;

import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Angles;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.PathBuilder;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.Series;
import dev.wayside.model.geometry.Vectors;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

/**
 * Makes the arcs that take a camera to a target, within limits on its turning and its speed. A steering decides which.
 * Metres and speeds are on the ground.
 */
final class CameraDriver {
    /** Radians a second. Enough for a car's tightest corner, and slow enough for the eye to follow. */
    private static final double MAX_TURN_RATE = StrictMath.toRadians(75);

    /** A camera that has fallen behind goes at most this many times as fast as its targets, plus a little. */
    private static final double CATCH_UP_FACTOR = 1.5;

    private static final double CATCH_UP_SPEED = 3;

    /** While it is this far from its last target, the camera keeps the speed that it is allowed. */
    private static final double BEHIND_METRES = 60;

    /** How far an arc may swing out from the straight way to its target. */
    private static final double MAX_BULGE_METRES = 20;

    /** Within this angle a driving camera counts as facing its target, since it aims ahead of that. */
    private static final double FACING_ANGLE = StrictMath.toRadians(25);

    /** A target this far to the side is headed for straight, as across a long step, if there is time for a bend. */
    private static final double LEAP_METRES = 60;

    private static final double LEAST_BEND_SECONDS = 0.9;

    /** Between fixes further apart than this, a velocity says little about the way taken. */
    static final double SPARSE_SECONDS = 3.5;

    /** A long step that would miss by less needs no bend. */
    private static final double LEAST_MISS_METRES = 4;

    /** The time over which a high speed of the targets is forgotten. */
    private static final double PEAK_SECONDS = 4;

    private long time;
    private Pose pose;

    /** The last target, and the highest speed at which the targets have lately moved. */
    private double targetX;

    private double targetY;
    private double peakSpeed;

    /** For how long the target has been exactly where it is. */
    private double stoodSeconds;

    CameraDriver(long time, Pose pose) {
        this.time = time;
        this.pose = pose;
        targetX = pose.x();
        targetY = pose.y();
    }

    CameraDriver copy() {
        CameraDriver copy = new CameraDriver(time, pose);
        copy.targetX = targetX;
        copy.targetY = targetY;
        copy.peakSpeed = peakSpeed;
        copy.stoodSeconds = stoodSeconds;
        return copy;
    }

    long time() {
        return time;
    }

    Pose pose() {
        return pose;
    }

    /** Metres to either side of the line that the camera faces along. */
    double metresAside(Estimate target) {
        return Math.abs(distanceAlong(target, pose.bearing() + Math.PI / 2)) / Mercator.scale(pose.y());
    }

    /** Whether the target is too long after, or too far beside, the camera for one arc along its course. */
    boolean isLongStep(Estimate target) {
        double seconds = Micros.toSeconds(target.time() - time);
        return seconds > SPARSE_SECONDS || (seconds >= LEAST_BEND_SECONDS && metresAside(target) > LEAP_METRES);
    }

    double bearingTo(Estimate target) {
        return pose.bearing() + angleTo(target, pose);
    }

    /**
     * One arc with as much of the turn as the time allows, which ends level with the target. Returns the metres that it
     * advances.
     *
     * @param ahead with {@code behind}, the metres that the target may be from level without moving the camera
     */
    double drive(Estimate target, double wanted, double ahead, double behind, List<Arc> arcs) {
        PathBuilder path = new PathBuilder(arcs, time, pose);
        double scale = noteTarget(target);
        double seconds = Micros.toSeconds(target.time() - time);
        double limit = Math.min(Arc.MAX_TURN, MAX_TURN_RATE * seconds);
        double turn = Math.max(-limit, Math.min(limit, wanted));
        double along = distanceAlong(target, pose.bearing() + turn / 2);
        double chord = along < 0 && turn != wanted ? 0 : beyond(along, (along > 0 ? ahead : behind) * scale);
        chord = withinBulge(chord, target, turn / 2, FACING_ANGLE, scale);
        path.addUntil(
                target.time(),
                turn,
                withinSpeedLimit(turn == 0 ? chord : chord * (turn / 2) / Series.sin(turn / 2), seconds, scale));
        arrive(path);
        return chord / scale;
    }

    /** Returns the map's scale. */
    private double noteTarget(Estimate target) {
        double scale = Mercator.scale(pose.y());
        double seconds = Micros.toSeconds(target.time() - time);
        double step = Vectors.length(Mercator.wrap(target.x() - targetX), target.y() - targetY);
        // A leap between two quick fixes is spread over at least half a second. One after a held position took all of
        // the hold, and the camera makes that up at three times the pace.
        double pace = Math.max(step / Math.max(Math.max(0.5, seconds), stoodSeconds / 2), target.mapSpeed()) / scale;
        boolean catchingUp =
                Vectors.length(Mercator.wrap(targetX - pose.x()), targetY - pose.y()) / scale > BEHIND_METRES;
        peakSpeed = Math.max(pace, catchingUp ? peakSpeed : peakSpeed * PEAK_SECONDS / (seconds + PEAK_SECONDS));
        stoodSeconds = step == 0 ? stoodSeconds + seconds : 0;
        targetX = target.x();
        targetY = target.y();
        return scale;
    }

    /** As much of a distance as the camera may cover in the time. */
    private double withinSpeedLimit(double mapMetres, double seconds, double scale) {
        double limit = (CATCH_UP_FACTOR * peakSpeed + CATCH_UP_SPEED) * seconds * scale;
        return Math.max(-limit, Math.min(limit, mapMetres));
    }

    /** While it does not yet face the target, the camera goes only a little way, and catches up afterwards. */
    private double withinBulge(double chord, Estimate target, double chordAngle, double facing, double scale) {
        double astray = Math.abs(Angles.wrap(angleTo(target, pose) - chordAngle - (chord < 0 ? Math.PI : 0))) - facing;
        double bulge = astray <= 0 ? 0 : Math.abs(chord) * Series.sin(Math.min(Math.PI / 2, astray));
        return chord * Math.min(1, MAX_BULGE_METRES * scale / bulge);
    }

    /** Crosses a long step with the least turning: a bend until the camera faces the target, then a line to it. */
    void crossLongStep(Estimate target, List<Arc> arcs) {
        PathBuilder path = new PathBuilder(arcs, time, pose);
        double scale = noteTarget(target);
        double seconds = Micros.toSeconds(target.time() - time);
        double distance = Vectors.length(Mercator.wrap(target.x() - pose.x()), target.y() - pose.y());
        double turn = angleTo(target, pose);
        if (Math.abs(turn) * distance > LEAST_MISS_METRES * scale) {
            // A bend of this length through this angle swings out by length · (1 - cos) / angle.
            double bulgeLimit = MAX_BULGE_METRES * scale * Math.abs(turn) / (1 - Series.cos(turn));
            double length = Math.min(bulgeLimit, distance * Math.min(0.3, 5 / seconds));
            // At the step's own speed if that turns gently enough. Else slower, but leaving the line time to get there.
            double quickest = Math.abs(turn) / MAX_TURN_RATE;
            double gentle = Math.max(1.2 * quickest, Math.min(2 * quickest, seconds / 3));
            double bendSeconds = Math.min(0.8 * seconds, Math.max(seconds * length / distance, gentle));
            length = withinSpeedLimit(length, bendSeconds, scale);
            double limit = MAX_TURN_RATE * bendSeconds;
            // The bend moves the camera, and so changes the angle to the target. A few rounds settle that.
            for (int round = 0; round < 5; round++) {
                turn = Math.max(-limit, Math.min(limit, turn));
                turn += angleTo(target, pose.advance(length, turn));
            }
            turn = Math.max(-limit, Math.min(limit, turn));
            path.add(bendSeconds, turn, length);
            arrive(path);
        }

        path.addUntil(
                target.time(),
                0,
                withinSpeedLimit(
                        withinBulge(distanceAlong(target, pose.bearing()), target, 0, 0, scale),
                        Micros.toSeconds(target.time() - time),
                        scale));
        arrive(path);
    }

    private void arrive(PathBuilder path) {
        time = path.time();
        pose = path.pose();
    }

    double distanceAlong(Estimate target, double bearing) {
        return Mercator.wrap(target.x() - pose.x()) * Series.sin(bearing)
                + (target.y() - pose.y()) * Series.cos(bearing);
    }

    private static double angleTo(Estimate target, Pose from) {
        return Angles.wrap(
                Angles.bearing(Mercator.wrap(target.x() - from.x()), target.y() - from.y()) - from.bearing());
    }

    /** What is left of a value outside a dead zone round 0. */
    static double beyond(double value, double slack) {
        return Math.copySign(Math.max(0, Math.abs(value) - slack), value);
    }

    void write(DataOutput out) throws IOException {
        out.writeLong(time);
        pose.write(out);
        for (double value : new double[] {targetX, targetY, peakSpeed, stoodSeconds}) {
            out.writeDouble(value);
        }
    }

    static CameraDriver read(VersionedInput in) throws IOException {
        CameraDriver driver = new CameraDriver(in.readLong(), Pose.read(in));
        if (in.version() > 1) {
            driver.targetX = in.readDouble();
            driver.targetY = in.readDouble();
            driver.peakSpeed = in.readDouble();
            driver.stoodSeconds = in.readDouble();
        }
        return driver;
    }
}
