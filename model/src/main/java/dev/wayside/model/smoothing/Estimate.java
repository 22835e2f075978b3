package dev.wayside.model.smoothing;

import dev.wayside.model.geometry.Mercator;

/**
 * Where the vehicle is thought to be, in map metres, and how it moves, in map metres a second.
 *
 * @param speedError the standard error of the velocity on each axis, on the ground
 */
record Estimate(long time, double x, double y, double vx, double vy, double speedError) {
    double mapSpeed() {
        return Math.sqrt(vx * vx + vy * vy);
    }

    Estimate moved(long newTime, double east, double north) {
        return new Estimate(newTime, Mercator.wrap(x + east), y + north, vx, vy, speedError);
    }
}
