package dev.wayside.model.geometry;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HilbertEncoder;

/** Orders points so that neighbours on the map are close together. */
public final class HilbertOrder {
    private static final int LEVEL = 15;

    private HilbertOrder() {}

    /** The points' numbers along the curve. */
    public static int[] of(int count, IntToDoubleFunction x, IntToDoubleFunction y) {
        Envelope extent = new Envelope();
        for (int i = 0; i < count; i++) {
            extent.expandToInclude(x.applyAsDouble(i), y.applyAsDouble(i));
        }
        HilbertEncoder curve = new HilbertEncoder(LEVEL, extent);
        long[] keys = new long[count];
        for (int i = 0; i < count; i++) {
            Envelope point = new Envelope();
            point.expandToInclude(x.applyAsDouble(i), y.applyAsDouble(i));
            keys[i] = (long) curve.encode(point) << 32 | i;
        }
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }
}
