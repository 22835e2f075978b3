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

    /** @param ratioLimit the distance ratio up to which the label is large enough, if that is at least 1 */
    record At(ArcSweep.Sample anchor, double ratioLimit) {}

    private final ArcSweep sweep;
    private final Viewport viewport;
    private final LabelBox box;
    private final double firstRatioLimit;
    private final ArcSweep.Point point;

    PresenceSearch(ArcSweep sweep, Viewport viewport, LabelBox box, double minZoom) {
        this.sweep = sweep;
        this.viewport = viewport;
        this.box = box;
        firstRatioLimit = sweep.ratioLimitAtStart(minZoom);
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
        return new At(sweep.sample(point, moment), firstRatioLimit * moment.growth());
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
            verdict = verdict.and(overlaps(
                            one,
                            other,
                            slack,
                            area.centreX(viewport),
                            area.centreY(viewport),
                            area.width(),
                            area.height())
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
    private static Verdict isLargeEnough(At one, At other, double ratioSlack) {
        double least = one.ratioLimit < other.ratioLimit ? one.ratioLimit : other.ratioLimit;
        if (least >= Perspective.FARTHEST) {
            return Verdict.ALWAYS;
        }
        double stray = Verdict.stray(one.anchor.ratio(), other.anchor.ratio(), ratioSlack);
        double nearest = Math.max(1, Math.min(one.anchor.ratio(), other.anchor.ratio()) - stray);
        double farthest = Math.max(1, Math.max(one.anchor.ratio(), other.anchor.ratio()) + stray);
        return farthest <= least
                ? Verdict.ALWAYS
                : nearest > Math.max(one.ratioLimit, other.ratioLimit) ? Verdict.NEVER : Verdict.UNKNOWN;
    }

    @Override
    double likelyChange(At one, At other) {
        double share = Math.min(
                change(one, other, 0, 0, viewport.width(), viewport.height()),
                StraightMove.zero(spare(one), spare(other)));
        for (int i = 0; i < viewport.keepOut().size(); i++) {
            KeepOut area = viewport.keepOut().get(i);
            share = Math.min(
                    share,
                    change(one, other, area.centreX(viewport), area.centreY(viewport), area.width(), area.height()));
        }
        return share;
    }

    private double change(At one, At other, double x, double y, double width, double height) {
        double right = box.right() - x;
        double up = box.up() - y;
        return StraightMove.change(
                one.anchor.x() + right,
                one.anchor.y() + up,
                other.anchor.x() + right,
                other.anchor.y() + up,
                width / 2 + box.halfWidth() - BoxCrossings.TOUCH,
                height / 2 + box.halfHeight() - BoxCrossings.TOUCH);
    }

    private static double spare(At at) {
        return Math.min(Perspective.FARTHEST, at.ratioLimit) - Math.max(1, at.anchor.ratio());
    }
}
