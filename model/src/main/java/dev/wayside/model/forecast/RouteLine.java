package dev.wayside.model.forecast;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.smoothing.Route;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * A way on the map, measured along its length. A route is thinned and rounded to whole map metres, since it sits in the
 * vehicle's state and only feeds a forecast. Its x values run on across the antimeridian. Immutable.
 */
public final class RouteLine {
    private static final double TOLERANCE_METRES = 1.5;
    /** Douglas-Peucker can take quadratic time and linear stack, so it gets the route in pieces. */
    private static final int PIECE_POINTS = 256;

    private final double[] x;
    private final double[] y;
    private final double[] along;

    RouteLine(List<Coordinate> points) {
        x = points.stream().mapToDouble(Coordinate::getX).toArray();
        y = points.stream().mapToDouble(Coordinate::getY).toArray();
        along = new double[x.length];
        for (int i = 1; i < x.length; i++) {
            along[i] = along[i - 1] + points.get(i).distance(points.get(i - 1));
        }
    }

    /** Null if the route has no length. */
    public static @Nullable RouteLine of(Route route) {
        Coordinate[] all = new Coordinate[route.size()];
        for (int i = 0; i < all.length; i++) {
            double previous = i == 0 ? 0 : all[i - 1].x;
            all[i] = new Coordinate(
                    previous + Mercator.wrap(Mercator.x(route.lon(i)) - previous), Mercator.y(route.lat(i)));
        }
        List<Coordinate> kept = new ArrayList<>();
        for (int first = 0; first < all.length - 1; first += PIECE_POINTS) {
            Coordinate[] piece = Arrays.copyOfRange(all, first, Math.min(all.length, first + PIECE_POINTS + 1));
            for (Coordinate point : DouglasPeuckerSimplifier.simplify(
                            new GeometryFactory().createLineString(piece), TOLERANCE_METRES)
                    .getCoordinates()) {
                Coordinate rounded = new Coordinate((double) Math.round(point.x), (double) Math.round(point.y));
                if (kept.isEmpty() || !rounded.equals2D(kept.get(kept.size() - 1))) {
                    kept.add(rounded);
                }
            }
        }
        return kept.size() < 2 ? null : new RouteLine(kept);
    }

    double length() {
        return along[along.length - 1];
    }

    int segments() {
        return along.length - 1;
    }

    /** The distance along the route at which a segment begins. */
    double startOf(int segment) {
        return along[segment];
    }

    /** The first or last segment for a distance beyond the route's ends. */
    int segmentAt(double distance) {
        int found = Arrays.binarySearch(along, distance);
        return Math.max(0, Math.min(segments() - 1, found >= 0 ? found : -found - 2));
    }

    double x(int segment) {
        return x[segment];
    }

    double y(int segment) {
        return y[segment];
    }

    /** The segment's direction as a unit vector. */
    double east(int segment) {
        return (x[segment + 1] - x[segment]) / (along[segment + 1] - along[segment]);
    }

    double north(int segment) {
        return (y[segment + 1] - y[segment]) / (along[segment + 1] - along[segment]);
    }

    /** Beyond its ends, the route goes straight on. */
    Coordinate pointAt(double distance) {
        int segment = segmentAt(distance);
        double into = distance - along[segment];
        return new Coordinate(x[segment] + into * east(segment), y[segment] + into * north(segment));
    }

    public void write(DataOutput out) throws IOException {
        Binary.writeVarLong(x.length, out);
        for (int i = 0; i < x.length; i++) {
            Binary.writeSigned((long) (x[i] - (i == 0 ? 0 : x[i - 1])), out);
            Binary.writeSigned((long) (y[i] - (i == 0 ? 0 : y[i - 1])), out);
        }
    }

    public static RouteLine read(VersionedInput in) throws IOException {
        List<Coordinate> points = new ArrayList<>();
        long east = 0;
        long north = 0;
        for (int left = Binary.readVarInt(in); left > 0; left--) {
            east += Binary.readSigned(in);
            north += Binary.readSigned(in);
            points.add(new Coordinate((double) east, (double) north));
        }
        return new RouteLine(points);
    }
}
