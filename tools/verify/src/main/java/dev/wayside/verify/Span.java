package dev.wayside.verify;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** A part of a leg. It keeps its halves, since many labels may need them. */
final class Span {
    /** A label that strays no more pixels than this counts as moving evenly along a straight line. */
    private static final double FLATNESS = Placed.LEAST_SLACK / 20;
    /** Bounds the work on absurd arcs. Half a turn over a million pixels needs no more. */
    private static final int MAX_HALVINGS = 16;

    private final Screen screen;
    private final Leg leg;
    private final Frame from;
    private final Frame to;
    private final int halvings;
    private @Nullable List<Span> halves;

    /** One label's way through a span: a straight line, from which it strays by at most so many pixels. */
    record Path(Box box, Placed from, Placed to, double stray) {
        double slack() {
            return Math.max(from.slack(), to.slack());
        }

        /** All that it can cover on its way. */
        Envelope swept() {
            Envelope swept = new Envelope(from.box());
            swept.expandToInclude(to.box());
            swept.expandBy(stray);
            return swept;
        }
    }

    Span(Screen screen, Leg leg, double fromShare, double toShare) {
        this(screen, leg, new Frame(screen, leg, fromShare), new Frame(screen, leg, toShare), 0);
    }

    private Span(Screen screen, Leg leg, Frame from, Frame to, int halvings) {
        this.screen = screen;
        this.leg = leg;
        this.from = from;
        this.to = to;
        this.halvings = halvings;
    }

    long start() {
        return from.time();
    }

    long end() {
        return to.time();
    }

    Path pathOf(Box box) {
        Placed first = from.place(box);
        double stray = from.motion(first, to.share() - from.share()).stray();
        return new Path(box, first, to.place(box), stray > FLATNESS && halvings < MAX_HALVINGS ? stray : 0);
    }

    List<Span> halves() {
        if (halves == null) {
            Frame middle = new Frame(screen, leg, (from.share() + to.share()) / 2);
            halves = List.of(
                    new Span(screen, leg, from, middle, halvings + 1), new Span(screen, leg, middle, to, halvings + 1));
        }
        return halves;
    }
}
