package dev.wayside.model.smoothing;

import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Vectors;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * How a run of fixes moves, in metres a second on the ground.
 *
 * @param east with {@code north}, the velocity of its last step
 * @param steadySpeed the speed that its last two steps agree on, or 0 if they differ much, as round a spike
 * @param peakSpeed its highest recent speed
 */
record Motion(double east, double north, double steadySpeed, double peakSpeed) {
    /**
     * A high speed is forgotten at this rate down to {@link #ROAD_SPEED}, and then at 1 m/s², since a car may only have
     * paused.
     */
    private static final double FORGETTING_RATE = 5;

    private static final double ROAD_SPEED = 60;

    /** @param before null for a run's first step */
    static Motion after(@Nullable Motion before, double east, double north, double seconds) {
        double speed = Vectors.length(east, north);
        if (before == null) {
            return new Motion(east, north, speed, speed);
        }
        boolean steady = Vectors.length(east - before.east, north - before.north) < speed / 2;
        double remembered = Math.max(
                before.peakSpeed - FORGETTING_RATE * seconds, Math.min(before.peakSpeed, ROAD_SPEED) - seconds);
        return new Motion(east, north, steady ? speed : 0, Math.max(speed, remembered));
    }

    void write(DataOutput out) throws IOException {
        for (double value : new double[] {east, north, steadySpeed, peakSpeed}) {
            out.writeDouble(value);
        }
    }

    static Motion read(VersionedInput in) throws IOException {
        return new Motion(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
    }
}
