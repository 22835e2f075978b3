package dev.wayside.model.geometry;

/** All of a {@link Label} but its name and place. Many labels share one. */
public record LabelStyle(
        double width,
        double height,
        double dx,
        double dy,
        double weight,
        String category,
        double minZoom,
        double markerSize) {
    public static LabelStyle of(Label label) {
        return new LabelStyle(
                label.width(),
                label.height(),
                label.dx(),
                label.dy(),
                label.weight(),
                label.category(),
                label.minZoom(),
                label.markerSize());
    }
}
