package dev.wayside.connectors.drives;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.drives.FixSorter.Entry;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.files.ReadOptions;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Origin;
import dev.wayside.model.smoothing.RejectCause;
import dev.wayside.model.smoothing.Rejection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Loads drive files for the engine: it rejects implausible dates in file order, then sorts each vehicle's fixes by
 * time. Fixes with one time keep their file order. Memory grows with the number of vehicles, not of fixes.
 */
public final class DriveLoader {
    /** About 30 MB of heap. */
    private static final int BATCH_SIZE = 250_000;

    private static final int MAX_VEHICLES = 100_000;

    /** How the messages of different vehicles follow each other. */
    public enum Order {
        /** One vehicle after the other, in the order in which the files first name them. */
        BY_VEHICLE,
        /** All vehicles merged, as they would have arrived live. */
        BY_TIME
    }

    /** Hears of every fix that is read, and of all that is left out. */
    public interface Listener extends FixHandler {
        void rejected(Rejection rejection);
    }

    private final Order order;
    private final boolean asRecorded;
    private final int batchSize;

    /** With {@code asRecorded}, each vehicle's fixes stay in file order. */
    public DriveLoader(Order order, boolean asRecorded) {
        this(order, asRecorded, BATCH_SIZE);
    }

    DriveLoader(Order order, boolean asRecorded, int batchSize) {
        this.order = order;
        this.asRecorded = asRecorded;
        this.batchSize = batchSize;
    }

    private static final class Vehicle {
        final int number;
        final ImplausibleDates dates = new ImplausibleDates();
        long latest = Long.MIN_VALUE;

        Vehicle(int number) {
            this.number = number;
        }
    }

    /** Reads all the files before it returns. Throws an {@link InputException} if one cannot be used at all. */
    public Drives load(List<String> files, ReadOptions options, Listener listener) {
        Comparator<Entry> byKey = Comparator.comparingLong(Entry::key);
        FixSorter sorted = new FixSorter(
                order == Order.BY_TIME
                        ? byKey
                        : Comparator.comparingInt(Entry::vehicle).thenComparing(byKey),
                batchSize);
        // A date can be judged only when all are known, so the fixes first wait in file order.
        try (FixSorter waiting = new FixSorter((a, b) -> 0, batchSize)) {
            Map<String, Vehicle> byName = readAll(files, options, waiting, listener);
            List<Vehicle> vehicles = List.copyOf(byName.values());
            if (vehicles.stream().anyMatch(vehicle -> vehicle.dates.needsReview())) {
                waiting.forEach(entry ->
                        vehicles.get(entry.vehicle()).dates.review(entry.fix().time()));
            }
            long[] fixCounts = new long[vehicles.size()];
            for (Entry entry : waiting) {
                Vehicle vehicle = vehicles.get(entry.vehicle());
                Fix fix = entry.fix();
                RejectCause cause = vehicle.dates.rejectCause(fix.time());
                if (cause != null) {
                    listener.rejected(Rejection.of(cause, fix));
                    continue;
                }
                // The latest time so far never falls, so sorting by it keeps a vehicle's own order.
                vehicle.latest = Math.max(vehicle.latest, fix.time());
                sorted.add(new Entry(vehicle.number, asRecorded ? vehicle.latest : fix.time(), fix));
                fixCounts[vehicle.number]++;
            }
            return new Drives(List.copyOf(byName.keySet()), fixCounts, sorted);
        } catch (RuntimeException e) {
            sorted.close();
            throw e;
        }
    }

    private static Map<String, Vehicle> readAll(
            List<String> files, ReadOptions options, FixSorter out, Listener listener) {
        Map<String, Vehicle> vehicles = new LinkedHashMap<>();
        FixHandler handler = new FixHandler() {
            @Override
            public void fix(String name, Fix fix) {
                Vehicle vehicle = vehicles.computeIfAbsent(name, unused -> new Vehicle(vehicles.size()));
                if (vehicles.size() > MAX_VEHICLES) {
                    throw new InputException(
                            fix.origin().source() + ", line " + fix.origin().position() + ": there are more than "
                                    + Messages.count(MAX_VEHICLES, "vehicle", "vehicles")
                                    + "; check that the vehicle column does not number the rows");
                }
                vehicle.dates.add(fix.time());
                out.add(new Entry(vehicle.number, 0, fix));
                listener.fix(name, fix);
            }

            @Override
            public void badRow(Origin origin, String cause) {
                listener.badRow(origin, cause);
            }

            @Override
            public void warn(String warning) {
                listener.warn(warning);
            }
        };
        DriveSources.read(files, options, handler);
        return vehicles;
    }
}
