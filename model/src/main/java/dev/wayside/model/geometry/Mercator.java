package dev.wayside.model.geometry;

/** Web Mercator (EPSG:3857). The plane wraps in x, so a difference of two x values goes through {@link #wrap}. */
public final class Mercator {
    public static final double EARTH_RADIUS = 6378137;
    public static final double WORLD_WIDTH = 2 * Math.PI * EARTH_RADIUS;
    public static final double MAX_LATITUDE = 85.0511287798066;

    private Mercator() {}

    public static double x(double lon) {
        return EARTH_RADIUS * StrictMath.toRadians(lon);
    }

    public static double y(double lat) {
        double sin = StrictMath.sin(StrictMath.toRadians(lat));
        return EARTH_RADIUS / 2 * StrictMath.log((1 + sin) / (1 - sin));
    }

    public static double lon(double x) {
        return Math.max(-180, Math.min(180, StrictMath.toDegrees(wrap(x) / EARTH_RADIUS)));
    }

    public static double lat(double y) {
        return StrictMath.toDegrees(StrictMath.atan(StrictMath.sinh(y / EARTH_RADIUS)));
    }

    /** Map metres per metre on the ground. */
    public static double scale(double y) {
        return Series.cosh(y / EARTH_RADIUS);
    }

    /** The equivalent of {@code x} that is nearest to 0. */
    public static double wrap(double x) {
        return Math.abs(x) <= WORLD_WIDTH / 2 ? x : x - WORLD_WIDTH * Math.rint(x / WORLD_WIDTH);
    }

    /** False for NaN too. */
    public static boolean covers(double lon, double lat) {
        return Math.abs(lon) <= 180 && Math.abs(lat) <= MAX_LATITUDE;
    }
}
