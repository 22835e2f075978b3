package dev.wayside.verify;

import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.Viewport;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Puts the map on a screen. Map coordinates are Web Mercator pixels at the view's zoom. Screen coordinates are pixels
 * right of and above the camera. A depth is positive by as many pixels as two boxes overlap, and negative when apart.
 */
final class Screen {
    private static final double EQUATOR_METRES = 2 * Math.PI * 6378137;

    private final Viewport viewport;
    private final double worldPixels;
    private final Envelope bounds;

    /** The screen with the camera at one place. */
    final class Frame {
        private final Coordinate camera;
        private final AffineTransformation rotation;

        private Frame(Coordinate camera, double bearing) {
            this.camera = camera;
            double turned = turnsWithCamera() ? bearing : 0;
            rotation = AffineTransformation.rotationInstance(StrictMath.sin(turned), StrictMath.cos(turned));
        }

        Envelope place(Box box) {
            Coordinate anchor = offset(camera, box.anchor());
            rotation.transform(anchor, anchor);
            Label label = box.label();
            double left = anchor.x + label.dx();
            double bottom = anchor.y + label.dy();
            return new Envelope(left, left + label.width(), bottom, bottom + label.height());
        }
    }

    Screen(Viewport viewport) {
        this.viewport = viewport;
        worldPixels = 512 * StrictMath.pow(2, viewport.zoom());
        bounds = new Envelope(
                -viewport.width() / 2.0, viewport.width() / 2.0, -viewport.height() / 2.0, viewport.height() / 2.0);
        bounds.translate(0, viewport.cameraOffset());
    }

    Frame frame(Coordinate camera, double bearing) {
        return new Frame(camera, bearing);
    }

    Coordinate project(double lon, double lat) {
        double north = StrictMath.log(StrictMath.tan(Math.PI * (0.25 + lat / 360))) / (2 * Math.PI);
        return new Coordinate(worldPixels * lon / 360, worldPixels * north);
    }

    /** The shorter way round the world from one place to another. */
    Coordinate offset(Coordinate from, Coordinate to) {
        double east = to.x - from.x;
        return new Coordinate(east - worldPixels * Math.rint(east / worldPixels), to.y - from.y);
    }

    double pixels(double mapMetres) {
        return mapMetres / EQUATOR_METRES * worldPixels;
    }

    boolean turnsWithCamera() {
        return !viewport.northUp();
    }

    double zoom() {
        return viewport.zoom();
    }

    double padding() {
        return viewport.padding();
    }

    /** No point of the screen is further from the camera. */
    double radius() {
        return StrictMath.hypot(viewport.width() / 2.0, viewport.height() / 2.0 + Math.abs(viewport.cameraOffset()));
    }

    double presenceDepth(Envelope box) {
        return depth(box, bounds);
    }

    double overlapDepth(Envelope one, Envelope other) {
        return depth(one, other) + padding();
    }

    private static double depth(Envelope a, Envelope b) {
        return Math.min(
                Math.min(a.getMaxX() - b.getMinX(), b.getMaxX() - a.getMinX()),
                Math.min(a.getMaxY() - b.getMinY(), b.getMaxY() - a.getMinY()));
    }
}
