package dev.wayside.model.geometry;

import dev.wayside.model.codec.VersionedInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;

/** A part of the screen that labels avoid, in pixels from its top left corner. */
public record KeepOut(double x, double y, double width, double height) implements Serializable {
    /** Throws an {@link IllegalArgumentException} whose message is fit to show to a user. */
    public KeepOut {
        Require.between("a keep-out area's x", x, -Viewport.MAX_SIDE, Viewport.MAX_SIDE);
        Require.between("a keep-out area's y", y, -Viewport.MAX_SIDE, Viewport.MAX_SIDE);
        Require.between("a keep-out area's width", width, 0.01, 2.0 * Viewport.MAX_SIDE);
        Require.between("a keep-out area's height", height, 0.01, 2.0 * Viewport.MAX_SIDE);
    }

    /** With {@link #centreY}, pixels right of and above the centre of the screen. */
    public double centreX(Viewport screen) {
        return x + (width - screen.width()) / 2;
    }

    public double centreY(Viewport screen) {
        return (screen.height() - height) / 2 - y;
    }

    public void write(DataOutput out) throws IOException {
        for (double value : new double[] {x, y, width, height}) {
            out.writeDouble(value);
        }
    }

    public static KeepOut read(VersionedInput in) throws IOException {
        return new KeepOut(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
    }
}
