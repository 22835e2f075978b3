package dev.wayside.model.intervals;

import dev.wayside.model.geometry.ArcSweep;
import dev.wayside.model.geometry.BoxCrossings;
import dev.wayside.model.geometry.KeepOut;
import dev.wayside.model.geometry.LabelBox;
import dev.wayside.model.geometry.Perspective;
import dev.wayside.model.geometry.Viewport;

/**
 * When one label is present during one arc, in any view: on screen, clear of the keep-out areas, and neither too near
 * nor too far.
 */
final class PresenceSearch extends Subdivision<PresenceSearch.At> {
    private static final double MIDDLE_RATIO = (Perspective.NEAREST + Perspective.FARTHEST) / 2;
    private static final double RATIO_REACH = Math.nextUp((Perspective.FARTHEST - Perspective.NEAREST) / 2);

    record At(ArcSweep.Sample anchor, double zoom) {}

    private final ArcSweep sweep;
    private final Viewport viewport;
    private final LabelBox box;
    private final double minZoom;
    private final ArcSweep.Point point;

    PresenceSearch(ArcSweep sweep, Viewport viewport, LabelBox box, double minZoom) {
        this.sweep = sweep;
        this.viewport = viewport;
        this.box = box;
        this.minZoom = minZoom;
        point = sweep.pointOf(box);
    }

    void search(ArcSweep.Moment first, ArcSweep.Moment last, Spans found) {
        search(first.time(), at(first), last.time(), at(last), found);
    }

    @Override
    At sampleAt(long time) {
        return at(sweep.at(time));
    }

    private At at(ArcSweep.Moment moment) {
        return new At(sweep.sample(point, moment), moment.zoom());
    }

    @Override
    Verdict between(At one, At other, long micros) {
        double ratioSlack = sweep.perspective().slope() * effective(sweep.flatSlack(point, micros), micros);
        Verdict verdict = Verdict.within(
                one.anchor.ratio() - MIDDLE_RATIO, other.anchor.ratio() - MIDDLE_RATIO, ratioSlack, RATIO_REACH);
        if (verdict == Verdict.NEVER) {
            return verdict;
        }
        double slack = effective(sweep.slack(point, one.anchor, other.anchor, micros), micros);
        if (slack == Double.POSITIVE_INFINITY) {
            return Verdict.UNKNOWN;
        }
        verdict = verdict.and(overlaps(one, other, slack, 0, 0, viewport.width(), viewport.height()));
        for (int i = 0; i < viewport.keepOut().size() && verdict != Verdict.NEVER; i++) {
            KeepOut area = viewport.keepOut().get(i);
            double x = area.x() + (area.width() - viewport.width()) / 2;
            double y = (viewport.height() - area.height()) / 2 - area.y();
            verdict = verdict.and(overlaps(one, other, slack, x, y, area.width(), area.height())
                    .not());
        }
        return verdict == Verdict.NEVER ? verdict : verdict.and(isLargeEnough(one, other, ratioSlack));
    }

    /** With a rectangle whose centre is given from the centre of the screen. */
    private Verdict overlaps(At one, At other, double slack, double x, double y, double width, double height) {
        double right = box.right() - x;
        double up = box.up() - y;
        return Verdict.within(
                        one.anchor.x() + right,
                        other.anchor.x() + right,
                        slack,
                        width / 2 + box.halfWidth() - BoxCrossings.TOUCH)
                .and(Verdict.within(
                        one.anchor.y() + up,
                        other.anchor.y() + up,
                        slack,
                        height / 2 + box.halfHeight() - BoxCrossings.TOUCH));
    }

    /** Whether {@code zoom - log2(max(ratio, 1))} is at least the label's minimum zoom. */
    private Verdict isLargeEnough(At one, At other, double ratioSlack) {
        double leastSpare = Math.min(one.zoom, other.zoom) - minZoom;
        if (leastSpare >= 2) {
            // Enough for the farthest ratio.
            return Verdict.ALWAYS;
        }
        double mostSpare = Math.max(one.zoom, other.zoom) - minZoom;
        double nearest = Math.max(1, Math.min(one.anchor.ratio(), other.anchor.ratio()) - ratioSlack);
        double farthest = Math.max(1, Math.max(one.anchor.ratio(), other.anchor.ratio()) + ratioSlack);
        double leastRatio = StrictMath.pow(2, leastSpare);
        return farthest <= leastRatio
                ? Verdict.ALWAYS
                : nearest > (mostSpare == leastSpare ? leastRatio : StrictMath.pow(2, mostSpare))
                        ? Verdict.NEVER
                        : Verdict.UNKNOWN;
    }
}
