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
import org.jspecify.annotations.Nullable;

/**
 * Extends {@link Presences} by one arc at a time. The index gives the labels near the arc, and {@link BoxCrossings}
 * when each is on screen.
 */
public final class PresenceFinder {
    public static final int MAX_LABELS_IN_VIEW = 20_000;

    private static final int MAX_QUERIES_PER_ARC = 1024;
    private static final ScreenPath SCREEN_CENTRE = new ScreenPath(0, 0, 0, 0, 0, 0);

    private final LabelIndex labels;
    private final Viewport viewport;
    private final double sight;

    public PresenceFinder(LabelIndex labels, Viewport viewport) {
        this.labels = labels;
        this.viewport = viewport;
        sight = viewport.sight(labels.maxReach());
    }

    /**
     * After an {@link OverloadException} the presences are as they were.
     *
     * @param only the labels to look at, in ascending order, or null for all
     */
    void append(Arc arc, int @Nullable [] only, Presences presences) {
        if (arc.start() != presences.end()) {
            throw new IllegalArgumentException("the arc starts at " + arc.start() + ", not at " + presences.end());
        }
        if (arc.isStill() && presences.end() > presences.start()) {
            presences.holdUntil(arc.end());
            return;
        }
        BoxCrossings crossings = new BoxCrossings(new ArcProjection(arc, viewport));
        int formerSize = presences.size();
        IntList open = presences.open();
        IntList stillOpen = new IntList(open.size() + 16);
        int nextOpen = 0;
        int inView = 0;
        for (int label : only != null ? only : labelsNear(arc)) {
            int count =
                    labels.style(label).minZoom() > viewport.zoom() ? 0 : findOnScreen(labels.box(label), crossings);
            for (int i = 0; i < count; i++) {
                // Both lists ascend, so the label's open presence, if it has one, is the next that is not smaller.
                while (nextOpen < open.size() && presences.label(open.get(nextOpen)) < label) {
                    nextOpen++;
                }
                int presence;
                if (crossings.start(i) == arc.start()
                        && nextOpen < open.size()
                        && presences.label(open.get(nextOpen)) == label) {
                    presence = open.get(nextOpen);
                    presences.extend(presence, crossings.end(i));
                } else {
                    presence = presences.add(label, crossings.start(i), crossings.end(i));
                }
                if (crossings.end(i) == arc.end()) {
                    stillOpen.add(presence);
                }
            }
            inView += count;
            if (inView > MAX_LABELS_IN_VIEW) {
                presences.revertTo(formerSize);
                throw new OverloadException(MAX_LABELS_IN_VIEW, "labels are in view");
            }
        }
        presences.advance(arc.end(), stillOpen);
    }

    private int findOnScreen(LabelBox box, BoxCrossings crossings) {
        return crossings.find(
                crossings.projection().centreOf(box),
                SCREEN_CENTRE,
                viewport.width() / 2.0 + box.halfWidth(),
                viewport.height() / 2.0 + box.halfHeight());
    }

    private int[] labelsNear(Arc arc) {
        double length = Math.abs(arc.length());
        if (length <= sight / 8) {
            return labels.near(arc.from().x(), arc.from().y(), sight + length);
        }
        int queries = (int) Math.min(MAX_QUERIES_PER_ARC, Math.ceil(length / (2 * sight)));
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
