package dev.wayside.model.intervals;

import dev.wayside.model.geometry.ArcSweep;
import dev.wayside.model.geometry.BoxCrossings;

/** When two labels overlap during one arc, in any view. Both must be present for all the time that is searched. */
final class OverlapSearch extends Subdivision<OverlapSearch.At> {
    record At(ArcSweep.Sample one, ArcSweep.Sample other) {}

    private final ArcSweep sweep;
    private final ArcSweep.Point one;
    private final ArcSweep.Point other;
    private final double right;
    private final double up;
    private final double reachX;
    private final double reachY;

    OverlapSearch(ArcSweep sweep, SweptBox one, SweptBox other, double padding) {
        this.sweep = sweep;
        this.one = one.point();
        this.other = other.point();
        right = one.box().right() - other.box().right();
        up = one.box().up() - other.box().up();
        reachX = one.box().halfWidth() + other.box().halfWidth() + padding - BoxCrossings.TOUCH;
        reachY = one.box().halfHeight() + other.box().halfHeight() + padding - BoxCrossings.TOUCH;
    }

    @Override
    At sampleAt(long time) {
        ArcSweep.Moment moment = sweep.at(time);
        return new At(sweep.sample(one, moment), sweep.sample(other, moment));
    }

    @Override
    Verdict between(At first, At last, long micros) {
        // Two labels on one anchor move as one, however the view does.
        double slack = one.equals(other)
                ? 0
                : effective(
                        sweep.slack(one, first.one, last.one, micros)
                                + sweep.slack(other, first.other, last.other, micros),
                        micros);
        return Verdict.within(
                        first.one.x() - first.other.x() + right, last.one.x() - last.other.x() + right, slack, reachX)
                .and(Verdict.within(
                        first.one.y() - first.other.y() + up, last.one.y() - last.other.y() + up, slack, reachY));
    }

    @Override
    double likelyChange(At first, At last) {
        return StraightMove.change(
                first.one.x() - first.other.x() + right,
                first.one.y() - first.other.y() + up,
                last.one.x() - last.other.x() + right,
                last.one.y() - last.other.y() + up,
                reachX,
                reachY);
    }
}
