package dev.wayside.connectors.osm;

import dev.wayside.model.geometry.Mercator;
import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;

/** Packs a place into a long, longitude first, on OpenStreetMap's grid of 1e-7 degrees. */
public final class Places {
    /** No place on the map packs to this. */
    public static final long MISSING = Long.MIN_VALUE;

    private static final double STEPS_PER_DEGREE = 1e7;

    private Places() {}

    public static int steps(double degrees) {
        return (int) Math.rint(degrees * STEPS_PER_DEGREE);
    }

    public static long pack(double lon, double lat) {
        return Mercator.covers(lon, lat) ? (long) steps(lon) << 32 | Integer.toUnsignedLong(steps(lat)) : MISSING;
    }

    public static Coordinate unpack(long place) {
        return new Coordinate((int) (place >> 32) / STEPS_PER_DEGREE, (int) place / STEPS_PER_DEGREE);
    }

    /** Leaves out those that are missing. */
    public static Coordinate[] unpack(long[] places) {
        return Arrays.stream(places)
                .filter(place -> place != MISSING)
                .mapToObj(Places::unpack)
                .toArray(Coordinate[]::new);
    }
}
