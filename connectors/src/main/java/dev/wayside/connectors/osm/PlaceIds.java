package dev.wayside.connectors.osm;

import dev.wayside.model.geometry.Require;

/**
 * Ids for nodes that come as bare places, so that ways still close and meet. They lie far below the negative ids that
 * editors give to new nodes.
 */
final class PlaceIds {
    /** A node outside the box that a download was clipped to. No place has this id. */
    static final long NOWHERE = Long.MIN_VALUE | 0xFFFF_FFFFL;

    private static final double STEPS_PER_DEGREE = 1e7;

    private PlaceIds() {}

    static long of(double lon, double lat) {
        Require.that(Math.abs(lon) <= 180 && Math.abs(lat) <= 90, "one of its points is not in degrees");
        return Long.MIN_VALUE
                | Math.round((lat + 90) * STEPS_PER_DEGREE) << 32
                | Math.round((lon + 180) * STEPS_PER_DEGREE);
    }
}
