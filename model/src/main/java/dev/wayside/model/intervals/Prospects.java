package dev.wayside.model.intervals;

import dev.wayside.model.geometry.IntList;
import dev.wayside.model.geometry.KeepOut;
import dev.wayside.model.geometry.LabelBox;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Perspective;
import dev.wayside.model.geometry.Viewport;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Roughly when the facts' presences end, and when they overlap after the slice, by a {@link Sketch} of the forecast.
 * Times are microseconds after the slice's start. Nothing is worked out unasked, and an instance serves one thread.
 */
public final class Prospects {
    /** Takes the spans in which two labels overlap, in time order. */
    public interface Meetings {
        void add(int rival, double start, double end);
    }

    private final Presences presences;
    private final IntFunction<LabelBox> boxes;
    private final IntToDoubleFunction minZooms;
    private final Viewport viewport;
    private final double cos;
    private final Sketch sketch;
    private final long from;
    private final double[] times;
    private final double hold;
    private final @Nullable Track[] tracks;

    /** Of every presence at the first instant, once they are needed. */
    private double[] firstCentres = {};

    /**
     * @param centres two for each instant until its end
     * @param leastScale the fewest pixels that a map metre takes near it, in any direction
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Track(LabelBox box, double[] centres, double end, double leastScale) {}

    /** @param hold for how long the sketch's last picture stays */
    Prospects(
            Presences presences,
            IntFunction<LabelBox> boxes,
            IntToDoubleFunction minZooms,
            Viewport viewport,
            Sketch sketch,
            long from,
            long hold) {
        this.presences = presences;
        this.boxes = boxes;
        this.minZooms = minZooms;
        this.viewport = viewport;
        this.sketch = sketch;
        this.from = from;
        this.hold = (double) hold;
        cos = viewport.perspective().cos();
        times = new double[sketch.size()];
        for (int k = 0; k < times.length; k++) {
            times[k] = (double) (sketch.time(k) - from);
        }
        tracks = new Track[presences.size()];
    }

    public double end(int presence) {
        return trackOf(presence).end;
    }

    /** Square pixels. */
    public double area(int presence) {
        LabelBox box = trackOf(presence).box;
        return 4 * box.halfWidth() * box.halfHeight();
    }

    public int label(int presence) {
        return presences.label(presence);
    }

    public void findMeetings(int presence, int rival, Meetings found) {
        Track own = trackOf(presence);
        if (rival == presence || own.end <= times[0]) {
            return;
        }
        Track other = trackOf(rival);
        double clearance = Repeats.clearance(own.box, other.box, viewport);
        double reachX = own.box.halfWidth() + other.box.halfWidth() + clearance;
        double reachY = own.box.halfHeight() + other.box.halfHeight() + clearance;
        if (areNear(own, other, reachX, reachY)) {
            follow(own, other, reachX, reachY, rival, found);
        }
    }

    /** Adds the presences that overlap this one as the slice ends, itself among them. */
    @SuppressWarnings("ShortCircuitBoolean") // The outcome is too random for a branch predictor.
    public void findOverlapping(int presence, IntList found) {
        if (firstCentres.length == 0) {
            firstCentres = new double[2 * tracks.length];
            for (int p = 0; p < tracks.length; p++) {
                sketch.place(boxes.apply(p), 0, firstCentres, 2 * p);
            }
        }
        LabelBox own = boxes.apply(presence);
        for (int p = 0; p < tracks.length; p++) {
            LabelBox other = boxes.apply(p);
            double clearance = Repeats.clearance(own, other, viewport);
            found.addIf(
                    Math.abs(firstCentres[2 * p] - firstCentres[2 * presence])
                                    < own.halfWidth() + other.halfWidth() + clearance
                            & Math.abs(firstCentres[2 * p + 1] - firstCentres[2 * presence + 1])
                                    < own.halfHeight() + other.halfHeight() + clearance,
                    p);
        }
    }

