package dev.wayside.model.smoothing;

import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Vectors;
import java.io.DataOutput;
import java.io.IOException;
import org.locationtech.jts.geom.Coordinate;

/**
 * A constant-velocity Kalman filter of position, with one step of Rauch-Tung-Striebel smoothing. Both axes have the
 * same noise, so they share one covariance, which is in ground metres while the state is in map metres. Immutable.
 */
record TrackFilter(
        long time,
        double x,
        double y,
        double vx,
        double vy,
        double positionVariance,
        double covariance,
        double velocityVariance) {
    /** Spectral density of the vehicle's acceleration, in m²/s³. */
    private static final double AGILITY = 3.5;

    private static final double UNKNOWN_SPEED = 50;

    /** The further error of a position after a leap: this share of the leap per second, up to so many metres. */
    private static final double UNSETTLED_SHARE = 0.05;

    private static final double MOST_UNSETTLED = 5;

    static TrackFilter startingAt(long time, double x, double y, double variance) {
        return new TrackFilter(time, x, y, 0, 0, variance, 0, UNKNOWN_SPEED * UNKNOWN_SPEED);
    }

    boolean knowsVelocity() {
        return velocityVariance < UNKNOWN_SPEED * UNKNOWN_SPEED;
    }

    /** At rest where it is, at a later time. */
    TrackFilter standingAt(long later) {
        return new TrackFilter(later, x, y, 0, 0, positionVariance, 0, 1);
    }

    /**
     * At a position that it did not expect. The velocity is kept, but may be as far off as it would take to explain the
     * miss.
     */
    TrackFilter restartedAt(long later, double fixX, double fixY, double variance, double scale) {
        TrackFilter expected = predicted(later);
        double miss = expected.distanceTo(fixX, fixY) / scale;
        double seconds = Math.max(1, Micros.toSeconds(later - time));
        // A receiver that has just leapt is often still settling.
        double unsettled = Math.min(MOST_UNSETTLED, UNSETTLED_SHARE * miss / seconds);
        return new TrackFilter(
                later,
                fixX,
                fixY,
                vx,
                vy,
                variance + unsettled * unsettled,
                0,
                expected.velocityVariance + miss * miss / (seconds * seconds));
    }

    /** Where going straight and steadily to a later position would have taken the vehicle by {@code when}. */
    Estimate onTheWayTo(long later, double fixX, double fixY, long when) {
        double seconds = Micros.toSeconds(later - time);
        double gone = Micros.toSeconds(when - time);
        Coordinate way = offsetOf(fixX, fixY);
        return new Estimate(
                when,
                Mercator.wrap(x + way.x * gone / seconds),
                y + way.y * gone / seconds,
                way.x / seconds,
                way.y / seconds,
                Math.sqrt(2 * positionVariance) / seconds);
    }

    Coordinate offsetOf(double otherX, double otherY) {
        return new Coordinate(Mercator.wrap(otherX - x), otherY - y);
    }

    /** In map metres. */
    double distanceTo(double otherX, double otherY) {
        Coordinate offset = offsetOf(otherX, otherY);
        return Vectors.length(offset.x, offset.y);
    }

    Estimate estimate() {
        return new Estimate(time, x, y, vx, vy, Math.sqrt(velocityVariance));
    }

    /** What is expected at a later time. */
    TrackFilter predicted(long later) {
        double dt = Micros.toSeconds(later - time);
        double carried = covariance + dt * velocityVariance;
        return new TrackFilter(
                later,
                Mercator.wrap(x + vx * dt),
                y + vy * dt,
                vx,
                vy,
                positionVariance + dt * (covariance + carried) + AGILITY * dt * dt * dt / 3,
                carried + AGILITY * dt * dt / 2,
                velocityVariance + AGILITY * dt);
    }

    /** The squared distance to a position of this time, in units of its expected square on one axis. */
    double surpriseAt(double fixX, double fixY, double variance, double scale) {
        double east = Mercator.wrap(fixX - x) / scale;
        double north = (fixY - y) / scale;
        return (east * east + north * north) / (positionVariance + variance);
    }

    TrackFilter withPosition(double fixX, double fixY, double variance) {
        double total = positionVariance + variance;
        double east = Mercator.wrap(fixX - x) / total;
        double north = (fixY - y) / total;
        return new TrackFilter(
                time,
                Mercator.wrap(x + positionVariance * east),
                y + positionVariance * north,
                vx + covariance * east,
                vy + covariance * north,
                positionVariance * variance / total,
                covariance * variance / total,
                Math.max(0, velocityVariance - covariance * covariance / total));
    }

    TrackFilter withVelocity(double fixVx, double fixVy, double variance) {
        double total = velocityVariance + variance;
        double east = (fixVx - vx) / total;
        double north = (fixVy - vy) / total;
        return new TrackFilter(
                time,
                Mercator.wrap(x + covariance * east),
                y + covariance * north,
                vx + velocityVariance * east,
                vy + velocityVariance * north,
                Math.max(0, positionVariance - covariance * covariance / total),
                covariance * variance / total,
                velocityVariance * variance / total);
    }

    /** This estimate, corrected by the next position. {@code next} is {@link #predicted} for that position's time. */
    Estimate smoothedBy(TrackFilter next, double fixX, double fixY, double variance) {
        double dt = Micros.toSeconds(next.time - time);
        double total = next.positionVariance + variance;
        double positionGain = (positionVariance + dt * covariance) / total;
        double velocityGain = (covariance + dt * velocityVariance) / total;
        double east = Mercator.wrap(fixX - next.x);
        double north = fixY - next.y;
        return new Estimate(
                time,
                x + positionGain * east,
                y + positionGain * north,
                vx + velocityGain * east,
                vy + velocityGain * north,
                Math.sqrt(Math.max(0, velocityVariance - velocityGain * velocityGain * total)));
    }

    void write(DataOutput out) throws IOException {
        out.writeLong(time);
        for (double value : new double[] {x, y, vx, vy, positionVariance, covariance, velocityVariance}) {
            out.writeDouble(value);
        }
    }

    static TrackFilter read(VersionedInput in) throws IOException {
        return new TrackFilter(
                in.readLong(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble());
    }
}
