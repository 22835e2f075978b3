package dev.wayside.model.intervals;

import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.ArcProjection;
import dev.wayside.model.geometry.BoxCrossings;
import dev.wayside.model.geometry.IntList;
import dev.wayside.model.geometry.LabelBox;
import dev.wayside.model.geometry.Viewport;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The conflicts during a few consecutive arcs, in a flat view at one zoom.
 *
 * <p>A pair that starts some pixels clear, or some pixels deep, stays so until the map has turned enough to move it
 * that far. Only the arcs from there on are given to {@link BoxCrossings}. The answer is always the one that trying
 * every arc would give, so it does not depend on how a path was cut into scenes.
 */
final class ArcsScene extends IndexedScene<RowIndex> {
    /**
     * Radians. A scene that turns further lets too many pairs through its index; a shorter one is indexed too often.
     */
    private static final double ENOUGH_SWING = 0.25;

    private final List<Arc> arcs;

    private final long reference;
    private final Viewport viewport;
    private final IntFunction<LabelBox> boxes;

    /** From the reference time to the end of each arc. */
    private final double[] swingAfter;

    private final @Nullable BoxCrossings[] crossings;

    private ArcsScene(List<Arc> arcs, long from, Viewport viewport, IntFunction<LabelBox> boxes) {
        super(Math.max(from, arcs.get(0).start()), arcs.get(arcs.size() - 1).end());
        this.arcs = arcs;
        this.viewport = viewport;
        this.boxes = boxes;

        // A contact up to half a microsecond before the start is rounded into the scene.
        reference = Math.max(from - 1, arcs.get(0).start());
        crossings = new BoxCrossings[arcs.size()];
        swingAfter = new double[arcs.size()];
        for (int i = 0; i < swingAfter.length; i++) {
            swingAfter[i] = (i == 0 ? 0 : swingAfter[i - 1]) + swingOf(arcs.get(i), reference, viewport);
        }
    }

    /**
     * Cuts the path into scenes, from {@code from} on. Each ends once it has turned enough, or driven off its first
     * screen.
     */
    static List<ArcsScene> along(List<Arc> path, long from, Viewport viewport, IntFunction<LabelBox> boxes) {
        List<ArcsScene> scenes = new ArrayList<>();
        double screenMetres = viewport.sight(0);
        double swing = 0;
        double metres = 0;
        for (int first = 0, i = 0; i < path.size(); i++) {
            swing += swingOf(path.get(i), from, viewport);
            metres += Math.abs(path.get(i).length());
            if (i == path.size() - 1 || swing >= ENOUGH_SWING || metres >= screenMetres) {
                scenes.add(new ArcsScene(path.subList(first, i + 1), from, viewport, boxes));
                first = i + 1;
                swing = 0;
                metres = 0;
            }
        }
        return scenes;
    }

    private static double swingOf(Arc arc, long from, Viewport viewport) {
        double share = from <= arc.start() ? 1 : (double) (arc.end() - from) / (double) (arc.end() - arc.start());
        return viewport.northUp() ? 0 : Math.abs(arc.turn()) * share;
    }

    @Override
    RowIndex index(IntList members) {
        return new RowIndex(members, boxes, arcs.get(0).poseAt(reference), viewport, swingAfter[swingAfter.length - 1]);
    }

    @Override
    void findConflictsIn(RowIndex index, int presence, Listener listener) {
        LabelBox box = boxes.apply(presence);
        index.forEachNeighbourOf(box, (rival, gap, distance) -> {
            if (listener.wants(rival)) {
                follow(box, rival, gap, distance, listener);
            }
        });
    }

    @Override
    public void findConflictsBetween(int presence, int rival, double distance, Listener listener) {
        cross(0, boxes.apply(presence), rival, distance, listener);
    }

    private void follow(LabelBox box, int rival, double gap, double distance, Listener listener) {
        int unchanged = 0;
        while (unchanged < arcs.size() && swingAfter[unchanged] * distance < Math.abs(gap) - RowIndex.MARGIN) {
            unchanged++;
        }
        if (gap < 0 && unchanged > 0) {
            listener.conflict(rival, start(), arcs.get(unchanged - 1).end());
        }
        cross(unchanged, box, rival, viewport.padding(), listener);
    }

    private void cross(int firstArc, LabelBox box, int rival, double padding, Listener listener) {
        for (int i = firstArc; i < arcs.size(); i++) {
            LabelBox other = boxes.apply(rival);
            BoxCrossings exact = crossingsOf(i);
            int count = exact.find(
                    exact.projection().centreOf(box),
                    exact.projection().centreOf(other),
                    box.halfWidth() + other.halfWidth() + padding,
                    box.halfHeight() + other.halfHeight() + padding);
            for (int span = 0; span < count; span++) {
                listener.conflict(rival, Math.max(start(), exact.start(span)), exact.end(span));
            }
        }
    }

    private BoxCrossings crossingsOf(int arc) {
        BoxCrossings known = crossings[arc];
        if (known == null) {
            known = new BoxCrossings(new ArcProjection(arcs.get(arc), viewport));
            crossings[arc] = known;
        }
        return known;
    }
}
