package dev.wayside.connectors.drives;

import dev.wayside.model.smoothing.Fix;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Gives a vehicle to the tracks of a file that names none. Tracks that follow each other are the file's own vehicle.
 * One that runs alongside an earlier one is another vehicle, since merging them would make a drive that never took
 * place.
 */
final class Tracks implements AutoCloseable {
    private static final int MAX_REMEMBERED = 100_000;
    /** A longer span comes from an implausible date at one end, and says nothing about when the vehicle drove. */
    private static final long MAX_SPAN = TimeUnit.DAYS.toMicros(300);

    private final DriveFile file;
    private final String ownVehicle;
    private final TreeMap<Long, Long> endByStart = new TreeMap<>();
    private final FixQueue waiting = new FixQueue();
    private long number = 1;
    private boolean begun;
    private long first;
    private long last;

    Tracks(DriveFile file) {
        this.file = file;
        ownVehicle = file.defaultVehicle();
    }

    void add(Fix fix) {
        first = begun ? first : fix.time();
        last = fix.time();
        begun = true;
        if (number == 1) {
            file.add(ownVehicle, fix);
        } else {
            waiting.add(fix);
        }
    }

    void endTrack() {
        if (!begun) {
            return;
        }
        long start = Math.min(first, last);
        long end = Math.max(first, last);
        boolean telling = end > start && end - start < MAX_SPAN;
        boolean alongside = telling
                && (overlaps(endByStart.floorEntry(start), start, end)
                        || overlaps(endByStart.higherEntry(start), start, end));
        String vehicle = alongside ? ownVehicle + "-" + number : ownVehicle;
        waiting.forEach(fix -> file.add(vehicle, fix));
        waiting.clear();
        if (telling && !alongside && endByStart.size() < MAX_REMEMBERED) {
            endByStart.put(start, end);
        }
        begun = false;
        number++;
    }

    /** By more than half of the shorter one, because loggers repeat a few points when they begin a new track. */
    private static boolean overlaps(Map.@Nullable Entry<Long, Long> other, long start, long end) {
        if (other == null) {
            return false;
        }
        long shared = Math.min(end, other.getValue()) - Math.max(start, other.getKey());
        return shared > Math.min(end - start, other.getValue() - other.getKey()) / 2;
    }

    @Override
    public void close() {
        waiting.close();
    }
}
