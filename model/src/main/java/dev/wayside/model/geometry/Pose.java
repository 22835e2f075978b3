package dev.wayside.model.geometry;

import dev.wayside.model.codec.VersionedInput;
import java.io.DataOutput;
import java.io.IOException;

/** A place in map metres and a bearing in radians clockwise from north. */
public record Pose(double x, double y, double bearing) {
    /** The pose after travelling {@code length} map metres along a circle while turning by {@code turn}. */
    public Pose advance(double length, double turn) {
        if (length == 0 && turn == 0) {
            return this;
        }
        double half = turn / 2;
        double chord = half == 0 ? length : length * Series.sin(half) / half;
        return new Pose(
                Mercator.wrap(x + chord * Series.sin(bearing + half)),
                y + chord * Series.cos(bearing + half),
                Angles.wrap(bearing + turn));
    }

    public void write(DataOutput out) throws IOException {
        out.writeDouble(x);
        out.writeDouble(y);
        out.writeDouble(bearing);
    }

    public static Pose read(VersionedInput in) throws IOException {
        return new Pose(in.readDouble(), in.readDouble(), in.readDouble());
    }
}
