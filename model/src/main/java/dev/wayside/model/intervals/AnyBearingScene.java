package dev.wayside.model.intervals;

import dev.wayside.model.geometry.BoxCrossings;
import dev.wayside.model.geometry.IntList;
import dev.wayside.model.geometry.LabelBox;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Perspective;
import dev.wayside.model.geometry.Viewport;
import java.util.List;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Coordinate;

/**
 * A time of which the camera is not known: two labels are in conflict if any bearing, place or zoom could make them
 * overlap.
 */
final class AnyBearingScene extends IndexedScene<AnyBearingScene.Index> {

    private final Viewport viewport;
    private final Perspective perspective;
    private final IntFunction<LabelBox> boxes;
    private final double pixelsPerMetre;

    /** The members in rows from south to north, and a box as large as any of theirs. */
    record Index(IntList members, List<LabelBox> boxes, Rows rows, LabelBox largest) {}

    AnyBearingScene(long start, long end, Viewport viewport, IntFunction<LabelBox> boxes) {
        super(start, end);
        this.viewport = viewport;
        this.boxes = boxes;
        perspective = viewport.perspective();
        // Labels are closest together at the least zoom.
        pixelsPerMetre = 1 / Viewport.metresPerPixel(viewport.leastZoom());
    }

    @Override
    void findConflictsIn(Index index, int presence, Listener listener) {
        LabelBox box = boxes.apply(presence);
        LabelBox upright = new LabelBox(
                0, 0, 0, 0, Math.abs(box.right()) + box.halfWidth(), Math.abs(box.up()) + box.halfHeight(), 0);
        double pixels =
                farthestApart(upright, index.largest, viewport.padding()).distance(new Coordinate(0, 0));
        double metres = pixels / pixelsPerMetre;
        for (int slot = index.rows.firstSlotFrom(box.y() - metres), last = index.rows.firstSlotAbove(box.y() + metres);
                slot < last;
                slot++) {
            int i = index.rows.itemIn(slot);
            if (Math.abs(Mercator.wrap(box.x() - index.boxes.get(i).x())) <= metres
                    && listener.wants(index.members.get(i))
                    && canMeet(box, index.boxes.get(i), viewport.padding())) {
                listener.conflict(index.members.get(i), start(), end());
            }
        }
    }

    @Override
    public void findConflictsBetween(int presence, int rival, double distance, Listener listener) {
        if (canMeet(boxes.apply(presence), boxes.apply(rival), distance)) {
            listener.conflict(rival, start(), end());
        }
    }

    @Override
    Index index(IntList members) {
        LabelBox[] all = new LabelBox[members.size()];
        double[] north = new double[all.length];
        double across = 0;
        double along = 0;
        for (int i = 0; i < all.length; i++) {
            all[i] = boxes.apply(members.get(i));
            north[i] = all[i].y();
            across = Math.max(across, Math.abs(all[i].right()) + all[i].halfWidth());
            along = Math.max(along, Math.abs(all[i].up()) + all[i].halfHeight());
        }
        return new Index(
                members,
                List.of(all),
                new Rows(north, RowIndex.LEAST_ROW_HEIGHT / pixelsPerMetre),
                new LabelBox(0, 0, 0, 0, across, along, 0));
    }

    /** True for every pair that can be found overlapping: the margin for touching is smaller here. */
    private boolean canMeet(LabelBox one, LabelBox other, double padding) {
        double east = Mercator.wrap(one.x() - other.x()) * pixelsPerMetre;
        double north = (one.y() - other.y()) * pixelsPerMetre;
        Coordinate far = farthestApart(one, other, padding);
        double distance = squared(east, north);
        if (viewport.northUp()
                ? Math.abs(east) >= far.x || Math.abs(north) >= far.y
                : distance >= squared(far.x, far.y)) {
            return false;
        }
        if (!viewport.isRigid()) {
            return true;
        }
        // The offsets between the anchors at which the labels overlap form a box. Turning takes the offset round a
        // circle.
        double centreX = other.right() - one.right();
        double centreY = other.up() - one.up();
        double halfWidth = one.halfWidth() + other.halfWidth() + clearance(padding);
        double halfHeight = one.halfHeight() + other.halfHeight() + clearance(padding);
        return viewport.northUp()
                ? Math.abs(east - centreX) < halfWidth && Math.abs(north - centreY) < halfHeight
                : squared(Math.max(0, Math.abs(centreX) - halfWidth), Math.max(0, Math.abs(centreY) - halfHeight))
                        <= distance;
    }

    /** The most flat pixels, across and along the view, between the anchors of two present labels that overlap. */
    private Coordinate farthestApart(LabelBox one, LabelBox other, double padding) {
        double across =
                Math.abs(other.right() - one.right()) + (one.halfWidth() + other.halfWidth()) + clearance(padding);
        double along = Math.abs(other.up() - one.up()) + (one.halfHeight() + other.halfHeight()) + clearance(padding);
        if (viewport.pitch() == 0) {
            return new Coordinate(across, along);
        }
        // The perspective shrinks most at the top. There a step up the screen is the square of the ratio on the ground,
        // and off the middle it also leads outwards, since lines that run away from the eye converge.
        double ratio = perspective.ratioAt(
                perspective.footprint(Math.max(below(one), below(other))).ahead());
        double depth = along * ratio * ratio / perspective.cos();
        double offMiddle = viewport.width() / 2.0
                + Math.max(Math.abs(one.right()) + one.halfWidth(), Math.abs(other.right()) + other.halfWidth());
        return new Coordinate(across * ratio + offMiddle * perspective.slope() * depth, depth);
    }

    /** How far above the screen the anchor of a present label can be. */
    private static double below(LabelBox box) {
        return Math.max(0, box.halfHeight() - box.up());
    }

    private static double clearance(double padding) {
        return padding - BoxCrossings.TOUCH / 2;
    }

    private static double squared(double x, double y) {
        return x * x + y * y;
    }
}
