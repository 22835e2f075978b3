package dev.wayside.connectors.routes;

import dev.wayside.connectors.files.Messages;
import dev.wayside.model.smoothing.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Google's encoded polyline: differences of scaled latitude and longitude. It does not state its own scale. */
final class Polyline {
    static final List<Integer> PRECISIONS = List.of(5, 6);

    private static final int MORE_FOLLOWS = 0x20;
    private static final int MAX_BITS = 60;

    private final long[] values;

    Polyline(String text) {
        LongStream.Builder decoded = LongStream.builder();
        long value = 0;
        int shift = 0;
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            if (!isDigit(text.charAt(i)) || shift == MAX_BITS) {
                throw new IllegalArgumentException("the encoded polyline is damaged at character " + (i + 1) + ", "
                        + Messages.quote(text.substring(i, i + 1)));
            }
            int digit = text.charAt(i) - '?';
            value |= (long) (digit % MORE_FOLLOWS) << shift;
            shift += 5;
            if (digit < MORE_FOLLOWS) {
                if (++count > 3 * Route.MAX_POINTS) {
                    throw Points.tooMany();
                }
                decoded.add((value & 1) == 0 ? value >> 1 : ~(value >> 1));
                value = 0;
                shift = 0;
            }
        }
        if (shift > 0) {
            throw cutShort();
        }
        values = decoded.build().toArray();
    }

    static boolean isDigit(int character) {
        return character >= '?' && character <= '~';
    }

    /** The lines joined, at the given precision, or else at each of 5 and 6 that lies on the map. Never empty. */
    static List<Points> readings(List<Polyline> lines, @Nullable Integer precision, int valuesPerPoint) {
        List<Points> readings = new ArrayList<>();
        for (int digits : precision == null ? PRECISIONS : List.of(precision)) {
            Points points = join(lines, multiplier(digits), valuesPerPoint);
            if (points.isOnTheMap() || precision != null || digits == 6) {
                readings.add(points);
            }
        }
        return readings;
    }

    static double multiplier(int digits) {
        return digits == 5 ? 1e5 : 1e6;
    }

    /** A third value in each point is its elevation, and is passed over. */
    static Points join(List<Polyline> lines, double multiplier, int valuesPerPoint) {
        Points points = new Points();
        lines.forEach(line -> line.addTo(points, multiplier, valuesPerPoint));
        return points;
    }

    boolean divisibleInto(int valuesPerPoint) {
        return values.length % valuesPerPoint == 0 && values.length / valuesPerPoint <= Route.MAX_POINTS;
    }

    private void addTo(Points points, double multiplier, int valuesPerPoint) {
        if (values.length % valuesPerPoint != 0) {
            throw cutShort();
        }
        long lat = 0;
        long lon = 0;
        for (int i = 0; i < values.length; i += valuesPerPoint) {
            lat += values[i];
            lon += values[i + 1];
            points.add(lon / multiplier, lat / multiplier);
        }
    }

    private static IllegalArgumentException cutShort() {
        return new IllegalArgumentException(
                "the encoded polyline ends in the middle of a point; it is cut short, or its backslashes have changed");
    }
}
