package dev.wayside.viewer.compare;

import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.LabelStyle;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Perspective;
import dev.wayside.model.geometry.Pins;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.TripLabels;
import dev.wayside.model.geometry.Viewport;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.quadtree.Quadtree;

/**
 * What Wayside is compared with: each frame on its own, heavier labels first, each placed unless it overlaps a placed
 * one. Real renderers add fading and a preference for what they showed last, and so flicker less.
 */
public final class FramePlacement {
    private final LabelIndex labels;
    private final TripLabels withPins;
    private final View view;
    private final Envelope screen;
    private final List<Envelope> keepOut;
    private final Perspective perspective;
    /** In flat pixels. */
    private final double sight;

    public FramePlacement(LabelIndex labels, View view) {
        this(TripLabels.of(labels), view);
    }

    /** Each frame has all the pins. */
    public FramePlacement(TripLabels withPins, View view) {
        this.withPins = withPins;
        labels = withPins.map();
        this.view = view;
        Viewport viewport = view.viewport();
        screen = new Envelope(
                -viewport.width() / 2.0, viewport.width() / 2.0, -viewport.height() / 2.0, viewport.height() / 2.0);
        keepOut = viewport.keepOut().stream()
                .map(area -> new Envelope(
                        screen.getMinX() + area.x(),
                        screen.getMinX() + area.x() + area.width(),
                        screen.getMaxY() - area.y() - area.height(),
                        screen.getMaxY() - area.y()))
                .toList();
        perspective = viewport.perspective();
        sight = viewport.sight(labels.maxReach()) / Viewport.metresPerPixel(viewport.leastZoom());
    }

    /** The numbers of the labels that one frame shows. */
    public List<Integer> place(Arc arc, long time) {
        Viewport viewport = view.viewport();
        Pose pose = arc.poseAt(time);
        double zoom = arc.zoomAt(time, viewport);
        double pixels = 1 / Viewport.metresPerPixel(zoom);
        double sin = viewport.northUp() ? 0 : StrictMath.sin(pose.bearing());
        double cos = viewport.northUp() ? 1 : StrictMath.cos(pose.bearing());
        List<Map.Entry<Integer, Envelope>> present = new ArrayList<>();
        for (int label : candidates(pose, sight / pixels)) {
            Pins.Pin pin = Pins.isPin(label) ? withPins.pins().get(label) : null;
            LabelStyle style = pin == null ? labels.style(label) : LabelStyle.of(pin.label());
            double east =
                    Mercator.wrap((pin == null ? labels.x(label) : pin.box().x()) - pose.x()) * pixels;
            double north = ((pin == null ? labels.y(label) : pin.box().y()) - pose.y()) * pixels;
            double ahead = east * sin + north * cos;
            double ratio = perspective.ratioAt(ahead);
            if (ratio < Perspective.NEAREST || ratio > Perspective.FARTHEST) {
                continue;
            }
            double left = (east * cos - north * sin) / ratio + style.dx();
            double bottom = perspective.screenY(ahead) + style.dy();
            Envelope box = new Envelope(left, left + style.width(), bottom, bottom + style.height());
            if (overlap(box, screen) && !isKeptOut(box) && isLargeEnough(zoom - style.minZoom(), ratio)) {
                box.expandBy(viewport.padding() / 2);
                present.add(Map.entry(label, box));
            }
        }
        present.sort(Comparator.comparingDouble(entry -> -withPins.priority(entry.getKey())));
        Quadtree taken = new Quadtree();
        Map<Long, List<Envelope>> byText = new HashMap<>();
        List<Integer> placed = new ArrayList<>();
        for (Map.Entry<Integer, Envelope> next : present) {
            Envelope box = next.getValue();
            boolean[] blocked = {placed.size() == view.maxLabels()};
            taken.query(box, other -> blocked[0] |= box.intersects((Envelope) other));
            if (!blocked[0] && claimsItsText(next.getKey(), box, byText)) {
                taken.insert(box, box);
                placed.add(next.getKey());
            }
        }
        return placed;
    }

    private int[] candidates(Pose pose, double metres) {
        int[] near = labels.near(pose.x(), pose.y(), metres);
        List<Pins.Pin> pins = withPins.pins().all();
        return pins.isEmpty()
                ? near
                : IntStream.concat(IntStream.of(near), pins.stream().mapToInt(Pins.Pin::number))
                        .toArray();
    }

    /** Notes the padded box under its text, unless that is placed within the repeat distance already. */
    private boolean claimsItsText(int label, Envelope padded, Map<Long, List<Envelope>> byText) {
        double further = view.viewport().repeatDistance() - view.viewport().padding();
        long text = further > 0 ? withPins.box(label).text() : 0;
        if (text == 0) {
            return true;
        }
        Envelope grown = padded.copy();
        grown.expandBy(further);
        List<Envelope> same = byText.computeIfAbsent(text, first -> new ArrayList<>());
        return same.stream().noneMatch(grown::intersects) && same.add(padded);
    }

    private boolean isKeptOut(Envelope box) {
        for (Envelope area : keepOut) {
            if (overlap(box, area)) {
                return true;
            }
        }
        return false;
    }

    /** Two spare levels of zoom suffice at any distance, which saves most labels the power. */
    private static boolean isLargeEnough(double spareZoom, double ratio) {
        return spareZoom >= 0 && (ratio <= 1 || spareZoom >= 2 || ratio <= StrictMath.pow(2, spareZoom));
    }

    /** Touching is not overlapping. */
    private static boolean overlap(Envelope one, Envelope other) {
        return one.getMinX() < other.getMaxX()
                && other.getMinX() < one.getMaxX()
                && one.getMinY() < other.getMaxY()
                && other.getMinY() < one.getMaxY();
    }
}
