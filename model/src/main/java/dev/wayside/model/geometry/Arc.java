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
 * @param zoom at its start, or NaN in a view that keeps one zoom
 * @param zoomChange spread evenly over its time
 */
public record Arc(long start, long end, Pose from, double turn, double length, double zoom, double zoomChange) {
    /** Keeps tan(turn / 2), on which the closed forms rest, well away from its pole. */
    public static final double MAX_TURN = 0.75 * Math.PI;

    public Arc {
        if (end <= start
                || !(Math.abs(turn) <= MAX_TURN + 1e-9)
                || !Double.isFinite(length)
                || !Double.isFinite(zoomChange)) {
            throw new IllegalArgumentException(
                    "not an arc: from " + start + " to " + end + ", turn " + turn + ", length " + length);
        }
    }

    /** At the view's own zoom. */
    public Arc(long start, long end, Pose from, double turn, double length) {
        this(start, end, from, turn, length, Double.NaN, 0);
    }

    public Arc withZoom(double atStart, double change) {
        return new Arc(start, end, from, turn, length, atStart, change);
    }

    public boolean hasZoom() {
        return !Double.isNaN(zoom);
    }

    public double zoomAt(long time, Viewport viewport) {
        return hasZoom() ? zoom + zoomChange * ((double) (time - start) / (double) (end - start)) : viewport.zoom();
    }

    /** Standing where this one ends. */
    public Arc standingUntil(long time) {
        return new Arc(end, time, to(), 0, 0, zoom + zoomChange, 0);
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
        return time == start ? this : new Arc(time, time + (end - start), from, turn, length, zoom, zoomChange);
    }

    public boolean isStill() {
        return turn == 0 && length == 0 && zoomChange == 0;
    }

    public void write(DataOutput out) throws IOException {
        out.writeLong(start);
        Binary.writeVarLong(end - start, out);
        from.write(out);
        out.writeDouble(turn);
        out.writeDouble(length);
        out.writeBoolean(hasZoom());
        if (hasZoom()) {
            out.writeDouble(zoom);
            out.writeDouble(zoomChange);
        }
    }

    public static Arc read(VersionedInput in) throws IOException {
        long start = in.readLong();
        Arc arc = new Arc(start, start + Binary.readVarLong(in), Pose.read(in), in.readDouble(), in.readDouble());
        return in.version() > 1 && in.readBoolean() ? arc.withZoom(in.readDouble(), in.readDouble()) : arc;
    }
}
