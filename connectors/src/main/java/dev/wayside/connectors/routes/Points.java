package dev.wayside.connectors.routes;

import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.smoothing.Route;
import java.util.Arrays;

/** Collects the points of a route. A point that repeats the last one, as where two legs meet, counts once. */
final class Points {
    private double[] lonLat = new double[4];
    private int length;

    void add(double lon, double lat) {
        if (length > 0 && lonLat[length - 2] == lon && lonLat[length - 1] == lat) {
            return;
        }
        if (length == 2 * Route.MAX_POINTS) {
            throw tooMany();
        }
        if (length == lonLat.length) {
            lonLat = Arrays.copyOf(lonLat, 2 * length);
        }
        lonLat[length++] = lon;
        lonLat[length++] = lat;
    }

    void addAll(Points more) {
        for (int i = 0; i < more.length; i += 2) {
            add(more.lonLat[i], more.lonLat[i + 1]);
        }
    }

    /** Whether this line has the other's ends, and passes through all its points in their order. */
    boolean refines(Points other) {
        int next = 0;
        for (int i = 0; i < length && next < other.length; i += 2) {
            if (lonLat[i] == other.lonLat[next] && lonLat[i + 1] == other.lonLat[next + 1]) {
                next += 2;
            }
        }
        return other.isLine() && next == other.length && metresBetweenStarts(other) + metresBetweenEnds(other) == 0;
    }

    static IllegalArgumentException tooMany() {
        return new IllegalArgumentException("the route has more than " + Route.MAX_POINTS + " points; simplify it");
    }

    boolean isLine() {
        return length >= 4;
    }

    boolean isEmpty() {
        return length == 0;
    }

    boolean isOnTheMap() {
        return isOnTheMap(0, 1);
    }

    private boolean isOnTheMap(int lon, int lat) {
        for (int i = 0; i < length; i += 2) {
            if (!Mercator.covers(lonLat[i + lon], lonLat[i + lat])) {
                return false;
            }
        }
        return true;
    }

    Route toRoute() {
        if (!isLine()) {
            throw new IllegalArgumentException("the route has no line of two or more different points");
        }
        try {
            return Route.of(Arrays.copyOf(lonLat, length));
        } catch (IllegalArgumentException e) {
            String hint = isOnTheMap(1, 0) ? "; latitude and longitude may be swapped" : "";
            throw new IllegalArgumentException(e.getMessage() + hint, e);
        }
    }

    /** Metres on the ground along the line. */
    double metres() {
        double sum = 0;
        for (int i = 2; i < length; i += 2) {
            sum += metresFrom(i, lonLat[i - 2], lonLat[i - 1]);
        }
        return sum;
    }

    double metresFromStartToNearest(Points others) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < others.length; i += 2) {
            nearest = Math.min(nearest, metresFrom(0, others.lonLat[i], others.lonLat[i + 1]));
        }
        return nearest;
    }

    double metresFromStartToEnd() {
        return isEmpty() ? 0 : metresFrom(0, lonLat[length - 2], lonLat[length - 1]);
    }

    double metresBetweenStarts(Points other) {
        return metresFrom(0, other.lonLat[0], other.lonLat[1]);
    }

    double metresBetweenEnds(Points other) {
        return isEmpty() || other.isEmpty()
                ? 0
                : metresFrom(length - 2, other.lonLat[other.length - 2], other.lonLat[other.length - 1]);
    }

    /** Flat-earth distance, which is enough to tell a right reading from a wrong one. */
    private double metresFrom(int index, double lon, double lat) {
        double east = Math.IEEEremainder(lonLat[index] - lon, 360) * StrictMath.cos(StrictMath.toRadians(lat));
        return Mercator.EARTH_RADIUS * StrictMath.toRadians(StrictMath.hypot(east, lonLat[index + 1] - lat));
    }
}
