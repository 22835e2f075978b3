package dev.wayside.viewer;

import dev.wayside.connectors.avro.SnapshotAvro;
import dev.wayside.connectors.client.Fleet;
import dev.wayside.connectors.client.Trip;
import dev.wayside.connectors.json.RecordJsonWriter;
import dev.wayside.connectors.wire.WireEncoder;
import dev.wayside.model.engine.TripRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One vehicle's records as server-sent events. It keeps a place in the fleet's own log and no queue, so a slow reader
 * costs no memory: if its place has been folded away, it gets a new snapshot.
 */
final class TripStream {
    private static final long HEARTBEAT_NANOS = Duration.ofSeconds(5).toNanos();

    private final Fleet fleet;
    private final String vehicle;
    private final OutputStream out;
    private long revision = -1;
    private long seq;
    private long lastWrite = System.nanoTime() - HEARTBEAT_NANOS;

    TripStream(Fleet fleet, String vehicle, OutputStream out) {
        this.fleet = fleet;
        this.vehicle = vehicle;
        this.out = out;
    }

    /** Each event is a JSON array of records. An empty one is a heartbeat. */
    void sendNews() throws IOException {
        List<byte[]> news = fleet.trip(vehicle).map(this::newsOf).orElse(List.of());
        if (news.isEmpty() && System.nanoTime() - lastWrite < HEARTBEAT_NANOS) {
            return;
        }
        out.write(news.stream()
                .map(json -> new String(json, StandardCharsets.UTF_8))
                .collect(Collectors.joining(",", "data: [", "]\n\n"))
                .getBytes(StandardCharsets.UTF_8));
        out.flush();
        lastWrite = System.nanoTime();
    }

    private List<byte[]> newsOf(Trip trip) {
        List<byte[]> news = new ArrayList<>();
        if (trip.revision() != revision || seq < trip.base().seq()) {
            news.add(WireEncoder.JSON_ENCODER.encode(SnapshotAvro.toRecord(trip.base(), 0)));
            revision = trip.revision();
            seq = trip.base().seq();
        }
        for (TripRecord record : trip.records()) {
            if (record.seq() > seq) {
                news.add(RecordJsonWriter.toBytes(record));
                seq = record.seq();
            }
        }
        return news;
    }
}
