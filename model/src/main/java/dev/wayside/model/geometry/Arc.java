package dev.wayside.model.geometry;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * A piece of camera path: one circular arc, travelled at constant speed.
 *
 * @param start microseconds since the epoch
 * @param turn radians, positive clockwise; 0 is a line
 * @param length map metres; 0 is standing or pivoting, and below 0 reversing
 */
public record Arc(long start, long end, Pose from, double turn, double length) {
    /** Keeps tan(turn / 2), on which the closed forms rest, well away from its pole. */
    public static final double MAX_TURN = 0.75 * Math.PI;

    public Arc {
        if (end <= start || !(Math.abs(turn) <= MAX_TURN + 1e-9) || !Double.isFinite(length)) {
            throw new IllegalArgumentException(
                    "not an arc: from " + start + " to " + end + ", turn " + turn + ", length " + length);
        }
    }

    public Pose to() {
        return from.advance(length, turn);
    }

    public Pose poseAt(long time) {
        double share = (double) (time - start) / (end - start);
        return from.advance(length * share, turn * share);
    }

    /** The same arc, with its start moved in time. */
    public Arc startingAt(long time) {
        return time == start ? this : new Arc(time, time + (end - start), from, turn, length);
    }

    public boolean isStill() {
        return turn == 0 && length == 0;
    }

    public void write(DataOutput out) throws IOException {
        out.writeLong(start);
        Binary.writeVarLong(end - start, out);
        from.write(out);
        out.writeDouble(turn);
        out.writeDouble(length);
    }

    public static Arc read(VersionedInput in) throws IOException {
        long start = in.readLong();
        return new Arc(start, start + Binary.readVarLong(in), Pose.read(in), in.readDouble(), in.readDouble());
    }
}
