package dev.wayside.model.smoothing;

import dev.wayside.model.geometry.Angles;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.Series;
import java.util.List;

/**
 * Where a vehicle is expected to be some seconds after its newest fix.
 *
 * <p>Without a known way, a guess of place is off by metres, but a guess of bearing by a whole corner. So the place
 * goes straight on, and the bearing leads only once a turn has clearly begun. A known way supplies the corners, and the
 * braking for them. The constants were fitted to simulated town drives.
 *
 * @param speed in metres a second on the ground; below 0 when reversing
 */
record ExpectedPose(Pose pose, double speed) {
    /**
     * How much of the present braking is expected to go on. Without a way it is more than all, since braking often ends
     * in a corner, where going straight on overshoots. Speeding up is not carried on: it is mostly noise.
     */
    private static final double BRAKING_ALONE = 2;

    private static final double BRAKING_ON_A_WAY = 0.6;

    /** In metres a second squared. */
    private static final double BRAKING_NOISE = 0.2;

    private static final double HARDEST_BRAKING = 4;

    /** Neither braking nor turning is expected to last longer. */
    private static final double MANOEUVRE_SECONDS = 2;

    /**
     * A velocity that has swung away from the calm bearing is a turn beginning: sideways metres a second that are
     * ignored, and what the rest is multiplied by.
     */
    private static final double SIDEWAYS_NOISE = 0.45;

    private static final double SWING_GAIN = 2;

    /** A turn that is under way goes on: radians a second that are ignored, and the share of the rest. */
    private static final double TURNING_NOISE = StrictMath.toRadians(5);

    private static final double TURNING_SHARE = 0.3;

    /** On a way, in metres a second squared: sideways in a corner, the gentle braking before it, and the most. */
    private static final double CORNERING = 2.5;

    private static final double APPROACH = 0.6;
    private static final double LATE_BRAKING = 6;

    private static final int STEPS = 16;

    /** A speed along the calm bearing, and its change in a second. */
    record Pace(double speed, double acceleration) {
        private double after(double seconds, double brakingShare) {
            double braking = Math.min(HARDEST_BRAKING, Math.max(0, -acceleration - BRAKING_NOISE));
            return Math.max(0, speed - brakingShare * braking * Math.min(seconds, MANOEUVRE_SECONDS));
        }
    }

    static ExpectedPose straightOn(Present present, Pace pace, double seconds) {
        Estimate now = present.estimate();
        Arc last = present.lastArc();
        double calm = last.to().bearing();
        double metres = 0;
        for (int i = 0; i < STEPS; i++) {
            metres += pace.after((i + 0.5) * seconds / STEPS, BRAKING_ALONE) * seconds / STEPS;
        }
        double lead = 0;
        if (present.driving() && pace.speed > 0) {
            double swing = Angles.wrap(Angles.bearing(now.vx(), now.vy()) - calm);
            double turning = last.turn() / Math.max(1, Micros.toSeconds(last.end() - last.start()));
            lead = Math.min(1, seconds / MANOEUVRE_SECONDS)
                    * (SWING_GAIN * CameraDriver.beyond(swing, SIDEWAYS_NOISE / pace.speed)
                            + TURNING_SHARE * CameraDriver.beyond(turning, TURNING_NOISE) * MANOEUVRE_SECONDS);
        }
        Pose place = new Pose(now.x(), now.y(), calm).advance(metres * Mercator.scale(now.y()), 0);
        return new ExpectedPose(
                new Pose(place.x(), place.y(), calm + Math.max(-1, Math.min(1, lead))),
                pace.after(seconds, BRAKING_ALONE));
    }

    /** Reversing is brief, so it is not carried on. */
    static ExpectedPose reversing(Present present, Pace pace) {
        return new ExpectedPose(present.lastArc().to(), pace.speed);
    }

    /** A way that ends sooner, as at a doubtful junction, says less than the vehicle's own motion. */
    static boolean isLongEnough(List<Arc> way, Pace pace, double seconds) {
        return pace.speed > 0
                && !way.isEmpty()
                && way.stream().mapToDouble(Arc::length).sum()
                        > 1.3
                                * pace.speed
                                * seconds
                                * Mercator.scale(way.get(0).from().y());
    }

    static ExpectedPose along(List<Arc> way, Pace pace, double seconds) {
        double scale = Mercator.scale(way.get(0).from().y());
        double step = seconds / STEPS;
        double metres = 0;
        double speed = pace.speed;
        for (int i = 0; i < STEPS; i++) {
            double wanted =
                    Math.min(pace.after((i + 0.5) * step, BRAKING_ON_A_WAY), speedForCorners(way, metres, scale));
            speed = Math.max(speed - LATE_BRAKING * step, wanted);
            metres += speed * step;
        }
        double left = metres * scale;
        for (Arc arc : way) {
            if (left < arc.length()) {
                return new ExpectedPose(arc.from().advance(left, arc.turn() * left / arc.length()), speed);
            }
            left -= arc.length();
        }
        return new ExpectedPose(way.get(way.size() - 1).to().advance(left, 0), speed);
    }

    /** The highest speed, so many metres along the way, from which each corner ahead can be taken. */
    private static double speedForCorners(List<Arc> way, double metres, double scale) {
        double squared = Double.POSITIVE_INFINITY;
        double start = 0;
        for (Arc arc : way) {
            double length = arc.length() / scale;
            if (start + length > metres && arc.turn() != 0) {
                squared = Math.min(
                        squared,
                        CORNERING * length / Math.abs(arc.turn()) + 2 * APPROACH * Math.max(0, start - metres));
            }
            start += length;
        }
        return Math.sqrt(squared);
    }

    Estimate at(long time) {
        double mapSpeed = speed * Mercator.scale(pose.y());
        return new Estimate(
                time,
                pose.x(),
                pose.y(),
                mapSpeed * Series.sin(pose.bearing()),
                mapSpeed * Series.cos(pose.bearing()),
                0);
    }
}
