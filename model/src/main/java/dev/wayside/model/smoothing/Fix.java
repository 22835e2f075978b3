package dev.wayside.model.smoothing;

import dev.wayside.model.codec.VersionedInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * A position as a device reported it. Any values are accepted here: cleaning rejects the impossible ones.
 *
 * @param time microseconds since the epoch
 * @param speed metres a second, or NaN
 * @param heading degrees clockwise from north, or NaN
 * @param accuracy metres, or NaN
 */
public record Fix(long time, double lon, double lat, double speed, double heading, double accuracy, Origin origin) {
    public static Fix of(long time, double lon, double lat) {
        return new Fix(time, lon, lat, Double.NaN, Double.NaN, Double.NaN, Origin.UNKNOWN);
    }

    boolean isAt(double otherLon, double otherLat) {
        return lon == otherLon && lat == otherLat;
    }

    Fix withoutOrigin() {
        return new Fix(time, lon, lat, speed, heading, accuracy, Origin.UNKNOWN);
    }

    public void write(DataOutput out) throws IOException {
        out.writeLong(time);
        for (double value : new double[] {lon, lat, speed, heading, accuracy}) {
            out.writeDouble(value);
        }
        origin.write(out);
    }

    public static Fix read(VersionedInput in) throws IOException {
        return new Fix(
                in.readLong(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                Origin.read(in));
    }
}
