package dev.wayside.research.evaluate;

import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Viewport;

/** The paper's three map scales. It defines them by the ground that a screen of 640 × 480 pixels covers. */
public enum Scale {
    LARGE("1:2000", 339),
    MEDIUM("1:3000", 508),
    SMALL("1:4000", 678);

    private static final int WIDTH = 640;
    private static final int HEIGHT = 480;

    private final String ratio;
    private final double groundMetresAcross;

    Scale(String ratio, double groundMetresAcross) {
        this.ratio = ratio;
        this.groundMetresAcross = groundMetresAcross;
    }

    Viewport viewportAt(double latitude) {
        double metresPerPixel = groundMetresAcross / WIDTH * Mercator.scale(Mercator.y(latitude));
        Viewport known = Viewport.DEFAULT;
        double doublings = StrictMath.log(known.metresPerPixel() / metresPerPixel) / StrictMath.log(2);
        return Viewport.of(WIDTH, HEIGHT, known.zoom() + doublings);
    }

    @Override
    public String toString() {
        return ratio;
    }
}
