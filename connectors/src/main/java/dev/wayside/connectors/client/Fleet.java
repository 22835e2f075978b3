package dev.wayside.connectors.client;

import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.TripSnapshot;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Require;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Turns activity records and snapshots into each vehicle's recent {@link Trip}. It needs no Kafka, and threads may
 * share it.
 */
public final class Fleet {
    /** Ended trips are kept so that they can be drawn to their end, but only this many. */
    private static final int MAX_ENDED = 1000;

    private final long history;
    private final TreeMap<String, VehicleLog> logs = new TreeMap<>();
    private final LinkedHashSet<String> ended = new LinkedHashSet<>();
    private long inputs;

    /** Keeps at least this much of each trip, in the trip's own time. */
    public Fleet(Duration history) {
        Require.that(!history.isNegative(), "the history is negative");
        this.history = Micros.of(history);
    }

    public synchronized void accept(TripRecord record) {
        VehicleLog log = logOf(record.vehicle());
        log.accept(record, ++inputs);
        if (!log.hasEnded()) {
            ended.remove(record.vehicle());
        } else if (ended.add(record.vehicle()) && ended.size() > MAX_ENDED) {
            String oldest = ended.iterator().next();
            ended.remove(oldest);
            logs.remove(oldest);
        }
    }

    public synchronized void accept(TripSnapshot snapshot) {
        logOf(snapshot.vehicle()).accept(snapshot, ++inputs);
    }

    /** The vehicle's snapshot has been deleted, because its trip ended. */
    public synchronized void acceptTombstone(String vehicle) {
        VehicleLog log = logs.get(vehicle);
        if (log != null) {
            log.accept((TripSnapshot) null, ++inputs);
        }
    }

    synchronized void forgetEnded() {
        logs.keySet().removeAll(ended);
        ended.clear();
    }

    /** Those with an open or recently ended trip, sorted. */
    public synchronized List<String> vehicles() {
        return List.copyOf(logs.keySet());
    }

    /** Empty for an unknown vehicle, and while a gap in its records waits for a snapshot. */
    public synchronized Optional<Trip> trip(String vehicle) {
        return Optional.ofNullable(logs.get(vehicle)).map(VehicleLog::trip);
    }

    /**
     * The camera and labels of a vehicle at a time in microseconds since the epoch; see {@link Trip#frameAt}. Before
     * the newest trip's start they are those of the trip before.
     */
    public Optional<Frame> frameAt(String vehicle, long time) {
        return tripAt(vehicle, time).flatMap(trip -> trip.frameAt(time));
    }

    synchronized Optional<Trip> tripAt(String vehicle, long time) {
        return Optional.ofNullable(logs.get(vehicle)).map(log -> log.tripAt(time));
    }

    public Optional<Frame> latestFrame(String vehicle) {
        return trip(vehicle).flatMap(trip -> trip.frameAt(trip.finalUntil()));
    }

    private VehicleLog logOf(String vehicle) {
        return logs.computeIfAbsent(vehicle, id -> new VehicleLog(history));
    }
}
