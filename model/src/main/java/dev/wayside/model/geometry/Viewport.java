package dev.wayside.model.geometry;

import java.io.Serializable;

/**
 * The screen: a flat view of the map at one scale.
 *
 * @param cameraOffset pixels by which the camera lies below the centre of the screen
 * @param northUp whether north points up, and not the camera's bearing
 * @param padding pixels that two shown labels keep between them
 */
public record Viewport(int width, int height, double zoom, double cameraOffset, boolean northUp, double padding)
        implements Serializable {
    public static final int MAX_SIDE = 8192;
    /** Below this, a large screen could show a label twice, since the world wraps. */
    public static final double MIN_ZOOM = 6;

    public static final double MAX_ZOOM = 24;
    public static final Viewport DEFAULT = of(640, 480, 16);

    /** Throws an {@link IllegalArgumentException} whose message is fit to show to a user. */
    public Viewport {
        Require.between("the viewport's width", width, 1, MAX_SIDE);
        Require.between("the viewport's height", height, 1, MAX_SIDE);
        Require.between("the zoom", zoom, MIN_ZOOM, MAX_ZOOM);
        Require.between("the camera offset", cameraOffset, -height / 2.0, height / 2.0);
        Require.between("the padding", padding, 0, 1000);
    }

    /** A heading-up view, centred on the camera, without padding. */
    public static Viewport of(int width, int height, double zoom) {
        return new Viewport(width, height, zoom, 0, false, 0);
    }

    /**
     * Map metres from the camera beyond which nothing that extends {@code reach} pixels from its anchor is on screen.
     */
    public double sight(double reach) {
        double across = width / 2.0;
        double along = height / 2.0 + Math.abs(cameraOffset);
        return (Math.sqrt(across * across + along * along) + reach) * metresPerPixel();
    }

    public double metresPerPixel() {
        return Mercator.WORLD_WIDTH / (512 * StrictMath.pow(2, zoom));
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

        private Builder(Viewport from) {
            width = from.width;
            height = from.height;
            zoom = from.zoom;
            cameraOffset = from.cameraOffset;
            northUp = from.northUp;
            padding = from.padding;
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

        public Viewport build() {
            return new Viewport(width, height, zoom, cameraOffset, northUp, padding);
        }
    }
}
