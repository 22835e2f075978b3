package dev.wayside.model.intervals;

import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.ArcSweep;
import dev.wayside.model.geometry.IntList;
import dev.wayside.model.geometry.LabelBox;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Perspective;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.Trapezoid;
import dev.wayside.model.geometry.Viewport;

/** For any view. The index is asked for the view's trapezoid, and each label in it gets a {@link PresenceSearch}. */
final class PerspectivePresences implements ArcPresences {
    /** Of the trapezoid's size: how far the map may move during the piece of the arc that one query covers. */
    private static final double LONGEST_MOVE = 0.5;

    private final LabelIndex labels;
    private final Viewport viewport;
    private final ArcSweep sweep;
    private final ArcSweep.Moment first;
    private final ArcSweep.Moment last;

    PerspectivePresences(Arc arc, LabelIndex labels, Viewport viewport) {
        this.labels = labels;
        this.viewport = viewport;
        sweep = new ArcSweep(arc, viewport, viewport.perspective());
        first = sweep.at(arc.start());
        last = sweep.at(arc.end() - 1);
    }

    @Override
    public Subdivision.Verdict glanceAt(int label) {
        return sweep.ratioLimitAtStart(labels.style(label).minZoom()) * Math.max(first.growth(), last.growth()) < 1
                ? Subdivision.Verdict.NEVER
                : Subdivision.Verdict.UNKNOWN;
    }

    @Override
    public void find(LabelBox box, double minZoom, Subdivision.Spans found) {
        new PresenceSearch(sweep, viewport, box, minZoom).search(first, last, found);
    }

    @Override
    public int[] candidates() {
        Arc arc = sweep.arc();
        Perspective.Footprint footprint = sweep.perspective().footprint(labels.maxReach());
        double radius = footprint.radius();
        int queries = (int) Math.min(MAX_QUERIES, 1 + sweep.travelWithin(radius) / (LONGEST_MOVE * radius));
        // A label that is present in a piece is within the radius then, and at most half the piece from its middle.
        double half = 0.5 / queries;
        double farthest =
                (radius + sweep.travelWithin(0) * half) * StrictMath.pow(2, Math.abs(arc.zoomChange()) * half);
        double margin = sweep.travelWithin(farthest) * half + RowIndex.MARGIN;
        IntList found = new IntList(256);
        for (int i = 0; i < queries; i++) {
            double share = (i + 0.5) / queries;
            Pose middle = arc.from().advance(arc.length() * share, arc.turn() * share);
            double metresPerPixel =
                    Viewport.metresPerPixel(arc.zoomAt(arc.start(), viewport) + arc.zoomChange() * share);
            labels.addInside(new Trapezoid(middle, viewport.northUp(), footprint, margin, metresPerPixel), found);
        }
        return queries == 1 ? found.toArray() : found.sortedDistinct();
    }
}
