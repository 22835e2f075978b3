package dev.wayside.model.geometry;

import dev.wayside.model.codec.VersionedInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * All of a label that decides what it overlaps.
 *
 * @param x with {@code y}, the anchor in map metres
 * @param right with {@code up}, the pixels from the anchor to the centre of the box
 * @param text a hash of the text, or 0 if it is empty
 */
public record LabelBox(double x, double y, double right, double up, double halfWidth, double halfHeight, long text) {
    static long hashOf(String text) {
        return text.isEmpty() ? 0 : new Fingerprint().add(text).value();
    }

    static LabelBox of(double x, double y, LabelStyle style, long text) {
        return new LabelBox(
                x,
                y,
                style.dx() + style.width() / 2,
                style.dy() + style.height() / 2,
                style.width() / 2,
                style.height() / 2,
                text);
    }

    /** Pixels from the anchor to the farthest corner. */
    public double reach() {
        double across = Math.abs(right) + halfWidth;
        double along = Math.abs(up) + halfHeight;
        return Math.sqrt(across * across + along * along);
    }

    public void write(DataOutput out) throws IOException {
        for (double value : new double[] {x, y, right, up, halfWidth, halfHeight}) {
            out.writeDouble(value);
        }
        out.writeLong(text);
    }

    public static LabelBox read(VersionedInput in) throws IOException {
        return new LabelBox(
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readLong());
    }
}
