package dev.wayside.model.geometry;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The screen. Start from {@link #builder()}.
 *
 * @param cameraOffset pixels by which the camera lies below the centre of the screen
 * @param northUp whether north points up, and not the camera's bearing
 * @param padding pixels that two shown labels keep between them
 * @param pitch degrees by which the view is tilted
 * @param autoZoom the zoom at motorway speed, where {@code zoom} is that in town; or null to keep {@code zoom}
 *     throughout
 * @param keepOut parts of the screen that labels avoid
 * @param repeatDistance pixels that two shown labels with the same text keep between them
 */
public record Viewport(
        int width,
        int height,
        double zoom,
        double cameraOffset,
        boolean northUp,
        double padding,
        double pitch,
        @Nullable Double autoZoom,
        List<KeepOut> keepOut,
        double repeatDistance)
        implements Serializable {
    public static final int MAX_SIDE = 8192;
    /** Below this, a large screen could show a label twice, since the world wraps. */
    public static final double MIN_ZOOM = 6;

    public static final double MAX_ZOOM = 24;
    public static final double MAX_PITCH = 60;
    public static final int MAX_KEEP_OUT_AREAS = 32;
    public static final Viewport DEFAULT = of(640, 480, 16);

    /** Throws an {@link IllegalArgumentException} whose message is fit to show to a user. */
    public Viewport {
        Require.between("the viewport's width", width, 1, MAX_SIDE);
        Require.between("the viewport's height", height, 1, MAX_SIDE);
        Require.between("the zoom", zoom, MIN_ZOOM, MAX_ZOOM);
        Require.between("the camera offset", cameraOffset, -height / 2.0, height / 2.0);
        Require.between("the padding", padding, 0, 1000);
        Require.between("the repeat distance", repeatDistance, 0, MAX_SIDE);
        Require.between("the pitch", pitch, 0, MAX_PITCH);
        // Adding 0 turns -0.0 into 0.0, which would not equal it.
        pitch += 0.0;
        repeatDistance += 0.0;
        if (autoZoom != null) {
            Require.between("the auto-zoom, which zooms out from the zoom,", autoZoom, MIN_ZOOM, zoom);
        }
        Require.atMost("the number of keep-out areas", keepOut.size(), MAX_KEEP_OUT_AREAS);
        keepOut = List.copyOf(keepOut);
        if (pitch > 0) {
            double pixels = new Perspective(width, height, cameraOffset, pitch)
                    .footprint(0)
                    .radius();
            Require.that(
                    pixels * metresPerPixel(autoZoom == null ? zoom : autoZoom) < Mercator.WORLD_WIDTH / 4,
                    "the view is so large and tilted that it sees round the world; zoom in");
        }
    }

    /** A flat view at one zoom. */
    public Viewport(int width, int height, double zoom, double cameraOffset, boolean northUp, double padding) {
        this(width, height, zoom, cameraOffset, northUp, padding, 0, null, List.of(), 0);
    }

    /** A heading-up view, centred on the camera, without padding. */
    public static Viewport of(int width, int height, double zoom) {
        return new Viewport(width, height, zoom, 0, false, 0);
    }

    /**
     * Map metres from the camera beyond which nothing that extends {@code reach} pixels from its anchor is on screen.
     */
    public double sight(double reach) {
        double pixels = pitch == 0
                ? Vectors.length(width / 2.0, height / 2.0 + Math.abs(cameraOffset)) + reach
                : perspective().footprint(reach).radius();
        return pixels * metresPerPixel(leastZoom());
    }

    public double leastZoom() {
        return autoZoom == null ? zoom : autoZoom;
    }

    /** Whether the map only ever moves and turns on the screen, so that labels keep their distances. */
    public boolean isRigid() {
        return pitch == 0 && leastZoom() == zoom;
    }

    public Perspective perspective() {
        return new Perspective(width, height, cameraOffset, pitch);
    }

    /** At {@link #zoom}, and at the camera's own place. */
    public double metresPerPixel() {
        return metresPerPixel(zoom);
    }

    public static double metresPerPixel(double zoom) {
        // The same value, without the slow power.
        return Mercator.WORLD_WIDTH
                / (512 * (zoom == Math.rint(zoom) ? Math.scalb(1.0, (int) zoom) : StrictMath.pow(2, zoom)));
    }

    /** Starts from {@link #DEFAULT}. */
    public static Builder builder() {
        return DEFAULT.toBuilder();
    }

    /** Starts from these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Unlike the constructor, it gains a method with each field that is added. */
    public static final class Builder {
        private int width;
        private int height;
        private double zoom;
        private double cameraOffset;
        private boolean northUp;
        private double padding;
        private double pitch;
        private @Nullable Double autoZoom;
        private List<KeepOut> keepOut;
        private double repeatDistance;

        private Builder(Viewport from) {
            width = from.width;
            height = from.height;
            zoom = from.zoom;
            cameraOffset = from.cameraOffset;
            northUp = from.northUp;
            padding = from.padding;
            pitch = from.pitch;
            autoZoom = from.autoZoom;
            keepOut = from.keepOut;
            repeatDistance = from.repeatDistance;
        }

        public Builder width(int value) {
            width = value;
            return this;
        }

        public Builder height(int value) {
            height = value;
            return this;
        }

        public Builder zoom(double value) {
            zoom = value;
            return this;
        }

        public Builder cameraOffset(double value) {
            cameraOffset = value;
            return this;
        }

        public Builder northUp(boolean value) {
            northUp = value;
            return this;
        }

        public Builder padding(double value) {
            padding = value;
            return this;
        }

        public Builder pitch(double value) {
            pitch = value;
            return this;
        }

        public Builder autoZoom(@Nullable Double value) {
            autoZoom = value;
            return this;
        }

        public Builder keepOut(List<KeepOut> value) {
            keepOut = value;
            return this;
        }

        public Builder repeatDistance(double value) {
            repeatDistance = value;
            return this;
        }

        public Viewport build() {
            return new Viewport(
                    width, height, zoom, cameraOffset, northUp, padding, pitch, autoZoom, keepOut, repeatDistance);
        }
    }
}
