package dev.wayside.model.intervals;

import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.ArcProjection;
import dev.wayside.model.geometry.BoxCrossings;
import dev.wayside.model.geometry.IntList;
import dev.wayside.model.geometry.LabelBox;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.LabelStyle;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.ScreenMap;
import dev.wayside.model.geometry.ScreenPath;
import dev.wayside.model.geometry.Viewport;

/** The closed form, for a flat view at one zoom without keep-out areas. */
final class FlatPresences implements ArcPresences {
    private static final ScreenPath SCREEN_CENTRE = new ScreenPath(0, 0, 0, 0, 0, 0);

    private final Arc arc;
    private final LabelIndex labels;
    private final Viewport viewport;
    private final BoxCrossings crossings;
    private final ScreenMap atStart;

    FlatPresences(Arc arc, LabelIndex labels, Viewport viewport) {
        this.arc = arc;
        this.labels = labels;
        this.viewport = viewport;
        crossings = new BoxCrossings(new ArcProjection(arc, viewport));
        atStart = ScreenMap.atStartOf(arc, viewport);
    }

    /** A label moves by no more than the camera does, plus the turn times its distance at the start. */
    @Override
    public Subdivision.Verdict glanceAt(int label) {
        LabelStyle style = labels.style(label);
        double east = Mercator.wrap(labels.x(label) - arc.from().x());
        double north = labels.y(label) - arc.from().y();
        double right = atStart.right(east, north);
        double ahead = atStart.ahead(east, north);
        double move = Math.abs(arc.length()) * atStart.pixelsPerMetre()
                + Math.abs(arc.turn()) * (Math.abs(right) + Math.abs(ahead))
                + RowIndex.MARGIN;
        double outsideX = Math.abs(right + style.dx() + style.width() / 2) - (viewport.width() + style.width()) / 2;
        double outsideY = Math.abs(ahead - viewport.cameraOffset() + style.dy() + style.height() / 2)
                - (viewport.height() + style.height()) / 2;
        double outside = outsideX > outsideY ? outsideX : outsideY;
        if (outside > move || style.minZoom() > viewport.zoom()) {
            return Subdivision.Verdict.NEVER;
        }
        return outside < -move ? Subdivision.Verdict.ALWAYS : Subdivision.Verdict.UNKNOWN;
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
