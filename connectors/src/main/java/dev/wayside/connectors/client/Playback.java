package dev.wayside.connectors.client;

import static dev.wayside.model.geometry.Micros.SECOND;

import dev.wayside.model.geometry.Micros;
import java.util.Optional;

/**
 * Picks the moment to draw of one vehicle that is driving now: the present if the view has enough lead, and otherwise
 * as little behind as keeps the motion smooth. It eases off when records are late. For one thread.
 *
 * <p>{@code player.js} and {@code schedule.js} do the same in a browser.
 */
public final class Playback {
    /** At normal speed, easing off begins this far before the records end. */
    private static final long BRAKING = 3 * SECOND / 10;

    /** Being off schedule is made good over about this long, at a rate within these limits. */
    private static final double CATCH_UP = 3.0 * SECOND;

    private static final double SLOWEST = 0.75;
    private static final double FASTEST = 2;

    /** The rate takes about this long to follow. */
    private static final double RESPONSE = 0.5 * SECOND;

    /** After a longer pause in drawing, or further behind, there is no motion to keep smooth. */
    private static final long LONGEST_FRAME = SECOND;

    private static final long FARTHEST_BEHIND = 30 * SECOND;

    private final Fleet fleet;
    private final String vehicle;
    private Deliveries deliveries = new Deliveries();
    private boolean playing;
    private long lastCall;
    private long time;
    private double rate;

    public Playback(Fleet fleet, String vehicle) {
        this.fleet = fleet;
        this.vehicle = vehicle;
    }

    /** Call it for each frame of the display. Empty while the fleet has nothing to draw. */
    public Optional<Frame> nextFrame() {
        return nextFrame(System.nanoTime() / 1000, System.currentTimeMillis() * 1000);
    }

    /** Takes microseconds by a clock without steps, and since the epoch. */
    Optional<Frame> nextFrame(long now, long wall) {
        Trip newest = fleet.trip(vehicle).orElse(null);
        if (newest == null) {
            return Optional.empty();
        }
        if (now - lastCall > LONGEST_FRAME) {
            // Arrivals are timed by these calls, so a pause in drawing would pass for a late one.
            deliveries = new Deliveries();
        }
        long reach = newest.reach();
        deliveries.note(reach, Micros.of(newest.base().view().lead()), now);
        advance(deliveries.due(now, wall, BRAKING), reach, now - lastCall);
        lastCall = now;
        Optional<Frame> frame = fleet.tripAt(vehicle, time).flatMap(trip -> trip.frameSoFarAt(time));
        if (frame.isPresent()) {
            return frame;
        }
        // Between two trips, or before the snapshot that it joined by.
        time = Math.max(time, newest.base().time());
        return newest.frameSoFarAt(time);
    }

    private void advance(long due, long reach, long elapsed) {
        long nearest = Math.min(due, reach - BRAKING);
        if (!playing || time > reach || nearest - time > (elapsed > LONGEST_FRAME ? 0 : FARTHEST_BEHIND)) {
            playing = true;
            time = nearest;
            rate = 1;
            return;
        }
        double wanted = Math.max(SLOWEST, Math.min(FASTEST, 1 + (due - time - elapsed) / CATCH_UP));
        rate += (wanted - rate) * Math.min(1, elapsed / RESPONSE);
        // Even braking, which comes to rest just where the records end.
        rate = Math.min(rate, Math.sqrt((double) (reach - time) / BRAKING));
        time = Math.min(reach, time + Math.round(rate * elapsed));
    }
}
