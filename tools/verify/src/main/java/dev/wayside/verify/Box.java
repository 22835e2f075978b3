package dev.wayside.verify;

import dev.wayside.model.geometry.Label;
import org.locationtech.jts.geom.Coordinate;

/**
 * One showing of a label.
 *
 * @param anchor in map pixels
 * @param since when it was shown
 */
record Box(Label label, Coordinate anchor, long since) {
    static Box of(Label label, Screen screen, long since) {
        return new Box(label, screen.project(label.lon(), label.lat()), since);
    }

    boolean isPin() {
        return id().startsWith("pin:");
    }

    String id() {
        return label.id();
    }
}
