package dev.wayside.viewer;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.TripLabels;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Collects a replay's trips, and writes them with the viewer as one HTML file. */
public final class Report implements Consumer<TripRecord> {
    private static final int MAX_TRIPS = 50;
    private static final int MAX_RECORDS = 200_000;
    private static final long MAX_TIME = 24 * 3600 * Micros.SECOND;

    private final Map<String, List<TripRecord>> underWay = new HashMap<>();
    private final List<List<TripRecord>> trips = new ArrayList<>();
    private int started;
    private int records;
    private long time;

    @Override
    public void accept(TripRecord record) {
        if (record instanceof TripRecord.TripStart && ++started <= MAX_TRIPS) {
            underWay.put(record.vehicle(), new ArrayList<>());
        }
        List<TripRecord> trip = underWay.get(record.vehicle());
        if (trip == null) {
            return;
        }
        trip.add(record);
        time += record instanceof TripRecord.Camera arc ? arc.end() - arc.start() : 0;
        if (++records > MAX_RECORDS || time > MAX_TIME) {
            underWay.clear();
        } else if (record instanceof TripRecord.TripEnd) {
            trips.add(trip);
            underWay.remove(record.vehicle());
        }
    }

    public int tripCount() {
        return trips.size();
    }

    public byte[] toHtml(TripLabels labels, Streets streets, Consumer<String> warnings, Runnable afterEachTrip) {
        ObjectNode json = Page.JSON.createObjectNode().put("leftOut", started - trips.size());
        ArrayNode written = json.putArray("trips");
        ObjectNode tiles = json.putObject("tiles");

        for (List<TripRecord> trip : trips) {
            ReportedTrip reported = new ReportedTrip(labels, trip);
            written.add(reported.toJson());
            streets.tilesIn(reported.extent()).forEach(tile -> tiles.putPOJO(tile.toString(), streets.shapesOf(tile)));
            afterEachTrip.run();
        }
        if (started > trips.size()) {
            warnings.accept("the report holds " + trips.size() + " of the " + started + " trips; its limits are "
                    + MAX_TRIPS + " trips, " + MAX_RECORDS + " records and 24 hours of driving");
        }
        return Page.withData(json.toString());
    }
}
