package dev.wayside.model.forecast;

import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.PathBuilder;
import dev.wayside.model.smoothing.Preview;

/**
 * The forecast without a route. Trusting "straight ahead" is worse than not looking ahead at all, because hiding a
 * label is final and the next corner is never far. So this hedges: it goes a little way, as if about to stop, and then
 * turns to each side. The planner thus prefers labels that stay long, and that survive a turn either way.
 */
public final class HedgeForecaster implements Forecaster {
    /** A wider swerve scores no more, and makes more labels rivals. */
    private static final double SWERVE = StrictMath.toRadians(25);
    /** The shares of the horizon that the straight part and each swerve count for. */
    private static final double STRAIGHT_SHARE = 0.2;

    private static final double SWERVE_SHARE = 0.1;
    private static final double SHARE_OF_SPEED = 0.5;

    @Override
    public Forecast forecast(Preview preview, double seconds) {
        PathBuilder path = PathBuilder.continuing(preview.arcs());
        double speed = Math.max(LEAST_CRUISE, preview.speed());
        double straight = STRAIGHT_SHARE * seconds;
        path.add(
                straight,
                0,
                SHARE_OF_SPEED * speed * straight * Mercator.scale(path.pose().y()));
        path.add(SWERVE_SHARE * seconds, SWERVE, 0);
        path.add(2 * SWERVE_SHARE * seconds, -2 * SWERVE, 0);
        return new Forecast(path.arcs(), false);
    }
}
