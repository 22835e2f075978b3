package dev.wayside.verify;

import dev.wayside.model.geometry.Viewport;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** The rules of presence in one view. A depth is positive by as many pixels as a label is on the right side of one. */
final class Presence {
    static final double NEAREST_RATIO = 0.25;
    static final double FARTHEST_RATIO = 4;

    /** What a zoom level, or a distance ratio of 1, counts for in a depth. */
    static final double PIXELS_PER_UNIT = 1000;

    private static final List<Edge> EDGES = List.of(Edge.values());

    enum Edge {
        VIEWPORT("it is shown outside the viewport"),
        MIN_ZOOM("it is shown below its min_zoom"),
        NEAR("it is shown at a distance ratio under 1/4"),
        FAR("it is shown at a distance ratio over 4"),
        DISTANT_MIN_ZOOM("it is shown too far away for its min_zoom"),
        KEEP_OUT("it is shown in a keep-out area");

        final String breach;

        Edge(String breach) {
            this.breach = breach;
        }
    }

    private final Envelope bounds;
    private final List<Envelope> keepOut;
    private final boolean tilted;

    Presence(Viewport viewport) {
        double left = -viewport.width() / 2.0;
        double top = viewport.height() / 2.0 + viewport.cameraOffset();
        bounds = new Envelope(left, -left, top - viewport.height(), top);
        keepOut = viewport.keepOut().stream()
                .map(area -> new Envelope(
                        left + area.x(),
                        left + area.x() + area.width(),
                        top - area.y() - area.height(),
                        top - area.y()))
                .toList();
        tilted = viewport.pitch() > 0;
    }

    double depth(Placed label) {
        double depth = Double.POSITIVE_INFINITY;
        for (Edge edge : EDGES) {
            depth = Math.min(depth, depth(label, edge));
        }
        return depth;
    }

    /** Says how a label lies that is at no edge. */
    String describeDepth(Placed label) {
        double depth = depth(label);
        if (depth == depth(label, Edge.VIEWPORT) || depth == depth(label, Edge.KEEP_OUT)) {
            String edge = depth == depth(label, Edge.VIEWPORT) ? "the viewport's edge" : "a keep-out area's edge";
            return String.format(Locale.ROOT, "it is %.2f pixels from %s", Math.abs(depth), edge);
        }
        return String.format(
                Locale.ROOT,
                "it is at no edge, with distance ratio %.4f and %.4f zoom levels over its min_zoom",
                label.ratio(),
                label.spareZoom());
    }

    /**
     * An edge at which a label's depth is under {@code least} as it moves evenly between two places, or null. All but
     * the keep-out areas leave a convex room, so that the two ends settle them.
     */
    @Nullable
    Edge edgeCrossed(Placed from, Placed to, double least) {
        for (Edge edge : EDGES) {
            if (depth(from, edge) < least || depth(to, edge) < least) {
                return edge;
            }
        }
        for (Envelope area : keepOut) {
            if (from.meets(to, area, area, least)) {
                return Edge.KEEP_OUT;
            }
        }
        return null;
    }

    private double depth(Placed label, Edge edge) {
        return switch (edge) {
            case VIEWPORT -> label.depthIn(bounds);
            case MIN_ZOOM -> zoomDepth(label);
            case NEAR -> tilted ? PIXELS_PER_UNIT * (label.ratio() - NEAREST_RATIO) : Double.POSITIVE_INFINITY;
            case FAR -> tilted ? PIXELS_PER_UNIT * (FARTHEST_RATIO - label.ratio()) : Double.POSITIVE_INFINITY;
            case DISTANT_MIN_ZOOM -> distantZoomDepth(label);
            case KEEP_OUT -> keepOutDepth(label);
        };
    }

    /** A zoom that rests on a label's least is no edge, or it would explain any change of that label. */
    private static double zoomDepth(Placed label) {
        if (label.zooming()) {
            return PIXELS_PER_UNIT * label.spareZoom();
        }
        return label.spareZoom() >= 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }

    /** Each spare level doubles the ratio that is allowed, up to the far edge. */
    private double distantZoomDepth(Placed label) {
        return tilted
                ? PIXELS_PER_UNIT
                        * ((label.spareZoom() < 2 ? StrictMath.pow(2, label.spareZoom()) : FARTHEST_RATIO)
                                - label.ratio())
                : Double.POSITIVE_INFINITY;
    }

    private double keepOutDepth(Placed label) {
        double depth = Double.POSITIVE_INFINITY;
        for (Envelope area : keepOut) {
            depth = Math.min(depth, -label.depthIn(area));
        }
        return depth;
    }
}
