package dev.wayside.model.geometry;

/** Plane vectors as two numbers. */
public final class Vectors {
    private Vectors() {}

    /** Unlike {@code Math.hypot}, the same on every machine, and quick. */
    public static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}
