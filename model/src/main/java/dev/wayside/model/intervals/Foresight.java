package dev.wayside.model.intervals;

import dev.wayside.model.geometry.Micros;

/**
 * What a {@link Window} knows of the time after its slice.
 *
 * @param knownAhead microseconds of final camera after the slice; or in a trip's last slice, after its first second
 * @param longestArc microseconds, among the final arcs
 * @param followsAWay whether the forecast follows a route or the roads
 * @param rigid whether the view is flat and keeps its zoom, so that its intervals are cheap
 */
public record Foresight(long knownAhead, long longestArc, boolean followsAWay, boolean rigid) {
    /** Past this much known camera, the guess behind it hardly matters. */
    private static final long ENOUGH = 5 * Micros.SECOND;

    public boolean knowsEnough() {
        return knownAhead >= ENOUGH;
    }
}
