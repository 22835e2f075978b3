package dev.wayside.model.geometry;

import org.locationtech.jts.geom.Envelope;

/** A view's {@link Perspective.Footprint} on the map, grown by a margin. */
public final class Trapezoid {
    private final Pose pose;
    private final double sin;
    private final double cos;
    private final double behind;
    private final double ahead;
    private final double halfWidth;

    /** How much each side widens for a metre ahead. */
    private final double spread;

    /** The margin is in flat pixels. */
    public Trapezoid(
            Pose pose, boolean northUp, Perspective.Footprint footprint, double margin, double metresPerPixel) {
        this.pose = pose;
        sin = northUp ? 0 : Series.sin(pose.bearing());
        cos = northUp ? 1 : Series.cos(pose.bearing());
        spread = footprint.halfWidth() * footprint.slope();
        behind = (footprint.behind() + margin) * metresPerPixel;
        ahead = (footprint.ahead() + margin) * metresPerPixel;
        halfWidth = (footprint.halfWidth() + margin * Vectors.length(1, spread)) * metresPerPixel;
    }

    boolean contains(double x, double y) {
        double east = Mercator.wrap(x - pose.x());
        double north = y - pose.y();
        double along = east * sin + north * cos;
        return along >= -behind && along <= ahead && Math.abs(east * cos - north * sin) <= halfWidth + spread * along;
    }

    /** Its x values may run past the antimeridian. */
    Envelope bounds() {
        Envelope bounds = new Envelope();
        for (double along : new double[] {-behind, ahead}) {
            for (int side = -1; side <= 1; side += 2) {
                double across = side * (halfWidth + spread * along);
                bounds.expandToInclude(pose.x() + across * cos + along * sin, pose.y() - across * sin + along * cos);
            }
        }
        return bounds;
    }
}
