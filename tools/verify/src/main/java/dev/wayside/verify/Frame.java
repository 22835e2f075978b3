package dev.wayside.verify;

import dev.wayside.model.geometry.Label;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The screen with the camera at one point of a leg: where it draws a label, and how that label can move from there. */
final class Frame {
    /** Nearer points are not present, and are drawn as at this ratio, so that those behind the eye have a place. */
    private static final double LEAST_DRAWN_RATIO = Presence.NEAREST_RATIO / 2;

    private static final double LN_2 = StrictMath.log(2);

    private final Screen screen;
    private final Leg leg;
    private final double share;
    private final Coordinate camera;
    private final double scale;
    private final AffineTransformation toFlatScreen;

    /**
     * Upper bounds for one label over a part of a leg, in the pixels of a depth.
     *
     * @param pace how far it would get in the whole leg at its greatest speed
     * @param stray how far it gets from where moving evenly along a straight line would put it
     */
    record Motion(double pace, double stray) {}

    Frame(Screen screen, Leg leg, double share) {
        this.screen = screen;
        this.leg = leg;
        this.share = share;
        camera = leg.placeAt(share);
        scale = StrictMath.pow(2, leg.zoomAt(share) - screen.zoom());
        double turned = screen.turnsWithCamera() ? leg.bearing() + leg.turn() * share : 0;
        toFlatScreen = AffineTransformation.rotationInstance(StrictMath.sin(turned), StrictMath.cos(turned))
                .scale(scale, scale);
    }

    double share() {
        return share;
    }

    long time() {
        return leg.timeAt(share);
    }

    Placed place(Box box) {
        Coordinate flat = screen.offset(camera, box.anchor());
        toFlatScreen.transform(flat, flat);
        double ratio = 1 + flat.y * screen.ratioPerPixel();
        double drawnRatio = Math.max(LEAST_DRAWN_RATIO, ratio);
        Label label = box.label();
        double left = flat.x / drawnRatio + label.dx();
        double bottom = flat.y * screen.foreshortening() / drawnRatio + label.dy();
        double distance = Math.sqrt(flat.x * flat.x + flat.y * flat.y);
        return new Placed(
                new Envelope(left, left + label.width(), bottom, bottom + label.height()),
                distance,
                ratio,
                leg.zoomAt(share) - label.minZoom(),
                leg.zoomChange() != 0,
                Placed.slackAt(motion(distance, ratio, 0).pace() / (leg.end() - leg.start())));
    }

    /** Over the next {@code shares} of the leg. */
    Motion motion(Placed label, double shares) {
        return motion(label.distance(), label.ratio(), shares);
    }

    /** Bounds the first and second derivatives by the share: of the flat place, and from those of the drawn one. */
    private Motion motion(double distance, double ratio, double shares) {
        double growth = Math.abs(leg.zoomChange()) * LN_2;
        double grown = growth * shares == 0 ? 1 : StrictMath.exp(growth * shares);
        double travel = Math.abs(leg.length()) * scale * grown;
        double radius = distance * grown + travel * shares;
        double spin = growth + (screen.turnsWithCamera() ? Math.abs(leg.turn()) : 0);
        double flatSpeed = spin * radius + travel;
        double flatBend = spin * flatSpeed + (growth + Math.abs(leg.turn())) * travel;

        double tilt = screen.ratioPerPixel();
        double leastRatio = Math.max(LEAST_DRAWN_RATIO, ratio - tilt * flatSpeed * shares);
        double stretch = (1 + tilt * radius / leastRatio) / leastRatio;
        double speed = stretch * flatSpeed;
        double bend = stretch * (flatBend + 2 * tilt * flatSpeed * flatSpeed / leastRatio);

        // The ratio moves against its limits, the far one of which moves with the zoom.
        double limit = tilt == 0 ? 0 : Presence.FARTHEST_RATIO * grown;
        double limitSpeed = Math.max(Math.abs(leg.zoomChange()), tilt * flatSpeed + growth * limit);
        double limitBend = tilt * flatBend + growth * growth * limit;
        return new Motion(
                Math.max(speed, Presence.PIXELS_PER_UNIT * limitSpeed),
                Math.max(bend, Presence.PIXELS_PER_UNIT * limitBend) * shares * shares / 8);
    }
}
