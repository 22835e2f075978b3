package dev.wayside.testbed.drill;

import dev.wayside.connectors.Reject;
import dev.wayside.connectors.client.Frame;
import dev.wayside.connectors.client.Trip;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.TripSnapshot;
import dev.wayside.model.engine.VehicleLabeler;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** What an undisturbed job makes of some inputs, by the direct engine, and how a real outcome differs from that. */
final class Expectation {
    /** A trip's first records may wait this long for the bearing, and partitions are not read evenly. */
    private static final long SLACK = 15 * Micros.SECOND;

    /** A snapshot's camera has been through degrees and back. */
    private static final double TOLERANCE = 1e-9;

    private final Map<String, List<TripRecord>> records = new TreeMap<>();
    private final Map<String, List<String>> causes = new TreeMap<>();

    /** @param silent the vehicles that fall silent after their inputs */
    Expectation(List<Input.Stored> inputs, Set<String> silent, Engine engine) {
        Map<String, VehicleLabeler> labelers = new HashMap<>();
        for (Input.Stored stored : inputs) {
            if (stored.input() instanceof Input.Decodable decodable) {
                labelers.computeIfAbsent(decodable.key(), vehicle -> labeler(engine, vehicle))
                        .accept(from(stored.origin(), decodable.message().message()));
            } else if (stored.input() instanceof Input.Undecodable undecodable) {
                add(causes, place(stored.origin()), undecodable.cause());
            }
        }
        silent.forEach(vehicle -> Objects.requireNonNull(labelers.get(vehicle)).accept(new Message.Silence()));
    }

    int records() {
        return records.values().stream().mapToInt(List::size).sum();
    }

    int rejects() {
        return causes.size();
    }

    /**
     * A sentence for each vehicle whose records differ, and for each input that is not rejected just as it should be.
     */
    List<String> differences(List<TripRecord> committed, List<Reject> rejects) {
        Map<String, List<TripRecord>> actualRecords = new TreeMap<>();
        committed.forEach(record -> add(actualRecords, record.vehicle(), record));
        Map<String, List<String>> actualCauses = new TreeMap<>();
        rejects.forEach(reject -> add(actualCauses, place(reject.origin()), reject.cause()));

        List<String> differences = new ArrayList<>();
        compare(records, actualRecords, Expectation::firstDifference, differences);
        compare(
                causes,
                actualCauses,
                (due, found) -> "should be " + fate(due) + ", but is " + fate(found),
                differences);
        return differences;
    }

    /** A sentence for each vehicle that a client draws wrongly, or not at all although it is in mid-trip. */
    List<String> differences(Map<String, Frame> drawn) {
        if (drawn.isEmpty()) {
            return List.of("no vehicle is drawn");
        }
        long now = drawn.values().stream().mapToLong(Frame::time).max().orElseThrow();
        List<String> differences = new ArrayList<>();
        records.forEach((vehicle, all) -> {
            Frame frame = drawn.get(vehicle);
            List<Trip> trips = tripsOf(all);
            if (frame == null) {
                if (trips.stream()
                        .anyMatch(trip -> trip.base().time() < now - SLACK && trip.finalUntil() > now + SLACK)) {
                    differences.add(vehicle + ": is not drawn");
                }
            } else if (trips.stream()
                    .flatMap(trip -> trip.frameAt(frame.time()).stream())
                    .noneMatch(due -> isSame(due, frame))) {
                differences.add(vehicle + ": is drawn wrongly at " + frame.time());
            }
        });
        return differences;
    }

    private static List<Trip> tripsOf(List<TripRecord> records) {
        return records.stream().collect(Collectors.groupingBy(TripRecord::trip)).values().stream()
                .map(trip ->
                        new Trip(TripSnapshot.of((TripRecord.TripStart) trip.get(0)), trip.subList(1, trip.size()), 0))
                .toList();
    }

    private static boolean isSame(Frame a, Frame b) {
        return a.view().equals(b.view())
                && Set.copyOf(a.labels()).equals(Set.copyOf(b.labels()))
                && DoubleStream.of(
                                a.lon() - b.lon(),
                                a.lat() - b.lat(),
                                Math.IEEEremainder(a.bearing() - b.bearing(), 360),
                                a.zoom() - b.zoom())
                        .allMatch(difference -> Math.abs(difference) < TOLERANCE);
    }

    private static <T> void compare(
            Map<String, List<T>> expected,
            Map<String, List<T>> actual,
            BiFunction<List<T>, List<T>, String> describe,
            List<String> differences) {
        Set<String> keys = new TreeSet<>(expected.keySet());
        keys.addAll(actual.keySet());
        for (String key : keys) {
            List<T> due = expected.getOrDefault(key, List.of());
            List<T> found = actual.getOrDefault(key, List.of());
            if (!due.equals(found)) {
                differences.add(key + ": " + describe.apply(due, found));
            }
        }
    }

    private static String firstDifference(List<TripRecord> due, List<TripRecord> found) {
        int at = 0;
        while (at < due.size() && at < found.size() && due.get(at).equals(found.get(at))) {
            at++;
        }
        return found.size() + " records for the replay's " + due.size() + "; record " + (at + 1) + " should be "
                + (at < due.size() ? due.get(at) : "absent") + ", but is "
                + (at < found.size() ? found.get(at) : "absent");
    }

    private static String fate(List<String> causes) {
        return causes.isEmpty() ? "not rejected" : "rejected as " + String.join(" and again as ", causes);
    }

    private VehicleLabeler labeler(Engine engine, String vehicle) {
        return engine.vehicle(
                vehicle,
                record -> add(records, vehicle, record),
                rejection ->
                        add(causes, place(rejection.origin()), rejection.cause().code()));
    }

    private static Message from(Origin origin, Message message) {
        if (message instanceof Message.Position position) {
            Fix fix = position.fix();
            return new Message.Position(
                    new Fix(fix.time(), fix.lon(), fix.lat(), fix.speed(), fix.heading(), fix.accuracy(), origin));
        }
        return message;
    }

    private static String place(Origin origin) {
        return origin.source() + ", offset " + origin.position();
    }

    private static <T> void add(Map<String, List<T>> lists, String key, T value) {
        lists.computeIfAbsent(key, first -> new ArrayList<>()).add(value);
    }
}
