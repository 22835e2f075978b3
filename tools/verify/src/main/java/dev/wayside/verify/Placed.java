package dev.wayside.verify;

import org.locationtech.jts.algorithm.RectangleLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A label in one frame. A depth is positive by as many pixels as two boxes overlap, and negative when they are apart.
 *
 * @param distance flat pixels from the camera to its anchor
 * @param ratio the distance ratio at its anchor
 * @param spareZoom the frame's zoom less the label's least
 * @param slack pixels by which any comparison may be off
 */
record Placed(Envelope box, double distance, double ratio, double spareZoom, boolean zooming, double slack) {
    static final double LEAST_SLACK = 0.02;
    static final long ROUNDING_MICROS = 2;

    /** Event times are whole microseconds, and a fast camera at a high zoom moves visibly in one. */
    static double slackAt(double pixelsPerMicro) {
        return LEAST_SLACK + ROUNDING_MICROS * pixelsPerMicro;
    }

    double depthIn(Envelope other) {
        return Math.min(
                Math.min(box.getMaxX() - other.getMinX(), other.getMaxX() - box.getMinX()),
                Math.min(box.getMaxY() - other.getMinY(), other.getMaxY() - box.getMinY()));
    }

    /** Whether this box comes within the margin of another, while both move evenly from here to their next places. */
    boolean meets(Placed next, Envelope other, Envelope otherNext, double margin) {
        // Seen from the other box, this one's lower-left corner must keep out of a fixed rectangle.
        Envelope forbidden = new Envelope(-box.getWidth(), other.getWidth(), -box.getHeight(), other.getHeight());
        forbidden.expandBy(margin);
        Coordinate start = cornerFrom(other);
        Coordinate end = next.cornerFrom(otherNext);
        return !forbidden.isNull()
                && forbidden.intersects(start, end)
                && new RectangleLineIntersector(forbidden).intersects(start, end);
    }

    private Coordinate cornerFrom(Envelope origin) {
        return new Coordinate(box.getMinX() - origin.getMinX(), box.getMinY() - origin.getMinY());
    }
}
