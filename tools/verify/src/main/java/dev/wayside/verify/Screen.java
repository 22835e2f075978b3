package dev.wayside.verify;

import dev.wayside.model.geometry.Viewport;
import org.locationtech.jts.geom.Coordinate;

/**
 * A view's measures. Map coordinates are Web Mercator pixels at the view's own zoom. Screen coordinates are pixels
 * right of and above the camera.
 */
final class Screen {
    private static final double EQUATOR_METRES = 2 * Math.PI * 6378137;
    private static final double EYE_DISTANCE_IN_HEIGHTS = 1.5;

    private final Viewport viewport;
    private final double worldPixels;
    private final double ratioPerPixel;
    private final double foreshortening;

    Screen(Viewport viewport) {
        this.viewport = viewport;
        worldPixels = 512 * StrictMath.pow(2, viewport.zoom());
        double pitch = StrictMath.toRadians(viewport.pitch());
        ratioPerPixel = StrictMath.sin(pitch) / (EYE_DISTANCE_IN_HEIGHTS * viewport.height());
        foreshortening = StrictMath.cos(pitch);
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

    /** By how much the distance ratio grows with each flat pixel up the screen. */
    double ratioPerPixel() {
        return ratioPerPixel;
    }

    double foreshortening() {
        return foreshortening;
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

    double repeatDistance() {
        return viewport.repeatDistance();
    }

    /** The pixels that two shown labels must keep between them. */
    double distanceBetween(Box one, Box other) {
        String text = one.label().text();
        return !text.isEmpty() && text.equals(other.label().text()) ? Math.max(padding(), repeatDistance()) : padding();
    }
}
