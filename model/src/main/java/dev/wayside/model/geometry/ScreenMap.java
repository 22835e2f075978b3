package dev.wayside.model.geometry;

/**
 * Takes map metres from an origin to flat pixels from the camera, at one instant.
 *
 * @param east with {@code north}, the camera's place from the origin
 * @param sin with {@code cos}, of the camera's bearing
 */
public record ScreenMap(double east, double north, double sin, double cos, double pixelsPerMetre, boolean northUp) {
    /** With the origin at the arc's start. */
    public static ScreenMap atStartOf(Arc arc, Viewport viewport) {
        return at(arc.from(), arc.zoomAt(arc.start(), viewport), viewport.northUp());
    }

    /** With the origin at the pose. */
    public static ScreenMap at(Pose pose, double zoom, boolean northUp) {
        return new ScreenMap(
                0,
                0,
                Series.sin(pose.bearing()),
                Series.cos(pose.bearing()),
                1 / Viewport.metresPerPixel(zoom),
                northUp);
    }

    /** After this share of an arc that starts here. */
    public ScreenMap after(Arc arc, double share) {
        double half = arc.turn() * share / 2;
        double sinc = half == 0 ? 1 : Series.sinc(half);
        double halfSin = sinc * half;
        double halfCos = half == 0 ? 1 : Series.cos(half);
        double chordSin = sin * halfCos + cos * halfSin;
        double chordCos = cos * halfCos - sin * halfSin;
        double chord = arc.length() * share * sinc;
        return new ScreenMap(
                east + chord * chordSin,
                north + chord * chordCos,
                chordSin * halfCos + chordCos * halfSin,
                chordCos * halfCos - chordSin * halfSin,
                arc.zoomChange() == 0 ? pixelsPerMetre : pixelsPerMetre * StrictMath.pow(2, arc.zoomChange() * share),
                northUp);
    }

    public double right(double x, double y) {
        return (northUp ? x - east : (x - east) * cos - (y - north) * sin) * pixelsPerMetre;
    }

    public double ahead(double x, double y) {
        return (northUp ? y - north : (x - east) * sin + (y - north) * cos) * pixelsPerMetre;
    }
}
