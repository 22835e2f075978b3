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
import dev.wayside.job.kafka.Transactions;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.TripSnapshot;
import dev.wayside.model.smoothing.EndReason;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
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
    private static final long PAUSE_MILLIS = 200;

    private final KafkaJob job;
    private final boolean hasRunBefore;
    private final Fleet fleet = new Fleet(Duration.ZERO);

    /** The vehicles whose last trip is this job's. */
    private final Set<String> vehicles = new TreeSet<>();

    private AbandonedTrips(KafkaJob job, boolean hasRunBefore) {
        this.job = job;
        this.hasRunBefore = hasRunBefore;
    }

    static void close(KafkaJob job, WireEncoder encoder) throws IOException, InterruptedException {
        try {
            AbandonedTrips trips = new AbandonedTrips(job, hasOffsets(job));
            trips.find();
            trips.close(encoder);
        } catch (AuthorizationException e) {
            LOG.warn("Cannot look for trips that an earlier job left open: {}", e.getMessage());
        } catch (ExecutionException e) {
            throw new IOException("cannot close the trips that an earlier job left open", e);
        }
    }

    private static boolean hasOffsets(KafkaJob job) throws ExecutionException, InterruptedException {
        try (Admin admin = Admin.create(job.broker().adminProperties())) {
            return !admin.listConsumerGroupOffsets(job.name())
                    .partitionsToOffsetAndMetadata()
                    .get()
                    .isEmpty();
        }
    }

    private void find() throws IOException, InterruptedException {
        long from = 0;
        if (job.topics().snapshots() != null) {
            List<StoredSnapshot> own = readSnapshots(job.topics().snapshots());
            if (own.isEmpty()) {
                return;
            }
            from = StoredSnapshot.seekTimeFor(own, System.currentTimeMillis());
        }
        readActivity(from);
    }

    private List<StoredSnapshot> readSnapshots(String topic) throws IOException, InterruptedException {
        try (TopicReader reader = settled(JobOutput.SNAPSHOTS, topic)) {
            List<StoredSnapshot> own =
                    StoredSnapshot.readAll(
                                    reader, new SnapshotDecoder(job.formats().registry()), AbandonedTrips::warn)
                            .stream()
                            .filter(stored -> isOwn(stored.job()))
                            .toList();
            for (StoredSnapshot stored : own) {
                fleet.accept(stored.snapshot());
                vehicles.add(stored.snapshot().vehicle());
            }
            return own;
        }
    }

    private void readActivity(long from) throws IOException, InterruptedException {
        ActivityDecoder decoder = new ActivityDecoder(job.formats().registry());
        try (TopicReader reader = settled(JobOutput.ACTIVITY, job.topics().activity())) {
            reader.skipTo(from);
            reader.readToEndWithHeaders((message, headers) -> {
                try {
                    TripRecord record = decoder.decode(message.origin().bytes());
                    if (record instanceof TripRecord.TripStart && isOwn(JobHeader.in(headers))) {
                        vehicles.add(record.vehicle());
                    } else if (record instanceof TripRecord.TripStart) {
                        vehicles.remove(record.vehicle());
                    }
                    fleet.accept(record);
                } catch (BadMessageException e) {
                    warn(message, e);
                }
            });
        }
    }

    /** Committed records may lie behind the earlier job's open transactions, which this job's sinks are aborting. */
    private TopicReader settled(JobOutput output, String topic) throws IOException, InterruptedException {
        while (Transactions.anyOpen(job.broker(), output.transactionPrefixIn(job.name()))) {
            Thread.sleep(PAUSE_MILLIS);
        }
        return new TopicReader(job.broker(), topic);
    }

    /** Release 0.1.0 named no job. Its trips are not those of a job that is new to this Kafka cluster. */
    private boolean isOwn(@Nullable String writer) {
        return writer == null ? hasRunBefore : writer.equals(job.name());
    }

    private void close(WireEncoder encoder) throws ExecutionException, InterruptedException {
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
        LOG.warn("{}: skipped: {}", message.place(), e.detail());
    }
}
