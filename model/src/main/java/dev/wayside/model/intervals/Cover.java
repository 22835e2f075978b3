package dev.wayside.model.intervals;

import dev.wayside.model.geometry.LabelBox;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Viewport;
import java.util.List;

/**
 * Tells whether a label lies under one of some shown ones throughout a slice. It looks only at the slice's two ends, so
 * it may err.
 */
final class Cover {
    /** Over a longer time, two ends say too little of what lies between. */
    static final long LONGEST_SLICE = 5 * Micros.SECOND / 2;

    private static final int FIELDS = 6;
    private static final int HALF_WIDTH = 4;
    private static final int HALF_HEIGHT = 5;

    private final Sketch sketch;
    private final double padding;

    /** Of each shown label, in rows by where it ends up: its centres at the start and the end, and its padded size. */
    private final double[] shown;

    private final boolean[] doubted;
    private final Rows rows;
    private final double tallest;
    private final double[] own = new double[FIELDS];

    /** There must be a label. */
    Cover(Sketch slice, List<LabelBox> labels, Viewport viewport) {
        sketch = slice;
        padding = viewport.padding();
        double[] unsorted = new double[FIELDS * labels.size()];
        double[] heights = new double[labels.size()];
        double height = 0;
        for (int i = 0; i < heights.length; i++) {
            place(labels.get(i), unsorted, FIELDS * i);
            heights[i] = unsorted[FIELDS * i + 3];
            height = Math.max(height, unsorted[FIELDS * i + HALF_HEIGHT]);
        }
        tallest = height;
        rows = new Rows(heights, RowIndex.LEAST_ROW_HEIGHT);
        shown = new double[unsorted.length];
        for (int slot = 0; slot < heights.length; slot++) {
            System.arraycopy(unsorted, FIELDS * rows.itemIn(slot), shown, FIELDS * slot, FIELDS);
        }
        doubted = new boolean[heights.length];
    }

    /** A label that runs into another may be hidden, and so covers none. */
    void doubtThoseThatCollide() {
        for (int slot = 0; slot < doubted.length; slot++) {
            System.arraycopy(shown, FIELDS * slot, own, 0, FIELDS);
            doubtAllBut(slot);
        }
    }

    /** The same for those that an entering label may displace. */
    void doubtThoseUnder(LabelBox box) {
        place(box, own, 0);
        doubtAllBut(-1);
    }

    boolean covers(LabelBox box) {
        place(box, own, 0);
        for (int slot = firstSlot(), last = lastSlot(); slot < last; slot++) {
            if (overlaps(slot, 2) && !doubted[slot] && overlaps(slot, 0)) {
                return true;
            }
        }
        return false;
    }

    private void doubtAllBut(int itself) {
        for (int slot = firstSlot(), last = lastSlot(); slot < last; slot++) {
            doubted[slot] |= slot != itself && overlaps(slot, 2);
        }
    }

    private int firstSlot() {
        return rows.firstSlotFrom(own[3] - own[HALF_HEIGHT] - tallest);
    }

    private int lastSlot() {
        return rows.firstSlotAbove(own[3] + own[HALF_HEIGHT] + tallest);
    }

    @SuppressWarnings("ShortCircuitBoolean") // The outcome is too random for a branch predictor.
    private boolean overlaps(int slot, int centre) {
        int at = FIELDS * slot;
        return Math.abs(own[centre] - shown[at + centre]) < own[HALF_WIDTH] + shown[at + HALF_WIDTH]
                & Math.abs(own[centre + 1] - shown[at + centre + 1]) < own[HALF_HEIGHT] + shown[at + HALF_HEIGHT];
    }

    private void place(LabelBox box, double[] into, int at) {
        sketch.place(box, 0, into, at);
        sketch.place(box, sketch.size() - 1, into, at + 2);
        into[at + HALF_WIDTH] = box.halfWidth() + padding / 2;
        into[at + HALF_HEIGHT] = box.halfHeight() + padding / 2;
    }
}
