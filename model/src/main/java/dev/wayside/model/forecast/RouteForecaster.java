package dev.wayside.model.forecast;

import dev.wayside.model.geometry.Angles;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.PathBuilder;
import dev.wayside.model.smoothing.Preview;
import org.locationtech.jts.geom.Coordinate;

/**
 * The camera that driving on along the route would give. It follows a moving average of the route, which rounds corners
 * as a vehicle does, and slows down for them.
 */
public final class RouteForecaster implements Forecaster {
    private static final double STEP_METRES = 10;
    private static final double ROUNDING_METRES = 12;
    private static final double SIDEWAYS_ACCELERATION = 2;
    private static final double MIN_SPEED = 2;
    /** A smaller turn is put off, so that a straight road is one arc. */
    private static final double LEAST_TURN = StrictMath.toRadians(2);

    private static final int MAX_STEPS = 200;

    private final RouteTracker route;

    /** Each forecast brings the tracker's progress up to date. */
    public RouteForecaster(RouteTracker route) {
        this.route = route;
    }

    @Override
    public Forecast forecast(Preview preview, double seconds) {
        PathBuilder path = PathBuilder.continuing(preview.arcs());
        if (!route.follow(path.pose(), Math.abs(preview.lastArc().length()))) {
            return Forecast.NONE;
        }
        extend(path, Math.max(LEAST_CRUISE, preview.speed()), seconds);
        return new Forecast(path.arcs(), true);
    }

    /** The speed is in metres a second on the ground. */
    void extend(PathBuilder path, double speed, double seconds) {
        double scale = Mercator.scale(path.pose().y());
        double step = Math.max(STEP_METRES, speed * seconds / MAX_STEPS);
        double rounding = Math.max(ROUNDING_METRES, step) * scale;
        double straight = 0;
        double along = route.progress();
        for (double elapsed = 0; elapsed < seconds && along < route.line().length(); ) {
            along += step * scale;
            Coordinate behind = route.line().pointAt(along - rounding);
            Coordinate ahead = route.line().pointAt(along + rounding);
            double length = step * scale * ahead.distance(behind) / (2 * rounding);
            double turn = Angles.wrap(Angles.bearing(ahead.x - behind.x, ahead.y - behind.y)
                    - path.pose().bearing());
            if (Math.abs(turn) < LEAST_TURN) {
                straight += length;
                elapsed += step / speed;
                continue;
            }
            path.add(straight / scale / speed, 0, straight);
            straight = 0;
            double cornerSpeed =
                    Math.max(MIN_SPEED, Math.min(speed, Math.sqrt(SIDEWAYS_ACCELERATION * step / Math.abs(turn))));
            path.add(step / cornerSpeed, turn, length);
            elapsed += step / cornerSpeed;
        }
        path.add(straight / scale / speed, 0, straight);
    }
}
