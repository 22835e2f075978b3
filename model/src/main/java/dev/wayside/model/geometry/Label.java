package dev.wayside.model.geometry;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * An upright screen rectangle of {@code width} × {@code height} pixels, whose lower-left corner lies {@code dx} right
 * of and {@code dy} above its anchor.
 *
 * @param category empty if the label has none
 * @param minZoom the label is present only in views of at least this zoom
 * @param markerSize the pixels across a marker that is centred on the anchor, within the box; 0 for none
 */
public record Label(
        String id,
        String text,
        double lon,
        double lat,
        double width,
        double height,
        double dx,
        double dy,
        double weight,
        String category,
        double minZoom,
        double markerSize) {
    public static final int MAX_TEXT_LENGTH = 1000;
    public static final int MAX_PIXELS = 10_000;
    public static final double MAX_WEIGHT = 1e12;

    /** The category of a road's name, which is no place and gets no marker. */
    public static final String STREET = "street";

    private static final double MARKER_SIZE = 18;
    private static final double MARKER_GAP = 1;

    /** Throws an {@link IllegalArgumentException} whose message is fit to show to a user. */
    public Label {
        Require.that(!id.isEmpty(), "the id is empty");
        Require.atMost("the length of the id", id.length(), MAX_TEXT_LENGTH);
        Require.atMost("the length of the text", text.length(), MAX_TEXT_LENGTH);
        Require.atMost("the length of the category", category.length(), MAX_TEXT_LENGTH);
        Require.between("lon", lon, -180, 180);
        Require.between("lat", lat, -Mercator.MAX_LATITUDE, Mercator.MAX_LATITUDE);
        Require.between("width", width, 0.01, MAX_PIXELS);
        Require.between("height", height, 0.01, MAX_PIXELS);
        Require.between("dx", dx, -MAX_PIXELS, MAX_PIXELS);
        Require.between("dy", dy, -MAX_PIXELS, MAX_PIXELS);
        Require.between("weight", weight, 0, MAX_WEIGHT);
        Require.between("min_zoom", minZoom, 0, Viewport.MAX_ZOOM);
        Require.between("marker_size", markerSize, 0, MAX_PIXELS);
        double half = markerSize / 2;
        Require.that(
                half == 0 || (dx <= -half && dy <= -half && dx + width >= half && dy + height >= half),
                "the marker does not lie within the box");
    }

    /** Without a marker. */
    public Label(
            String id,
            String text,
            double lon,
            double lat,
            double width,
            double height,
            double dx,
            double dy,
            double weight,
            String category,
            double minZoom) {
        this(id, text, lon, lat, width, height, dx, dy, weight, category, minZoom, 0);
    }

    /** The text fills the box from this many pixels right of the anchor. */
    public double textDx() {
        return markerSize == 0 ? dx : markerSize / 2 + MARKER_GAP;
    }

    /**
     * With a marker on its anchor, and its former box to the right of that. Streets and marked labels stay as they are.
     */
    Label withMarker() {
        if (markerSize > 0 || category.equals(STREET)) {
            return this;
        }
        double tallest = Math.max(height, MARKER_SIZE);
        return toBuilder()
                .width(Math.min(MAX_PIXELS, MARKER_SIZE + MARKER_GAP + width))
                .height(tallest)
                .dx(-MARKER_SIZE / 2)
                .dy(-tallest / 2)
                .markerSize(MARKER_SIZE)
                .build();
    }

    public void write(DataOutput out) throws IOException {
        Binary.writeText(id, out);
        Binary.writeText(text, out);
        for (double value : new double[] {lon, lat, width, height, dx, dy, weight}) {
            out.writeDouble(value);
        }
        Binary.writeText(category, out);
        out.writeDouble(minZoom);
        out.writeDouble(markerSize);
    }

    public static Label read(VersionedInput in) throws IOException {
        return new Label(
                Binary.readText(in),
                Binary.readText(in),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                Binary.readText(in),
                in.readDouble(),
                in.readDouble());
    }

    /** A label with its lower-left corner on the anchor, no category and no minimum zoom. */
    public static Label of(String id, String text, double lon, double lat, double width, double height, double weight) {
        return new Label(id, text, lon, lat, width, height, 0, 0, weight, "", 0);
    }

    /** Starts from {@link #of}, with a weight of 1. */
    public static Builder builder(String id, String text, double lon, double lat, double width, double height) {
        return of(id, text, lon, lat, width, height, 1).toBuilder();
    }

    /** Starts from these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Unlike the constructor, it gains a method with each field that is added. */
    public static final class Builder {
        private String id;
        private String text;
        private double lon;
        private double lat;
        private double width;
        private double height;
        private double dx;
        private double dy;
        private double weight;
        private String category;
        private double minZoom;
        private double markerSize;

        private Builder(Label from) {
            id = from.id;
            text = from.text;
            lon = from.lon;
            lat = from.lat;
            width = from.width;
            height = from.height;
            dx = from.dx;
            dy = from.dy;
            weight = from.weight;
            category = from.category;
            minZoom = from.minZoom;
            markerSize = from.markerSize;
        }

        public Builder id(String value) {
            id = value;
            return this;
        }

        public Builder text(String value) {
            text = value;
            return this;
        }

        public Builder lon(double value) {
            lon = value;
            return this;
        }

        public Builder lat(double value) {
            lat = value;
            return this;
        }

        public Builder width(double value) {
            width = value;
            return this;
        }

        public Builder height(double value) {
            height = value;
            return this;
        }

        public Builder dx(double value) {
            dx = value;
            return this;
        }

        public Builder dy(double value) {
            dy = value;
            return this;
        }

        public Builder weight(double value) {
            weight = value;
            return this;
        }

        public Builder category(String value) {
            category = value;
            return this;
        }

        public Builder minZoom(double value) {
            minZoom = value;
            return this;
        }

        public Builder markerSize(double value) {
            markerSize = value;
            return this;
        }

        public Label build() {
            return new Label(id, text, lon, lat, width, height, dx, dy, weight, category, minZoom, markerSize);
        }
    }
}
