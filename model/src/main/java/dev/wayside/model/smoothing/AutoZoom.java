package dev.wayside.model.smoothing;

import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Viewport;
import java.io.DataOutput;
import java.io.IOException;

/**
 * Gives arcs a zoom that follows the speed of the road, and not of the moment.
 *
 * <p>A zoom that pumps at every light is worse than none. So it rests while the vehicle is slow or braking, needs a
 * clear reason to start, and does not turn back for half a minute after it last moved.
 */
final class AutoZoom {
    /** Metres a second at which the view has its zoom, and its auto-zoom. */
    private static final double TOWN_SPEED = 20 / 3.6;

    private static final double MOTORWAY_SPEED = 110 / 3.6;

    /** Levels a second. */
    private static final double MAX_RATE = 0.2;

    private static final double MIN_RATE = 0.02;

    /** The time in which most of a change is made. */
    private static final double EASING_SECONDS = 3;

    /** Below this many metres a second the vehicle may be about to stop. */
    private static final double LEAST_SPEED = 4;

    /** Under this share of its recent speed, it is braking. */
    private static final double BRAKING_SHARE = 0.9;

    private static final double RECENT_SECONDS = 2;

    /**
     * The road's speed follows a faster vehicle soon, and a slower one only after a long while, counted while it
     * drives.
     */
    private static final double RISING_SECONDS = 3;

    private static final double FALLING_SECONDS = 15;

    /** Of the whole range: a smaller change is not begun. */
    private static final double LEAST_CHANGE = 0.06;

    private static final long REST_BEFORE_REVERSAL = 31 * Micros.SECOND;

    private double zoom = Double.NaN;
    private double recentSpeed;
    private double roadSpeed;

    /** Of the last change, and when it ended. */
    private double direction;

    private long changedUntil;

    /** The arc must follow the last one. */
    Arc applyTo(Arc arc, Viewport viewport) {
        double seconds = Micros.toSeconds(arc.end() - arc.start());
        double speed = Math.abs(arc.length()) / Mercator.scale(arc.from().y()) / seconds;
        if (Double.isNaN(zoom)) {
            recentSpeed = speed;
            roadSpeed = speed;
            zoom = zoomFor(speed, viewport);
        }
        // A trip may take over with another range.
        zoom = Math.max(viewport.leastZoom(), Math.min(viewport.zoom(), zoom));
        recentSpeed += (speed - recentSpeed) * seconds / (seconds + RECENT_SECONDS);
        double change = 0;
        if (Math.min(speed, recentSpeed) >= LEAST_SPEED && speed >= BRAKING_SHARE * recentSpeed) {
            roadSpeed += (recentSpeed - roadSpeed)
                    * seconds
                    / (seconds + (recentSpeed > roadSpeed ? RISING_SECONDS : FALLING_SECONDS));
            change = changeTowards(zoomFor(roadSpeed, viewport), arc, seconds, viewport.zoom() - viewport.leastZoom());
        }
        Arc zoomed = arc.withZoom(zoom, change);
        zoom += change;
        return zoomed;
    }

    private double changeTowards(double wanted, Arc arc, double seconds, double range) {
        double left = Math.abs(wanted - zoom);
        double sign = Math.signum(wanted - zoom);
        boolean goingOn = sign == direction && changedUntil == arc.start();
        boolean mayBegin = left > LEAST_CHANGE * range
                && (sign != -direction || arc.start() - changedUntil >= REST_BEFORE_REVERSAL);
        if (!goingOn && !mayBegin) {
            return 0;
        }
        double step = seconds * Math.max(MIN_RATE, Math.min(MAX_RATE, left / EASING_SECONDS));
        direction = sign;
        // Having arrived, it needs a clear reason again.
        changedUntil = step < left ? arc.end() : arc.end() + 1;
        return sign * Math.min(step, left);
    }

    private static double zoomFor(double speed, Viewport viewport) {
        double share = Math.max(0, Math.min(1, (speed - TOWN_SPEED) / (MOTORWAY_SPEED - TOWN_SPEED)));
        return viewport.zoom() + share * (viewport.leastZoom() - viewport.zoom());
    }

    /** At the end of the last arc. */
    double zoom() {
        return zoom;
    }

    void write(DataOutput out) throws IOException {
        for (double value : new double[] {zoom, recentSpeed, roadSpeed, direction}) {
            out.writeDouble(value);
        }
        out.writeLong(changedUntil);
    }

    static AutoZoom read(VersionedInput in) throws IOException {
        AutoZoom read = new AutoZoom();
        read.zoom = in.readDouble();
        read.recentSpeed = in.readDouble();
        read.roadSpeed = in.readDouble();
        read.direction = in.readDouble();
        read.changedUntil = in.readLong();
        return read;
    }
}
