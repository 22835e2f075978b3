package dev.wayside.verify;

import dev.wayside.model.engine.TripRecord;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Checks a stream of records against promises 1 to 5 and the rules for records. Trips may be interleaved, and only open
 * ones take memory. A fault is reported as soon as the records prove it. Not thread-safe.
 *
 * <p>This package reads the fields of records and calls none of the engine's geometry, so that one mistake cannot hide
 * in both. The engine solves for crossings; here boxes are moved in straight steps and tested with JTS.
 */
public final class Verifier implements Consumer<TripRecord> {
    /** Counts of what was seen. The score is the sum of weight × seconds shown, over closed trips. */
    public record Summary(long records, long trips, long shows, double score, long faults) {}

    private record TripKey(String vehicle, String trip) {}

    private final Consumer<Fault> out;
    private final Map<TripKey, TripCheck> open = new LinkedHashMap<>();
    private final Set<TripKey> headless = new HashSet<>();
    private long records;
    private long trips;
    private long shows;
    private double score;
    private long faults;

    public Verifier(Consumer<Fault> out) {
        this.out = out;
    }

    /** The faults of a complete stream. */
    public static List<Fault> faultsOf(Iterable<? extends TripRecord> records) {
        List<Fault> faults = new ArrayList<>();
        Verifier verifier = new Verifier(faults::add);
        records.forEach(verifier);
        verifier.finish();
        return faults;
    }

    /** The time by which a record is ordered. That of an arc is its start. */
    public static long timeOf(TripRecord record) {
        if (record instanceof TripRecord.Camera arc) {
            return arc.start();
        } else if (record instanceof TripRecord.Show show) {
            return show.time();
        } else if (record instanceof TripRecord.Hide hide) {
            return hide.time();
        }
        return record instanceof TripRecord.TripStart start ? start.time() : ((TripRecord.TripEnd) record).time();
    }

    @Override
    public void accept(TripRecord record) {
        records++;
        if (record instanceof TripRecord.Show) {
            shows++;
        }
        TripKey key = new TripKey(record.vehicle(), record.trip());
        TripCheck trip = open.get(key);
        if (trip != null) {
            trip.accept(record);
            if (trip.isClosed()) {
                score += trip.score();
                open.remove(key);
            }
        } else if (record instanceof TripRecord.TripStart start) {
            trips++;
            headless.remove(key);
            open.put(key, new TripCheck(start, faultsIn(key)));
        } else {
            skipHeadless(key, record);
        }
    }

    /** Ends the stream: each trip that is still open is a fault. */
    public Summary finish() {
        open.values().forEach(TripCheck::abandon);
        open.clear();
        headless.clear();
        return new Summary(records, trips, shows, score, faults);
    }

    /** Without its view, nothing of a trip can be checked, so it gets one fault and not one per record. */
    private void skipHeadless(TripKey key, TripRecord record) {
        if (headless.add(key)) {
            String cause =
                    "seq " + record.seq() + " belongs to no open trip: it precedes trip_start or follows trip_end";
            faultsIn(key).add(Fault.Kind.TRIP_BOUNDS, timeOf(record), null, cause);
        }
        if (record instanceof TripRecord.TripEnd) {
            headless.remove(key);
        }
    }

    private TripFaults faultsIn(TripKey key) {
        return new TripFaults(key.vehicle(), key.trip(), fault -> {
            faults++;
            out.accept(fault);
        });
    }
}
