package dev.wayside.model.geometry;

import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Queries a tree of numbered items on a map that wraps. */
public final class WrappedQuery {
    private WrappedQuery() {}

    /** In ascending order, the items that reach into the bounds, or into their copy a world away. */
    public static int[] itemsIn(HPRtree tree, Envelope bounds) {
        IntList items = new IntList();
        for (int world = -1; world <= 1; world++) {
            Envelope shifted = bounds.copy();
            shifted.translate(world * Mercator.WORLD_WIDTH, 0);
            if (shifted.getMinX() <= Mercator.WORLD_WIDTH / 2 && shifted.getMaxX() >= -Mercator.WORLD_WIDTH / 2) {
                tree.query(shifted, item -> items.add((Integer) item));
            }
        }
        return items.sortedDistinct();
    }
}
