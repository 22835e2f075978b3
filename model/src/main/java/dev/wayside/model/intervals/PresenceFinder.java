package dev.wayside.model.intervals;

import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.IntList;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Pins;
import dev.wayside.model.geometry.Viewport;
import org.jspecify.annotations.Nullable;

/** Extends {@link Presences} by one arc at a time, joining what an {@link ArcPresences} finds onto what was open. */
public final class PresenceFinder {
    public static final int MAX_LABELS_IN_VIEW = 20_000;

    private final LabelIndex labels;
    private final Viewport viewport;

    public PresenceFinder(LabelIndex labels, Viewport viewport) {
        this.labels = labels;
        this.viewport = viewport;
    }

    /**
     * After an {@link OverloadException} the presences are as they were.
     *
     * @param only the map's labels to look at, in ascending order, or null for all
     */
    void append(Arc arc, int @Nullable [] only, Pins pins, Presences presences) {
        if (arc.start() != presences.end()) {
            throw new IllegalArgumentException("the arc starts at " + arc.start() + ", not at " + presences.end());
        }
        if (arc.isStill() && presences.end() > presences.start() && !pins.changeDuring(arc.start(), arc.end())) {
            presences.holdUntil(arc.end());
            return;
        }
        ArcPresences onArc = viewport.isRigid() && viewport.keepOut().isEmpty()
                ? new FlatPresences(arc, labels, viewport)
                : new PerspectivePresences(arc, labels, viewport);
        int formerSize = presences.size();
        Joiner joiner = new Joiner(arc, presences);
        for (int label : only != null ? only : onArc.candidates()) {
            joiner.turnTo(label);
            Subdivision.Verdict verdict = onArc.glanceAt(label);
            if (verdict == Subdivision.Verdict.ALWAYS) {
                joiner.add(arc.start(), arc.end());
            } else if (verdict == Subdivision.Verdict.UNKNOWN) {
                onArc.find(labels.box(label), labels.style(label).minZoom(), joiner);
            }
            if (joiner.count > MAX_LABELS_IN_VIEW) {
                presences.revertTo(formerSize);
                throw new OverloadException(MAX_LABELS_IN_VIEW, "labels are in view");
            }
        }
        for (Pins.Pin pin : pins.all()) {
            if (pin.from() < arc.end() && arc.start() < pin.until()) {
                joiner.turnTo(pin.number());
                onArc.find(pin.box(), pin.label().minZoom(), (start, end) -> {
                    if (start < pin.until() && pin.from() < end) {
                        joiner.add(Math.max(start, pin.from()), Math.min(end, pin.until()));
                    }
                });
            }
        }
        presences.advance(arc.end(), joiner.stillOpen);
    }

    /** Takes the spans of one label after another, in ascending order of the labels. */
    private static final class Joiner implements Subdivision.Spans {
        private final Arc arc;
        private final Presences presences;
        private final IntList open;
        private final IntList stillOpen;
        private int nextOpen;
        private int label;

        /** The label's latest presence on this arc, or -1. */
        private int current;

        private int count;

        Joiner(Arc arc, Presences presences) {
            this.arc = arc;
            this.presences = presences;
            open = presences.open();
            stillOpen = new IntList(open.size() + 16);
        }

        void turnTo(int nextLabel) {
            label = nextLabel;
            current = -1;
        }

        @Override
        public void add(long start, long end) {
            if (current < 0 || presences.end(current) != start) {
                count++;
                int goingOn = start == arc.start() ? openPresence() : -1;
                current = goingOn >= 0 ? goingOn : presences.add(label, start, end);
            }
            presences.extend(current, end);
            if (end == arc.end()) {
                stillOpen.add(current);
            }
        }

        /** Both lists ascend, so the label's open presence, if it has one, is the next that is not smaller. */
        private int openPresence() {
            while (nextOpen < open.size() && presences.label(open.get(nextOpen)) < label) {
                nextOpen++;
            }
            return nextOpen < open.size() && presences.label(open.get(nextOpen)) == label ? open.get(nextOpen) : -1;
        }
    }
}
