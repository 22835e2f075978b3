package dev.wayside.model.geometry;

/**
 * How a tilted view draws the ground. It is MapLibre's projection at its default field of view.
 *
 * <p>A point {@code X} flat pixels right of the camera and {@code Y} ahead has the <em>distance ratio</em>
 * {@code w = 1 + slope·Y}. It is drawn {@code X / w} right of and {@code Y·cos(pitch) / w} above the camera's place.
 */
public final class Perspective {
    /** The distance ratios between which a label can be present. */
    public static final double NEAREST = 0.25;

    public static final double FARTHEST = 4;

    /** The eye's distance from the camera's place, in screen heights. */
    private static final double EYE_DISTANCE = 1.5;

    private final double width;
    private final double height;
    private final double cameraOffset;
    private final double slope;
    private final double cos;

    /**
     * A trapezoid on the ground, in flat pixels from the camera.
     *
     * @param halfWidth at the camera's own distance; elsewhere it is the distance ratio times this
     */
    public record Footprint(double behind, double ahead, double halfWidth, double slope) {
        public double halfWidthAt(double y) {
            return halfWidth * (1 + slope * y);
        }

        /** From the camera to the farthest corner. */
        public double radius() {
            return Math.max(Vectors.length(halfWidthAt(ahead), ahead), Vectors.length(halfWidthAt(-behind), behind));
        }
    }

    Perspective(int width, int height, double cameraOffset, double pitch) {
        this.width = width;
        this.height = height;
        this.cameraOffset = cameraOffset;
        slope = pitch == 0 ? 0 : Series.sin(StrictMath.toRadians(pitch)) / (EYE_DISTANCE * height);
        cos = pitch == 0 ? 1 : Series.cos(StrictMath.toRadians(pitch));
    }

    public double slope() {
        return slope;
    }

    public double cos() {
        return cos;
    }

    public double ratioAt(double flatY) {
        return 1 + slope * flatY;
    }

    /** Pixels above the centre of the screen. */
    public double screenY(double flatY) {
        return flatY * cos / ratioAt(flatY) - cameraOffset;
    }

    /** Where the anchor of a present label can lie, if it extends at most {@code reach} pixels from there. */
    public Footprint footprint(double reach) {
        double top = height / 2 + cameraOffset + reach;
        double bottom = height / 2 - cameraOffset + reach;
        // Past the horizon, the top of the screen sets no limit.
        double ahead = cos > top * slope ? top / (cos - top * slope) : Double.POSITIVE_INFINITY;
        return new Footprint(
                Math.min(bottom / (cos + bottom * slope), (1 - NEAREST) / slope),
                Math.min(ahead, (FARTHEST - 1) / slope),
                width / 2 + reach,
                slope);
    }
}
