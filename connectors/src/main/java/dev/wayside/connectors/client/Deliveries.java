package dev.wayside.connectors.client;

import static dev.wayside.model.geometry.Micros.SECOND;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * When a vehicle's latest records came, which tells what moment is due without trust in the device's clock. Times are
 * microseconds; {@code now} is by a clock without steps, and {@code wall} since the epoch.
 */
final class Deliveries {
    private static final long ONE_DELIVERY = SECOND / 10;
    private static final int KEPT = 20;

    /** If the quickest fix took this long by the wall clock, that clock is believed. */
    private static final long LEAST_LATENCY = -SECOND / 4;

    private static final long MOST_LATENCY = 3 * SECOND;
    private static final long USUAL_LATENCY = SECOND / 4;

    /** It took the trip's time that can be drawn from {@code before} to {@code reach}. */
    private record Delivery(long at, long before, long reach, long lead) {}

    private final Deque<Delivery> latest = new ArrayDeque<>();

    void note(long reach, long lead, long now) {
        Delivery last = latest.peekLast();
        if (last == null || reach < last.reach()) {
            latest.clear();
            latest.add(new Delivery(now, reach, reach, lead));
        } else if (reach > last.reach() && now - last.at() < ONE_DELIVERY) {
            latest.removeLast();
            latest.add(new Delivery(last.at(), last.before(), reach, lead));
        } else if (reach > last.reach()) {
            latest.add(new Delivery(now, last.reach(), reach, lead));
            if (latest.size() > KEPT) {
                latest.removeFirst();
            }
        }
    }

    /** The present by the vehicle's clock, or as near to it as most deliveries were in time for, with this reserve. */
    long due(long now, long wall, long reserve) {
        long byQuickest = now
                + latest.stream()
                        .mapToLong(one -> one.reach() - one.lead() - one.at())
                        .max()
                        .orElseThrow();
        long latency = wall - byQuickest;
        long present = byQuickest + (latency >= LEAST_LATENCY && latency <= MOST_LATENCY ? latency : USUAL_LATENCY);
        // The latest quarter is left to easing off, or one hiccup would hold the map back for long.
        long inTime = latest.stream()
                .mapToLong(one -> one.before() - one.at())
                .sorted()
                .skip(latest.size() / 4)
                .findFirst()
                .orElseThrow();
        return Math.min(present, now + inTime - reserve);
    }
}
