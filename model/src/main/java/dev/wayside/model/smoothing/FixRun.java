package dev.wayside.model.smoothing;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
import java.io.DataOutput;
import java.io.IOException;

/**
 * The end of a run of fixes, and how far from it the next one can plausibly be.
 *
 * @param speed the highest recent speed, in metres a second
 * @param movedAt when the position last changed: a feed that repeats a stale position catches up in one stride
 */
record FixRun(long time, double lon, double lat, double speed, long movedAt) {
    /** Metres by which two honest fixes of one place can differ. */
    private static final double SLACK = 100;

    private static final double TOP_SPEED = 170;
    private static final double TOP_ACCELERATION = 10;
    private static final double LONGEST_STALE_SECONDS = 120;

    static FixRun startingAt(Fix fix) {
        return new FixRun(fix.time(), fix.lon(), fix.lat(), TOP_SPEED, fix.time());
    }

    FixRun extendedTo(Fix fix) {
        double seconds = Micros.toSeconds(fix.time() - time);
        double metres = metresTo(fix);
        double recent = Math.max(metres / Math.max(1, seconds), Math.min(speed, 60) - seconds);
        return new FixRun(
                fix.time(),
                fix.lon(),
                fix.lat(),
                Math.max(recent, speed - 20 * seconds),
                metres > 0 ? fix.time() : movedAt);
    }

    /** The speed that reaching the fix takes, or NaN if the fix cannot be the next one. */
    double speedTo(Fix fix, long gap) {
        if (fix.time() <= time || fix.time() - time > gap) {
            return Double.NaN;
        }
        double seconds = Micros.toSeconds(fix.time() - time);
        double stale = Math.min(LONGEST_STALE_SECONDS, Micros.toSeconds(time - movedAt));
        double reach =
                SLACK + Math.min(TOP_SPEED, speed + TOP_ACCELERATION * seconds) * seconds + Math.min(speed, 30) * stale;
        double metres = metresTo(fix);
        return metres <= reach ? metres / seconds : Double.NaN;
    }

    double metresTo(Fix fix) {
        double east = Mercator.wrap(Mercator.x(fix.lon() - lon)) * StrictMath.cos(StrictMath.toRadians(lat));
        double north = Mercator.x(fix.lat() - lat);
        return Math.sqrt(east * east + north * north);
    }

    void write(DataOutput out) throws IOException {
        out.writeLong(time);
        out.writeDouble(lon);
        out.writeDouble(lat);
        out.writeDouble(speed);
        Binary.writeVarLong(time - movedAt, out);
    }

    static FixRun read(VersionedInput in) throws IOException {
        long time = in.readLong();
        return new FixRun(time, in.readDouble(), in.readDouble(), in.readDouble(), time - Binary.readVarLong(in));
    }
}