    private static boolean areNear(Track one, Track other, double reachX, double reachY) {
        double east = Mercator.wrap(one.box.x() - other.box.x());
        double north = one.box.y() - other.box.y();
        double farX = reachX + Math.abs(one.box.right() - other.box.right());
        double farY = reachY + Math.abs(one.box.up() - other.box.up());
        return (east * east + north * north) * one.leastScale * other.leastScale < farX * farX + farY * farY;
    }

    private void follow(Track one, Track other, double reachX, double reachY, int rival, Meetings found) {
        double limit = one.end < other.end ? one.end : other.end;
        double since = StraightMove.NEVER;
        double x0 = one.centres[0] - other.centres[0];
        double y0 = one.centres[1] - other.centres[1];
        for (int k = 1; k < times.length && times[k - 1] < limit; k++) {
            double x1 = one.centres[2 * k] - other.centres[2 * k];
            double y1 = one.centres[2 * k + 1] - other.centres[2 * k + 1];
            since = since < limit ? since : timeAt(k, StraightMove.entry(x0, y0, x1, y1, reachX, reachY));
            double until = since < limit ? timeAt(k, StraightMove.exit(x0, y0, x1, y1, reachX, reachY)) : limit;
            if (until < limit) {
                found.add(rival, since, until);
                since = StraightMove.NEVER;
            }
            x0 = x1;
            y0 = y1;
        }
        if (since < limit) {
            found.add(rival, since, limit);
        }
    }

    /** At this share of the step that leads to an instant. */
    private double timeAt(int instant, double share) {
        return share > 1 ? StraightMove.NEVER : times[instant - 1] + share * (times[instant] - times[instant - 1]);
    }

    private Track trackOf(int presence) {
        Track known = tracks[presence];
        if (known == null) {
            known = trace(presence);
            tracks[presence] = known;
        }
        return known;
    }

    private Track trace(int presence) {
        LabelBox box = boxes.apply(presence);
        double known = (double) (presences.end(presence) - from);
        double end = presences.end(presence) < presences.end() ? known : times[times.length - 1] + hold;
        double minZoom = minZooms.applyAsDouble(presence);
        double leastPixelsPerMetre = minZoom + 2 <= viewport.leastZoom() ? 0 : 1 / Viewport.metresPerPixel(minZoom);
        double[] centres = new double[2 * times.length];
        double leastScale = Double.POSITIVE_INFINITY;
        double formerSpare = 0;
        for (int k = 0; k < times.length && (k == 0 || times[k - 1] < end); k++) {
            double ratio = sketch.place(box, k, centres, 2 * k);
            double scale = sketch.pixelsPerMetre(k) * cos / (ratio * ratio);
            leastScale = scale < leastScale ? scale : leastScale;
            // How much further off it could be, and still be present.
            double spare = (leastPixelsPerMetre == 0
                            ? Perspective.FARTHEST
                            : Math.min(Perspective.FARTHEST, sketch.pixelsPerMetre(k) / leastPixelsPerMetre))
                    - ratio;
            if (k > 0 && times[k] > known) {
                double share = Math.min(
                        shareOnScreen(box, centres, 2 * k), StraightMove.zero(Math.max(0, formerSpare), spare));
                end = share > 1 ? end : Math.min(end, Math.max(known, timeAt(k, share)));
            }
            formerSpare = spare;
        }
        return new Track(box, centres, end, leastScale);
    }

    /** Of the step to the centre at this place, until the box leaves the screen or meets a keep-out area. */
    private double shareOnScreen(LabelBox box, double[] centres, int at) {
        double share = StraightMove.exit(
                centres[at - 2],
                centres[at - 1],
                centres[at],
                centres[at + 1],
                viewport.width() / 2.0 + box.halfWidth(),
                viewport.height() / 2.0 + box.halfHeight());
        for (int i = 0; i < viewport.keepOut().size(); i++) {
            KeepOut area = viewport.keepOut().get(i);
            double x = area.centreX(viewport);
            double y = area.centreY(viewport);
            share = Math.min(
                    share,
                    StraightMove.entry(
                            centres[at - 2] - x,
                            centres[at - 1] - y,
                            centres[at] - x,
                            centres[at + 1] - y,
                            area.width() / 2 + box.halfWidth(),
                            area.height() / 2 + box.halfHeight()));
        }
        return share;
    }
}
