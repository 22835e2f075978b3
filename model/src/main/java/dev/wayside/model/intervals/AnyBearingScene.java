package dev.wayside.model.intervals;

import dev.wayside.model.geometry.BoxCrossings;
import dev.wayside.model.geometry.IntList;
import dev.wayside.model.geometry.LabelBox;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.Viewport;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A time of which the bearing is not known: two labels are in conflict if any bearing would make them overlap. */
final class AnyBearingScene implements Scene {
    private final long start;
    private final long end;
    private final Pose pose;
    private final Viewport viewport;
    private final IntFunction<LabelBox> boxes;
    private final double pixelsPerMetre;
    private final IntList members = new IntList();
    private @Nullable RowIndex index;

    AnyBearingScene(long start, long end, Pose pose, Viewport viewport, IntFunction<LabelBox> boxes) {
        this.start = start;
        this.end = end;
        this.pose = pose;
        this.viewport = viewport;
        this.boxes = boxes;
        pixelsPerMetre = 1 / viewport.metresPerPixel();
    }

    @Override
    public long start() {
        return start;
    }

    @Override
    public long end() {
        return end;
    }

    @Override
    public void include(int presence) {
        members.add(presence);
    }

    @Override
    public void findConflictsOf(int presence, Listener listener) {
        if (index == null) {
            index = new RowIndex(members, boxes, pose, viewport, viewport.northUp() ? 0 : RowIndex.ANY_SWING);
        }
        LabelBox box = boxes.apply(presence);
        index.forEachNeighbourOf(box, (rival, gap, distance) -> {
            if (listener.wants(rival) && canMeet(box, boxes.apply(rival))) {
                listener.conflict(rival, start, end);
            }
        });
    }

    /** True for every pair that {@link BoxCrossings} can find overlapping: the margin for touching is smaller here. */
    private boolean canMeet(LabelBox one, LabelBox other) {
        double east = Mercator.wrap(one.x() - other.x()) * pixelsPerMetre;
        double north = (one.y() - other.y()) * pixelsPerMetre;
        // The offsets between the anchors at which the labels overlap form a box. Turning takes the offset round a
        // circle.
        double centreX = other.right() - one.right();
        double centreY = other.up() - one.up();
        double halfWidth = one.halfWidth() + other.halfWidth() + viewport.padding() - BoxCrossings.TOUCH / 2;
        double halfHeight = one.halfHeight() + other.halfHeight() + viewport.padding() - BoxCrossings.TOUCH / 2;
        if (viewport.northUp()) {
            return Math.abs(east - centreX) < halfWidth && Math.abs(north - centreY) < halfHeight;
        }
        double distance = squared(east, north);
        double nearest =
                squared(Math.max(0, Math.abs(centreX) - halfWidth), Math.max(0, Math.abs(centreY) - halfHeight));
        return nearest <= distance && distance < squared(Math.abs(centreX) + halfWidth, Math.abs(centreY) + halfHeight);
    }

    private static double squared(double x, double y) {
        return x * x + y * y;
    }
}
