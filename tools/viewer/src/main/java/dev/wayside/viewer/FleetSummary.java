package dev.wayside.viewer;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wayside.connectors.client.Fleet;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** The fleet's counts, worked out at most once a second however many browsers ask. */
final class FleetSummary {
    private static final int MAX_LISTED = 200;
    private static final long FRESH_NANOS = Duration.ofSeconds(1).toNanos();

    private record Vehicle(String vehicle, String state, int labels) {}

    private final Fleet fleet;
    private List<Vehicle> vehicles = List.of();
    private long countedAt = System.nanoTime() - FRESH_NANOS;

    FleetSummary(Fleet fleet) {
        this.fleet = fleet;
    }

    /** Lists the first vehicles whose names hold the text. */
    synchronized ObjectNode toJson(String search) {
        if (System.nanoTime() - countedAt >= FRESH_NANOS) {
            vehicles = fleet.vehicles().stream().map(this::describe).toList();
            countedAt = System.nanoTime();
        }
        String wanted = search.toLowerCase(Locale.ROOT);
        List<Vehicle> matching = vehicles.stream()
                .filter(next -> next.vehicle.toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
        ObjectNode json = Page.JSON
                .createObjectNode()
                .put(
                        "driving",
                        vehicles.stream()
                                .filter(next -> next.state.equals("driving"))
                                .count())
                .put("labels", vehicles.stream().mapToLong(Vehicle::labels).sum())
                .put("matching", matching.size());
        ArrayNode listed = json.putArray("vehicles");
        matching.stream()
                .limit(MAX_LISTED)
                .forEach(next -> listed.addObject()
                        .put("vehicle", next.vehicle)
                        .put("state", next.state)
                        .put("labels", next.labels));
        return json;
    }

    private Vehicle describe(String vehicle) {
        return fleet.trip(vehicle)
                .map(trip -> new Vehicle(
                        vehicle,
                        trip.hasEnded() ? "ended" : "driving",
                        trip.after(trip.records().size()).labels().size()))
                .orElseGet(() -> new Vehicle(vehicle, "waiting", 0));
    }
}
