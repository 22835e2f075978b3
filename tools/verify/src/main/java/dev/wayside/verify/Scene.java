package dev.wayside.verify;

import dev.wayside.model.geometry.Label;
import dev.wayside.verify.Fault.Kind;
import dev.wayside.verify.Span.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Follows the shown labels between events, and checks promises 1 to 3.
 *
 * <p>In a span of time each label keeps within a known distance of a straight line. If the line, widened by that much,
 * breaks no rule, the label breaks none. Otherwise the span is halved, until the label moves straight to within a
 * small part of the slack. So no fault is too brief to be found.
 */
final class Scene {
    private final Screen screen;
    private final Presence presence;
    private final CameraTrack track;
    private final TripFaults faults;
    private final Map<String, Shown> shown = new LinkedHashMap<>();
    /** Labels that were hidden and have been present ever since. */
    private final Map<String, Hidden> usedUp = new HashMap<>();

    /** In microseconds. Null if no label may return. */
    private final @Nullable Long returnAfter;

    private long shows;

    private static final class Shown {
        final Box box;
        final long number;
        /** The numbers of labels that were shown earlier. */
        final Set<Long> reportedOverlaps = new HashSet<>();

        boolean reportedAbsent;

        Shown(Box box, long number) {
            this.box = box;
            this.number = number;
        }
    }

    private record Hidden(Box box, long since) {}

    private record Moving(Shown label, Path path, Envelope padded) {}

    private record Absence(long time, Presence.Edge edge) {}

    Scene(Screen screen, Presence presence, CameraTrack track, @Nullable Duration returnAfter, TripFaults faults) {
        this.returnAfter = returnAfter == null ? null : returnAfter.toNanos() / 1000;
        this.screen = screen;
        this.presence = presence;
        this.track = track;
        this.faults = faults;
    }

    @Nullable
    Box shown(@Nullable String id) {
        Shown label = shown.get(id);
        return label == null ? null : label.box;
    }

    int shownCount() {
        return shown.size();
    }

    List<Box> allShown() {
        return shown.values().stream().map(label -> label.box).toList();
    }

    /** A pin that is set may have been withdrawn unseen since it was hidden, and so begins anew. */
    Box show(Label label, long time, boolean pinned) {
        Box box = Box.of(label, screen, time);
        Hidden hidden = usedUp.remove(label.id());
        if (hidden != null
                && !pinned
                && !isReplacedPin(hidden, label)
                && (returnAfter == null || time - hidden.since() < returnAfter)) {
            String cause = returnAfter == null ? "in the same presence" : "before return_after has passed";
            faults.add(Kind.FLICKER, time, label.id(), "it is shown again " + cause);
        }
        shown.put(label.id(), new Shown(box, shows++));
        return box;
    }

    private static boolean isReplacedPin(Hidden hidden, Label label) {
        return hidden.box().isPin() && !hidden.box().label().equals(label);
    }

    void hide(Box box, long time, boolean unpinned) {
        shown.remove(box.id());
        if (!unpinned
                && track.covers(time)
                && track.framesAt(time).stream()
                        .map(frame -> frame.place(box))
                        .allMatch(label -> presence.depth(label) > label.slack())) {
            usedUp.put(box.id(), new Hidden(box, time));
        }
    }

    /** Checks a span of time in which no label is shown or hidden. */
    void sweep(long from, long to) {
        for (Leg leg : track.between(from, to)) {
            if (leg.shareAt(from) < leg.shareAt(to) && !(shown.isEmpty() && usedUp.isEmpty())) {
                sweep(new Span(screen, leg, leg.shareAt(from), leg.shareAt(to)));
            }
        }
    }

    private void sweep(Span span) {
        List<Moving> moving = new ArrayList<>();
        for (Shown label : shown.values()) {
            Path path = span.pathOf(label.box);
            checkPresent(label, path, span);
            Envelope padded = path.swept();
            padded.expandBy(screen.padding() / 2);
            moving.add(new Moving(label, path, padded));
        }
        checkOverlaps(moving, span);
        if (screen.repeatDistance() > screen.padding()) {
            checkRepeats(moving, span);
        }
        usedUp.values().removeIf(hidden -> absence(span.pathOf(hidden.box()), span, true) != null);
    }

    private void checkPresent(Shown label, Path path, Span span) {
        Absence absence = label.reportedAbsent ? null : absence(path, span, false);
        if (absence != null) {
            label.reportedAbsent = true;
            faults.add(Kind.NOT_PRESENT, absence.time(), label.box.id(), absence.edge().breach);
        }
    }

    /** The first, or null. The flag says whether a label that is within the slack of an edge counts as absent. */
    private @Nullable Absence absence(Path path, Span span, boolean inDoubt) {
        double least = inDoubt ? path.slack() : -path.slack();
        Presence.Edge atStart = presence.edgeCrossed(path.from(), path.from(), least);
        if (atStart != null) {
            return new Absence(span.start(), atStart);
        }
        Presence.Edge edge = presence.edgeCrossed(path.from(), path.to(), least + path.stray());
        if (edge == null || path.stray() == 0) {
            return edge == null ? null : new Absence(span.end(), edge);
        }
        for (Span half : span.halves()) {
            Absence absence = absence(half.pathOf(path.box()), half, inDoubt);
            if (absence != null) {
                return absence;
            }
        }
        return null;
    }

    private void checkOverlaps(List<Moving> moving, Span span) {
        moving.sort(Comparator.comparingDouble(label -> label.padded().getMinX()));
        for (int i = 0; i < moving.size(); i++) {
            Envelope one = moving.get(i).padded();
            for (int j = i + 1; j < moving.size() && moving.get(j).padded().getMinX() <= one.getMaxX(); j++) {
                if (one.intersects(moving.get(j).padded())) {
                    checkOverlap(moving.get(i), moving.get(j), span);
                }
            }
        }
    }

    private void checkRepeats(List<Moving> moving, Span span) {
        Map<String, List<Moving>> byText = new HashMap<>();
        for (Moving label : moving) {
            List<Moving> same =
                    byText.computeIfAbsent(label.path().box().label().text(), text -> new ArrayList<>());
            same.forEach(other -> checkOverlap(other, label, span));
            same.add(label);
        }
    }

    private void checkOverlap(Moving one, Moving other, Span span) {
        Shown later = one.label().number > other.label().number ? one.label() : other.label();
        Shown earlier = one.label().number > other.label().number ? other.label() : one.label();
        Span found = later.reportedOverlaps.contains(earlier.number) ? null : overlap(one.path(), other.path(), span);
        if (found != null) {
            later.reportedOverlaps.add(earlier.number);
            String verb = screen.distanceBetween(later.box, earlier.box) > screen.padding()
                    ? "it is within the repeat distance of "
                    : screen.padding() > 0 ? "it is within the padding of " : "it overlaps ";
            faults.add(Kind.OVERLAP, found.end(), later.box.id(), verb + earlier.box.id() + ", which is shown too");
        }
    }

    /** The first part of the span in which the two overlap, or null. */
    private @Nullable Span overlap(Path one, Path other, Span span) {
        double stray = one.stray() + other.stray();
        double margin = screen.distanceBetween(one.box(), other.box()) - Math.max(one.slack(), other.slack()) + stray;
        if (!one.from().meets(one.to(), other.from().box(), other.to().box(), margin)) {
            return null;
        } else if (stray == 0) {
            return span;
        }
        for (Span half : span.halves()) {
            Span found = overlap(half.pathOf(one.box()), half.pathOf(other.box()), half);
            if (found != null) {
                return found;
            }
        }
        return null;
    }
}
