package dev.wayside.job;

import dev.wayside.connectors.avro.BadMessageException;
import dev.wayside.connectors.client.Fleet;
import dev.wayside.connectors.client.Trip;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.kafka.JobHeader;
import dev.wayside.connectors.kafka.RawMessage;
import dev.wayside.connectors.kafka.TopicReader;
import dev.wayside.connectors.wire.ActivityDecoder;
import dev.wayside.connectors.wire.SnapshotDecoder;
import dev.wayside.connectors.wire.StoredSnapshot;
import dev.wayside.connectors.wire.WireEncoder;
import dev.wayside.job.kafka.Outgoing;
import dev.wayside.job.kafka.SharedTopic;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.TripSnapshot;
import dev.wayside.model.smoothing.EndReason;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Closes the trips that an earlier job of this name left open, when the job starts without state. It follows the output
 * topics as a client does, and so ends each trip just where consumers have it.
 *
 * <p>It needs no transaction: cut short, it finds less to do the next time. The tombstones come last, since it is by
 * the snapshots that it finds the trips. Without that topic it has to read the whole activity topic.
 */
final class AbandonedTrips {
    private static final Logger LOG = LoggerFactory.getLogger(AbandonedTrips.class);

    private record TripId(String vehicle, String trip) {}

    private final KafkaJob job;
    private final Fleet fleet = new Fleet(Duration.ZERO);
    private final Map<String, TripId> lastTrips = new TreeMap<>();

    /** Release 0.1.0 named no job, but a trip that it began may have gone on under a later one. */
    private final Map<TripId, String> writers = new HashMap<>();

    private AbandonedTrips(KafkaJob job) {
        this.job = job;
    }

    static void close(KafkaJob job, WireEncoder encoder) throws IOException, InterruptedException {
        try {
            AbandonedTrips trips = new AbandonedTrips(job);
            trips.find();
            trips.close(trips.ownVehicles(), encoder);
        } catch (AuthorizationException e) {
            LOG.warn("Cannot look for trips that an earlier job left open: {}", e.getMessage());
        } catch (ExecutionException e) {
            throw new IOException("cannot close the trips that an earlier job left open", e);
        }
    }

    private void find() throws InterruptedException {
        long from = 0;
        if (job.topics().snapshots() != null) {
            List<StoredSnapshot> candidates = readSnapshots(job.topics().snapshots());
            if (candidates.isEmpty()) {
                return;
            }
            from = StoredSnapshot.seekTimeFor(candidates, System.currentTimeMillis());
        }
        readActivity(from);
    }

    /** Returns those that name no other job. */
    private List<StoredSnapshot> readSnapshots(String topic) throws InterruptedException {
        try (TopicReader reader = new SharedTopic(job.broker(), topic).readOnceSettled()) {
            List<StoredSnapshot> all = StoredSnapshot.readAll(
                    reader, new SnapshotDecoder(job.formats().registry()), AbandonedTrips::warn);
            for (StoredSnapshot stored : all) {
                fleet.accept(stored.snapshot());
                note(new TripId(stored.snapshot().vehicle(), stored.snapshot().trip()), stored.job());
            }
            return all.stream()
                    .filter(stored -> stored.job() == null || job.name().equals(stored.job()))
                    .toList();
        }
    }

    private void readActivity(long from) throws InterruptedException {
        ActivityDecoder decoder = new ActivityDecoder(job.formats().registry());
        try (TopicReader reader = activity().readOnceSettled()) {
            reader.skipTo(from);
            reader.readToEndWithHeaders((message, headers) -> {
                try {
                    TripRecord record = decoder.decode(message.origin().bytes());
                    if (record instanceof TripRecord.TripStart) {
                        note(new TripId(record.vehicle(), record.trip()), JobHeader.in(headers));
                    }
                    fleet.accept(record);
                } catch (BadMessageException e) {
                    warn(message, e);
                }
            });
        }
    }

    private SharedTopic activity() {
        return new SharedTopic(job.broker(), job.topics().activity());
    }

    private void note(TripId trip, @Nullable String writer) {
        lastTrips.put(trip.vehicle(), trip);
        if (writer != null) {
            writers.put(trip, writer);
        }
    }

    /** Those whose last trip is this job's. */
    private List<String> ownVehicles() throws ExecutionException, InterruptedException {
        boolean ownsUnnamed = !writers.keySet().containsAll(lastTrips.values()) && isOnlyWriter();
        return lastTrips.values().stream()
                .filter(trip -> writers.containsKey(trip) ? job.name().equals(writers.get(trip)) : ownsUnnamed)
                .map(TripId::vehicle)
                .toList();
    }

    /** In doubt a trip stays open: ending one that another job continues would corrupt its records. */
    private boolean isOnlyWriter() throws ExecutionException, InterruptedException {
        if (hasRunBefore()
                && !activity()
                        .mayHaveOtherWriters(
                                JobOutput.ACTIVITY.transactionPrefixIn(job.name()),
                                job.timeouts().silence())) {
            return true;
        }
        LOG.warn(
                "Trips of release 0.1.0 on {} may be another job's, and are left as they are",
                job.topics().activity());
        return false;
    }

    private boolean hasRunBefore() throws ExecutionException, InterruptedException {
        try (Admin admin = Admin.create(job.broker().adminProperties())) {
            return !admin.listConsumerGroupOffsets(job.name())
                    .partitionsToOffsetAndMetadata()
                    .get()
                    .isEmpty();
        }
    }

    private void close(List<String> vehicles, WireEncoder encoder) throws ExecutionException, InterruptedException {
        List<Trip> open = vehicles.stream()
                .flatMap(vehicle -> fleet.trip(vehicle).stream())
                .filter(trip -> !trip.hasEnded())
                .toList();
        send(
                job.topics().activity(),
                open.stream()
                        .flatMap(trip -> endOf(trip.after(trip.records().size())).stream())
                        .map(record -> new Outgoing(record.vehicle(), encoder.encodeRecord(record)))
                        .toList());
        if (job.topics().snapshots() != null) {
            send(
                    job.topics().snapshots(),
                    vehicles.stream()
                            .map(vehicle -> new Outgoing(vehicle, new byte[0]))
                            .toList());
        }
        if (!open.isEmpty()) {
            LOG.warn(
                    "Started without state, and so closed {} that an earlier job left open",
                    Messages.count(open.size(), "trip", "trips"));
        }
    }

    /** The reason is one that every released consumer knows. */
    private static List<TripRecord> endOf(TripSnapshot last) {
        long time = last.camera() == null ? last.time() : last.camera().end();
        long seq = last.seq();
        List<TripRecord> records = new ArrayList<>();
        for (TripSnapshot.Shown shown : last.labels()) {
            records.add(new TripRecord.Hide(
                    last.vehicle(),
                    last.trip(),
                    ++seq,
                    time,
                    shown.label().id(),
                    TripRecord.HideReason.TRIP_END,
                    null));
        }
        records.add(new TripRecord.TripEnd(last.vehicle(), last.trip(), seq + 1, time, EndReason.SILENCE));
        return records;
    }

    private void send(String topic, List<Outgoing> messages) throws ExecutionException, InterruptedException {
        try (KafkaProducer<byte[], byte[]> producer = new KafkaProducer<>(
                job.broker().producerProperties(), new ByteArraySerializer(), new ByteArraySerializer())) {
            for (Future<RecordMetadata> stored : messages.stream()
                    .map(message -> producer.send(message.to(topic)))
                    .toList()) {
                stored.get();
            }
        }
    }

    private static void warn(RawMessage message, BadMessageException e) {
        LOG.warn(message.skippedFor(e.detail()));
    }
}
