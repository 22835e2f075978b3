package dev.wayside.model.intervals;

import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.ArcProjection;
import dev.wayside.model.geometry.BoxCrossings;
import dev.wayside.model.geometry.IntList;
import dev.wayside.model.geometry.LabelBox;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.ScreenPath;
import dev.wayside.model.geometry.Viewport;

/** The closed form, for a flat view at one zoom without keep-out areas. */
final class FlatPresences implements ArcPresences {
    private static final ScreenPath SCREEN_CENTRE = new ScreenPath(0, 0, 0, 0, 0, 0);

    private final Arc arc;
    private final LabelIndex labels;
    private final Viewport viewport;
    private final BoxCrossings crossings;

    FlatPresences(Arc arc, LabelIndex labels, Viewport viewport) {
        this.arc = arc;
        this.labels = labels;
        this.viewport = viewport;
        crossings = new BoxCrossings(new ArcProjection(arc, viewport));
    }

    @Override
    public void find(LabelBox box, double minZoom, Subdivision.Spans found) {
        if (minZoom > viewport.zoom()) {
            return;
        }

        int count = crossings.find(
                crossings.projection().centreOf(box),
                SCREEN_CENTRE,
                viewport.width() / 2.0 + box.halfWidth(),
                viewport.height() / 2.0 + box.halfHeight());
        for (int i = 0; i < count; i++) {
            found.add(crossings.start(i), crossings.end(i));
        }
    }

    @Override
    public int[] candidates() {
        double sight = viewport.sight(labels.maxReach());
        double length = Math.abs(arc.length());
        if (length <= sight / 8) {
            return labels.near(arc.from().x(), arc.from().y(), sight + length);
        }
        int queries = (int) Math.min(MAX_QUERIES, Math.ceil(length / (2 * sight)));
        IntList found = new IntList();
        for (int i = 0; i < queries; i++) {
            double share = (i + 0.5) / queries;
            Pose middle = arc.from().advance(arc.length() * share, arc.turn() * share);
            int[] near = labels.near(middle.x(), middle.y(), sight + length / queries / 2);
            if (queries == 1) {
                return near;
            }
            for (int label : near) {
                found.add(label);
            }
        }
        return found.sortedDistinct();
    }
}
