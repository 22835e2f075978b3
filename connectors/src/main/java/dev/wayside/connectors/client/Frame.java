package dev.wayside.connectors.client;

import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Perspective;
import dev.wayside.model.geometry.Viewport;
import java.util.List;

/**
 * What a vehicle's screen shows at one time.
 *
 * @param time microseconds since the epoch
 * @param bearing degrees clockwise from north
 * @param zoom at this time; with auto-zoom it differs from the view's
 */
public record Frame(long time, View view, double lon, double lat, double bearing, List<Label> labels, double zoom) {
    /** At the view's own zoom. */
    public Frame(long time, View view, double lon, double lat, double bearing, List<Label> labels) {
        this(time, view, lon, lat, bearing, labels, view.viewport().zoom());
    }

    /** Where to draw one of this frame's labels. */
    public ScreenBox boxOf(Label label) {
        Viewport screen = view.viewport();
        double metresPerPixel = Viewport.metresPerPixel(zoom);
        double east = Mercator.wrap(Mercator.x(label.lon()) - Mercator.x(lon)) / metresPerPixel;
        double north = (Mercator.y(label.lat()) - Mercator.y(lat)) / metresPerPixel;
        double up = screen.northUp() ? 0 : Math.toRadians(bearing);
        double right = east * Math.cos(up) - north * Math.sin(up);
        double ahead = east * Math.sin(up) + north * Math.cos(up);
        Perspective perspective = screen.perspective();
        return new ScreenBox(
                screen.width() / 2.0 + right / perspective.ratioAt(ahead) + label.dx(),
                screen.height() / 2.0 - perspective.screenY(ahead) - label.dy() - label.height(),
                label.width(),
                label.height());
    }
}
