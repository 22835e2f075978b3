package dev.wayside.model.intervals;

import dev.wayside.model.geometry.IntList;
import dev.wayside.model.geometry.LabelBox;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.ScreenMap;
import dev.wayside.model.geometry.Viewport;
import java.util.function.IntFunction;

/**
 * The boxes of some presences at one bearing, sorted into rows, to find those that may meet a given one while the map
 * turns from there. Only turning matters: on a flat screen, driving moves all labels alike.
 *
 * <p>The <em>swing</em> bounds how far two anchors one pixel apart move against each other. It is the sum of the angles
 * turned, and never more than {@link #ANY_SWING}.
 */
final class RowIndex {
    private static final double ANY_SWING = 2;

    /** Pixels, against rounding: a pair that is let through in vain costs only time. */
    static final double MARGIN = 0.01;

    static final double LEAST_ROW_HEIGHT = 8;

    // A box's fields in one array, since ruling pairs out is where a dense map spends its time.
    private static final int ANCHOR_X = 0;
    private static final int ANCHOR_Y = 1;
    private static final int RIGHT = 2;
    private static final int UP = 3;
    private static final int HALF_WIDTH = 4;
    private static final int HALF_HEIGHT = 5;
    private static final int FIELDS = 6;

    /** Takes a presence that may meet the box. */
    interface Neighbour {
        /**
         * Takes one.
         *
         * @param gap the pixels between the two boxes at the index's bearing; below 0 if they overlap
         * @param distance the pixels between their anchors
         */
        void found(int presence, double gap, double distance);
    }

    private final Pose pose;
    private final ScreenMap map;
    private final double padding;
    private final double swing;
    private final int[] presences;
    private final double[] fields;
    private final Rows rows;
    private final double tallest;

    RowIndex(IntList members, IntFunction<LabelBox> boxes, Pose pose, Viewport viewport, double swing) {
        this.pose = pose;
        this.swing = Math.min(ANY_SWING, swing);
        map = ScreenMap.at(pose, viewport.zoom(), viewport.northUp());
        padding = viewport.padding();
        int count = members.size();
        double[] unsorted = new double[FIELDS * count];
        double[] centres = new double[count];
        double widestRows = 0;
        for (int i = 0; i < count; i++) {
            LabelBox box = boxes.apply(members.get(i));
            place(box, unsorted, FIELDS * i);
            centres[i] = centreY(unsorted, FIELDS * i);
            widestRows = Math.max(widestRows, halfRowsOf(box));
        }
        tallest = widestRows;
        rows = new Rows(centres, LEAST_ROW_HEIGHT);
        presences = new int[count];
        fields = new double[unsorted.length];
        for (int slot = 0; slot < count; slot++) {
            presences[slot] = members.get(rows.itemIn(slot));
            System.arraycopy(unsorted, FIELDS * rows.itemIn(slot), fields, FIELDS * slot, FIELDS);
        }
    }

    /** Includes the box's own presence. */
    @SuppressWarnings("ShortCircuitBoolean")
    void forEachNeighbourOf(LabelBox box, Neighbour action) {
        double[] own = new double[FIELDS];
        place(box, own, 0);
        double range = halfRowsOf(box) + tallest;
        int last = rows.firstSlotAbove(centreY(own, 0) + range);
        for (int slot = rows.firstSlotFrom(centreY(own, 0) - range); slot < last; slot++) {
            int at = FIELDS * slot;
            double anchorsX = own[ANCHOR_X] - fields[at + ANCHOR_X];
            double anchorsY = own[ANCHOR_Y] - fields[at + ANCHOR_Y];
            double offsetX = own[RIGHT] - fields[at + RIGHT];
            double offsetY = own[UP] - fields[at + UP];
            double width = own[HALF_WIDTH] + fields[at + HALF_WIDTH];
            double height = own[HALF_HEIGHT] + fields[at + HALF_HEIGHT];
            double squared = anchorsX * anchorsX + anchorsY * anchorsY;
            double farX = Math.abs(offsetX) + width + MARGIN;
            double farY = Math.abs(offsetY) + height + MARGIN;
            double gapX = Math.abs(anchorsX + offsetX) - width - MARGIN;
            double gapY = Math.abs(anchorsY + offsetY) - height - MARGIN;
            double moved = swing * swing * squared;
            // Without short cuts, since the outcome is too random for a branch predictor.
            if ((squared < farX * farX + farY * farY)
                    & (gapX * Math.abs(gapX) <= moved)
                    & (gapY * Math.abs(gapY) <= moved)) {
                action.found(presences[slot], (gapX > gapY ? gapX : gapY) + MARGIN, Math.sqrt(squared));
            }
        }
    }

    private void place(LabelBox box, double[] into, int at) {
        double east = Mercator.wrap(box.x() - pose.x());
        double north = box.y() - pose.y();
        into[at + ANCHOR_X] = map.right(east, north);
        into[at + ANCHOR_Y] = map.ahead(east, north);
        into[at + RIGHT] = box.right();
        into[at + UP] = box.up();
        into[at + HALF_WIDTH] = box.halfWidth() + padding / 2;
        into[at + HALF_HEIGHT] = box.halfHeight() + padding / 2;
    }

    private static double centreY(double[] of, int at) {
        return of[at + ANCHOR_Y] + of[at + UP];
    }

    /**
     * A box's share of how far apart in height two centres can start, and still meet. Two boxes that meet have anchors
     * within the sum of their reaches, so turning moves them by at most the swing times that sum.
     */
    private double halfRowsOf(LabelBox box) {
        return box.halfHeight() + padding / 2 + swing * (box.reach() + padding) + MARGIN;
    }
}
