package dev.wayside.research.promises;

import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.smoothing.Fix;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Label sets along a drive, each awkward in its own way. */
enum RandomLabels {
    SCATTERED,
    /** Scattered, with offsets and minimum zooms. */
    OFFSET,
    /** In a few heaps, on exactly the same anchors. */
    ON_ONE_SPOT,
    /** Equal labels in rows and columns that touch, or overlap by half. */
    GRID,
    /** Scattered, and some larger than the viewport. */
    HUGE,
    NONE;

    private static final int COUNT = 80;

    List<Label> along(List<Fix> drive, Viewport screen, Random random) {
        List<Label> labels = new ArrayList<>();
        if (this == GRID) {
            addGrid(labels, drive.get(0), screen, random);
        } else if (this != NONE) {
            addScattered(labels, drive, screen, random);
        }
        return labels;
    }

    private static void addGrid(List<Label> labels, Fix start, Viewport screen, Random random) {
        double across = (random.nextBoolean() ? 80 : 40) + screen.padding();
        double up = (random.nextBoolean() ? 40 : 20) + screen.padding();
        for (int column = -2; column <= 2; column++) {
            for (int row = -8; row < 16; row++) {
                Fix anchor = beside(start, column * across, row * up, screen);
                labels.add(Label.of(column + "/" + row, "grid", anchor.lon(), anchor.lat(), 80, 40, 1));
            }
        }
    }

    private void addScattered(List<Label> labels, List<Fix> drive, Viewport screen, Random random) {
        Fix anchor = drive.get(0);
        for (int i = 0; i < COUNT; i++) {
            if (this != ON_ONE_SPOT || i % 8 == 7) {
                Fix fix = drive.get(random.nextInt(drive.size()));
                anchor = beside(
                        fix,
                        0.4 * screen.width() * random.nextGaussian(),
                        0.4 * screen.height() * random.nextGaussian(),
                        screen);
            }
            boolean huge = this == HUGE && i % 16 == 0;
            int width = huge ? screen.width() + random.nextInt(500) : 30 * (1 + random.nextInt(4));
            int height =
                    huge && random.nextBoolean() ? screen.height() + random.nextInt(500) : 10 * (1 + random.nextInt(3));
            boolean offset = this == OFFSET;
            labels.add(new Label(
                    "label" + i,
                    i % 9 == 0 ? "" : "text " + i % 13,
                    anchor.lon(),
                    anchor.lat(),
                    width,
                    height,
                    offset ? random.nextInt(300) - 200 : 0,
                    offset ? random.nextInt(200) - 100 : 0,
                    random.nextInt(4),
                    "",
                    offset ? screen.zoom() + random.nextInt(5) - 3 : 0));
        }
    }

    private static Fix beside(Fix fix, double pixelsEast, double pixelsNorth, Viewport screen) {
        return Fix.of(
                fix.time(),
                Mercator.lon(Mercator.x(fix.lon()) + pixelsEast * screen.metresPerPixel()),
                Mercator.lat(Mercator.y(fix.lat()) + pixelsNorth * screen.metresPerPixel()));
    }
}
