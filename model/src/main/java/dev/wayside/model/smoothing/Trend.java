package dev.wayside.model.smoothing;

import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Series;
import dev.wayside.model.geometry.Vectors;
import java.io.DataOutput;
import java.io.IOException;

/**
 * The recent motion as two running means, in which noise cancels out and driving does not.
 *
 * @param east with {@code north}, the mean velocity in metres a second on the ground
 * @param towardsEast with {@code towardsNorth}, the mean direction: of length 1 after a straight way, however slow, and
 *     near 0 after drift
 */
record Trend(double east, double north, double towardsEast, double towardsNorth) {
    private static final double VELOCITY_SECONDS = 4;

    /** The direction is the mean over this time, and over several steps however long they are. */
    private static final double DIRECTION_SECONDS = 10;

    private static final double LARGEST_SHARE = 0.3;

    /** Metres a second below which a step's direction counts for less. */
    private static final double DIRECTED_SPEED = 0.5;

    /** Of the mean direction: a random walk seldom has this much along the way that it has come. */
    private static final double AGREEMENT = 0.6;

    static Trend steady(double speed, double bearing) {
        return new Trend(speed * Series.sin(bearing), speed * Series.cos(bearing), 0, 0);
    }

    Trend after(Estimate step, double seconds) {
        double scale = Mercator.scale(step.y());
        double share = seconds / (seconds + VELOCITY_SECONDS);
        double directionShare = Math.min(LARGEST_SHARE, seconds / (seconds + DIRECTION_SECONDS));
        double pace = Math.max(step.mapSpeed(), DIRECTED_SPEED * scale);
        return new Trend(
                east + (step.vx() / scale - east) * share,
                north + (step.vy() / scale - north) * share,
                towardsEast + (step.vx() / pace - towardsEast) * directionShare,
                towardsNorth + (step.vy() / pace - towardsNorth) * directionShare);
    }

    double speed() {
        return Vectors.length(east, north);
    }

    /** Whether most of the recent steps went this way. */
    boolean leadsAlong(double x, double y) {
        return towardsEast * x + towardsNorth * y > AGREEMENT * Vectors.length(x, y);
    }

    void write(DataOutput out) throws IOException {
        for (double value : new double[] {east, north, towardsEast, towardsNorth}) {
            out.writeDouble(value);
        }
    }

    static Trend read(VersionedInput in) throws IOException {
        return new Trend(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
    }
}
