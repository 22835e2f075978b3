package dev.wayside.verify;

import dev.wayside.model.geometry.Label;
import org.locationtech.jts.geom.Coordinate;

/**
 * One showing of a label.
 *
 * @param anchor in map pixels
 * @param reach no point of the label is more pixels from its anchor
 * @param since when it was shown
 */
record Box(Label label, Coordinate anchor, double reach, long since) {
    static Box of(Label label, Screen screen, long since) {
        double reach = StrictMath.hypot(
                Math.max(-label.dx(), label.dx() + label.width()), Math.max(-label.dy(), label.dy() + label.height()));
        return new Box(label, screen.project(label.lon(), label.lat()), reach, since);
    }

    String id() {
        return label.id();
    }
}
