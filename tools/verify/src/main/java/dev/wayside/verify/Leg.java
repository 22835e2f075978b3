package dev.wayside.verify;

import org.locationtech.jts.geom.Coordinate;

/** An arc in map pixels and radians. */
record Leg(
        long start,
        long end,
        Coordinate from,
        double bearing,
        double turn,
        double length,
        double zoom,
        double zoomChange) {
    double shareAt(long time) {
        return Math.max(0, Math.min(1, (double) (time - start) / (end - start)));
    }

    long timeAt(double share) {
        return start + Math.round(share * (end - start));
    }

    Coordinate placeAt(double share) {
        double half = turn * share / 2;
        double chord = length * share * (half == 0 ? 1 : StrictMath.sin(half) / half);
        return new Coordinate(
                from.x + chord * StrictMath.sin(bearing + half), from.y + chord * StrictMath.cos(bearing + half));
    }

    double zoomAt(double share) {
        return zoom + zoomChange * share;
    }
}
