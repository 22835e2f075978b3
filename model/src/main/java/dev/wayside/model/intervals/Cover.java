package dev.wayside.model.intervals;

import dev.wayside.model.geometry.LabelBox;
import dev.wayside.model.geometry.Micros;
import java.util.List;

/**
 * Finds the labels that lie under a shown one throughout a slice. In a dense map that is most of them, and none of
 * their conflicts matter then.
 *
 * <p>It looks only at the slice's two ends, and trusts a shown label to stay unless another that is shown or enters
 * runs into it. A label that it takes for covered is just not shown in this slice, so a mistake costs score and no
 * promise.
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

    private final boolean[] inDanger;
    private final Rows rows;
    private final double tallest;
    private final double[] own = new double[FIELDS];

    /** @param staying the boxes of the shown labels that are present throughout; at least one */
    Cover(Sketch slice, List<LabelBox> staying, double padding) {
        sketch = slice;
        this.padding = padding;
        double[] unsorted = new double[FIELDS * staying.size()];
        double[] heights = new double[staying.size()];
        double height = 0;
        for (int i = 0; i < heights.length; i++) {
            place(staying.get(i), unsorted, FIELDS * i);
            heights[i] = unsorted[FIELDS * i + 3];
            height = Math.max(height, unsorted[FIELDS * i + HALF_HEIGHT]);
        }
        tallest = height;
        rows = new Rows(heights, RowIndex.LEAST_ROW_HEIGHT);
        shown = new double[unsorted.length];
        for (int slot = 0; slot < heights.length; slot++) {
            System.arraycopy(unsorted, FIELDS * rows.itemIn(slot), shown, FIELDS * slot, FIELDS);
        }
        inDanger = new boolean[heights.length];
        for (int slot = 0; slot < heights.length; slot++) {
            System.arraycopy(shown, FIELDS * slot, own, 0, FIELDS);
            endangerAllBut(slot);
        }
    }

    /** To be told of each label that enters, before any question. */
    void noteEntering(LabelBox box) {
        place(box, own, 0);
        endangerAllBut(-1);
    }

    boolean covers(LabelBox box) {
        place(box, own, 0);
        for (int slot = firstSlot(), last = lastSlot(); slot < last; slot++) {
            if (overlaps(slot, 2) && !inDanger[slot] && overlaps(slot, 0)) {
                return true;
            }
        }
        return false;
    }

    private void endangerAllBut(int itself) {
        for (int slot = firstSlot(), last = lastSlot(); slot < last; slot++) {
            inDanger[slot] |= slot != itself && overlaps(slot, 2);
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
