package dev.wayside.model.forecast;

import dev.wayside.model.geometry.Angles;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.Vectors;
import dev.wayside.model.smoothing.Preview;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * How well a path through the roads explains where a vehicle is, where it heads and how fast it goes.
 *
 * <p>Speed tells of a turn before the vehicle makes it: one that is too fast for a corner will not take it, and one
 * that has slowed to just the corner's speed probably will.
 *
 * @param progress map metres along the path
 * @param likelihood in proportion to the other matches'
 */
record RoadMatch(RoadPath path, RouteLine line, double progress, double likelihood) {
    /**
     * Standard deviations: of the vehicle beside its road, of its heading, and of a speed above the limit, as a share
     * of that.
     */
    private static final double ASIDE_METRES = 6;

    private static final double ASTRAY_RADIANS = 0.28;
    private static final double TOO_FAST_SHARE = 0.19;

    /** The heading is mostly the velocity's, and a little the calmer camera's. */
    private static final double COURSE_SHARE = 0.88;

    /** A vehicle cuts corners, so a road's direction is taken from this far behind to this far ahead. */
    private static final double ROUNDING_METRES = 8;

    /** A speed of about this share of the limit, give or take the spread, makes a path this many times as likely. */
    private static final double USUAL_PACE = 0.9;

    private static final double PACE_SPREAD = 0.25;
    private static final double SLOWED_FOR_IT_FACTOR = 35;

    /** Metres a second squared: sideways in a corner, and braking on the way to it. */
    private static final double CORNERING = 3;

    private static final double BRAKING = 0.7;

    /** Corners are sought in so many steps of this length, of which the first two lie behind the vehicle. */
    private static final int STEPS = 10;

    private static final double STEP_METRES = 5;

    /** Null if the vehicle is not on the path. */
    static @Nullable RoadMatch of(RoadPath path, double prior, Pose pose, Preview preview) {

        RouteLine line = path.toLine();
        if (line == null) {
            return null;
        }
        double scale = Mercator.scale(pose.y());
        RouteTracker tracker = new RouteTracker(line);
        if (!tracker.follow(pose, 0)) {
            return null;
        }
        double progress = tracker.progress();
        Coordinate nearest = line.pointAt(progress);
        double aside = Vectors.length(Mercator.wrap(pose.x() - nearest.x), pose.y() - nearest.y) / scale / ASIDE_METRES;
        double heading = pose.bearing() + COURSE_SHARE * Angles.wrap(preview.course() - pose.bearing());
        double astray = Angles.wrap(heading
                        - bearingOver(line, progress - ROUNDING_METRES * scale, progress + ROUNDING_METRES * scale))
                / ASTRAY_RADIANS;
        double pace = preview.speed() / speedLimit(line, progress, scale);
        double tooFast = Math.max(0, pace - 1) / TOO_FAST_SHARE;
        double offPace = (pace - USUAL_PACE) / PACE_SPREAD;
        double likelihood = StrictMath.exp(-(aside * aside + astray * astray + tooFast * tooFast) / 2)
                * (1 + SLOWED_FOR_IT_FACTOR * StrictMath.exp(-offPace * offPace / 2));
        return new RoadMatch(path, line, progress, prior * path.probability() * likelihood);
    }

    /** From which the corners ahead can be taken. */
    private static double speedLimit(RouteLine line, double progress, double scale) {

        double squared = Double.POSITIVE_INFINITY;

        double[] bearings = new double[STEPS];
        Arrays.setAll(
                bearings,
                i -> bearingOver(
                        line, progress + (i - 2) * STEP_METRES * scale, progress + (i - 1) * STEP_METRES * scale));
        for (int i = 2; i < bearings.length; i++) {
            // The turn from step i - 2 to step i begins in the middle of the first, i - 3.5 steps ahead.
            double turn = Math.abs(Angles.wrap(bearings[i] - bearings[i - 2]));
            squared = Math.min(
                    squared, CORNERING * 2 * STEP_METRES / turn + 2 * BRAKING * Math.max(0, i - 3.5) * STEP_METRES);
        }
        return Math.sqrt(squared);
    }

    private static double bearingOver(RouteLine line, double from, double to) {
        Coordinate start = line.pointAt(from);
        Coordinate end = line.pointAt(to);
        return Angles.bearing(end.x - start.x, end.y - start.y);
    }
}
