package dev.wayside.verify;

import dev.wayside.model.geometry.Label;
import dev.wayside.verify.CameraTrack.Leg;
import dev.wayside.verify.Fault.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Follows the shown labels between events, and checks promises 1 to 3.
 *
 * <p>An arc is cut into steps so short that each label moves along a straight line, to within a tenth of the slack. The
 * screen is convex, so presence at both ends of a step proves it throughout. For overlap, the line that one label
 * travels, as seen from the other, is tested against the polygon of places where the two would overlap. So no fault is
 * too brief to be found.
 */
final class Scene {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final double FLATNESS = CameraTrack.SLACK / 10;
    /** Bounds the work on absurd arcs. Half a turn over a million pixels needs fewer. */
    private static final int MAX_STEPS = 20_000;

    private final Screen screen;
    private final CameraTrack track;
    private final TripFaults faults;
    private final Map<String, Moving> shown = new LinkedHashMap<>();
    /** Labels that were hidden and have not left the screen since. */
    private final Map<String, Box> usedUp = new HashMap<>();

    private double maxReach;

    private static final class Moving {
        final Box box;
        /** The labels shown earlier that this one meets at some bearing. */
        final List<Moving> neighbours = new ArrayList<>();

        Envelope before = new Envelope();
        Envelope after = new Envelope();
        boolean hidden;
        boolean reportedAbsent;

        Moving(Box box) {
            this.box = box;
        }
    }

    Scene(Screen screen, CameraTrack track, TripFaults faults) {
        this.screen = screen;
        this.track = track;
        this.faults = faults;
    }

    @Nullable
    Box shown(@Nullable String id) {
        Moving label = shown.get(id);
        return label == null ? null : label.box;
    }

    int shownCount() {
        return shown.size();
    }

    List<Box> allShown() {
        return shown.values().stream().map(label -> label.box).toList();
    }

    Box show(Label label, long time) {
        Box box = Box.of(label, screen, time);
        if (usedUp.remove(label.id()) != null) {
            faults.add(Kind.FLICKER, time, label.id(), "it is shown again without having left the viewport");
        }
        if (screen.zoom() < label.minZoom()) {
            String cause = "it needs zoom " + label.minZoom() + ", but the view has " + screen.zoom();
            faults.add(Kind.NOT_PRESENT, time, label.id(), cause);
        }
        Moving added = new Moving(box);
        for (Moving other : shown.values()) {
            Coordinate apart = screen.offset(box.anchor(), other.box.anchor());
            double range = box.reach() + other.box.reach() + 2 * screen.padding();
            if (apart.x * apart.x + apart.y * apart.y < range * range) {
                added.neighbours.add(other);
            }
        }
        shown.put(label.id(), added);
        maxReach = Math.max(maxReach, box.reach());
        return box;
    }

    void hide(Box box, long time) {
        Objects.requireNonNull(shown.remove(box.id())).hidden = true;
        if (track.covers(time) && staysPresent(box, track.frameAt(time), track.slackAt(time, box.reach()))) {
            usedUp.put(box.id(), box);
        }
    }

    /** Checks a span of time in which no label is shown or hidden. */
    void sweep(long from, long to) {
        for (Leg leg : track.between(from, to)) {
            if (leg.shareAt(from) < leg.shareAt(to) && !(shown.isEmpty() && usedUp.isEmpty())) {
                sweep(leg, leg.shareAt(from), leg.shareAt(to));
            }
        }
    }

    private void sweep(Leg leg, double from, double to) {
        double radius = screen.radius() + maxReach;
        double slack = leg.slack(radius);
        // A curve of length l that turns by a strays at most l·a/8 from its chord. Between two labels it is twice that.
        double bulge = leg.travel(radius) * Math.abs(leg.turn()) / 4;
        int steps = (int) Math.max(1, Math.min(MAX_STEPS, Math.ceil((to - from) * Math.sqrt(bulge / FLATNESS))));
        for (int step = 0; step <= steps; step++) {
            double share = from + (to - from) * step / steps;
            long time = leg.start() + Math.round(share * (leg.end() - leg.start()));
            Screen.Frame frame = leg.frameAt(share, screen);
            for (Moving label : shown.values()) {
                if (step == 0 && from > 0 && !label.after.isNull()) {
                    // The last sweep left it here.
                    continue;
                }
                label.before = label.after;
                label.after = frame.place(label.box);
                checkPresent(label, time, slack);
                // Neighbours come earlier in the map, so they have been moved already.
                if (step > 0) {
                    label.neighbours.removeIf(other -> other.hidden || reportOverlap(label, other, time, slack));
                }
            }
            usedUp.values().removeIf(box -> !staysPresent(box, frame, slack));
        }
    }

    private boolean staysPresent(Box box, Screen.Frame frame, double slack) {
        return screen.presenceDepth(frame.place(box)) > slack;
    }

    private void checkPresent(Moving label, long time, double slack) {
        double outside = -screen.presenceDepth(label.after);
        if (outside > slack && !label.reportedAbsent) {
            label.reportedAbsent = true;
            String cause = String.format(Locale.ROOT, "it is shown %.2f pixels outside the viewport", outside);
            faults.add(Kind.NOT_PRESENT, time, label.box.id(), cause);
        }
    }

    private boolean reportOverlap(Moving label, Moving other, long time, double slack) {
        // Seen from the other label, this one's lower-left corner must keep out of a fixed rectangle.
        double margin = screen.padding() - slack;
        Envelope keepOut = new Envelope(
                -label.after.getWidth(), other.after.getWidth(), -label.after.getHeight(), other.after.getHeight());
        keepOut.expandBy(margin);
        Coordinate start = cornerOffset(label.before, other.before);
        Coordinate end = cornerOffset(label.after, other.after);
        if (keepOut.isNull() || !keepOut.intersects(start, end)) {
            return false;
        }
        Geometry path = new ConvexHull(new Coordinate[] {start, end}, GEOMETRY).getConvexHull();
        if (!GEOMETRY.toGeometry(keepOut).intersects(path)) {
            return false;
        }
        String verb = screen.padding() > 0 ? "it is within the padding of " : "it overlaps ";
        faults.add(Kind.OVERLAP, time, label.box.id(), verb + other.box.id() + ", which is shown too");
        return true;
    }

    private static Coordinate cornerOffset(Envelope box, Envelope origin) {
        return new Coordinate(box.getMinX() - origin.getMinX(), box.getMinY() - origin.getMinY());
    }
}
