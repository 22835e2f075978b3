package dev.wayside.testbed.speed;

import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;

/** A map of any size at a town's density: copies of its labels on a grid, a tenth of a degree apart. */
final class TownCopies {
    private static final int COLUMNS = 200;
    private static final double SPACING = 0.1;

    private TownCopies() {}

    /** The first copy is the town itself. The grid grows towards the equator and the prime meridian. */
    static Label label(LabelIndex town, int number) {
        Label label = town.label(number % town.size());
        int copy = number / town.size();
        int row = copy / COLUMNS;
        return new Label(
                label.id() + "-" + copy,
                label.text(),
                label.lon() - Math.copySign(SPACING * (copy % COLUMNS), town.x(0)),
                label.lat() - Math.copySign(SPACING * row, town.y(0)),
                label.width(),
                label.height(),
                label.dx(),
                label.dy(),
                label.weight(),
                label.category(),
                label.minZoom());
    }
}
