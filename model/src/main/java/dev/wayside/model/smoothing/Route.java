package dev.wayside.model.smoothing;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Require;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;

/** A planned path, as a line of points in travel order. Immutable. */
public final class Route {
    public static final int MAX_POINTS = 100_000;
    /** The route without points, which withdraws an earlier one. */
    public static final Route NONE = new Route(new double[0]);

    private final double[] lonLat;

    private Route(double[] lonLat) {
        this.lonLat = lonLat;
    }

    /** Takes lon, lat, lon, lat… Throws an {@link IllegalArgumentException} whose message is fit for a user. */
    public static Route of(double... lonLat) {
        Require.that(lonLat.length % 2 == 0, "the route has a longitude without a latitude");
        Require.that(lonLat.length != 2, "the route has only one point");
        Require.atMost("the number of route points", lonLat.length / 2, MAX_POINTS);
        for (int i = 0; i < lonLat.length; i += 2) {
            if (!Mercator.covers(lonLat[i], lonLat[i + 1])) {
                throw new IllegalArgumentException("route point " + (i / 2 + 1) + " (lon " + lonLat[i] + ", lat "
                        + lonLat[i + 1] + ") is not on the Mercator map");
            }
        }
        return new Route(lonLat.clone());
    }

    public int size() {
        return lonLat.length / 2;
    }

    public double lon(int point) {
        return lonLat[2 * point];
    }

    public double lat(int point) {
        return lonLat[2 * point + 1];
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Route that && Arrays.equals(lonLat, that.lonLat);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(lonLat);
    }

    public void write(DataOutput out) throws IOException {
        Binary.writeVarLong(lonLat.length, out);
        for (double value : lonLat) {
            out.writeDouble(value);
        }
    }

    public static Route read(VersionedInput in) throws IOException {
        double[] lonLat = new double[Binary.readVarInt(in)];
        for (int i = 0; i < lonLat.length; i++) {
            lonLat[i] = in.readDouble();
        }
        return new Route(lonLat);
    }
}
