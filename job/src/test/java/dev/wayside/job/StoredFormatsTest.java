package dev.wayside.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.avro.IntervalRecord;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.avro.InputAvro;
import dev.wayside.connectors.avro.IntervalAvro;
import dev.wayside.connectors.avro.RejectAvro;
import dev.wayside.connectors.avro.SingleObjectReader;
import dev.wayside.connectors.avro.SnapshotAvro;
import dev.wayside.connectors.json.RecordJsonReader;
import dev.wayside.connectors.json.RecordJsonWriter;
import dev.wayside.connectors.kafka.TopicReader;
import dev.wayside.connectors.wire.OutputFormat;
import dev.wayside.connectors.wire.SnapshotDecoder;
import dev.wayside.embedded.EmbeddedBroker;
import dev.wayside.embedded.EmbeddedFlink;
import dev.wayside.embedded.RunningJob;
import dev.wayside.embedded.SharedBroker;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.TripSnapshot;
import dev.wayside.model.engine.View;
import dev.wayside.model.engine.ViewOverrides;
import dev.wayside.model.geometry.KeepOut;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.smoothing.EndReason;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Origin;
import dev.wayside.model.smoothing.Route;
import dev.wayside.model.solvers.ActivityModel;
import dev.wayside.verify.Verifier;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.StateBackendOptions;
import org.apache.flink.configuration.StateRecoveryOptions;
import org.apache.flink.state.rocksdb.RocksDBOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a job of any format version stored must open in every later release. Its files are never written again. */
class StoredFormatsTest {
    private static final int NEWEST = 2;
    private static final int SAVED_AT = 25;

    private static String nameOf(int version) {
        return "format-" + version;
    }

    private static Path folderOf(int version) {
        return Path.of("src/test/resources", nameOf(version)).toAbsolutePath();
    }

    private static ViewOverrides ownView(int version) {
        if (version == 1) {
            return new ViewOverrides(390, 844, 16.5, 100.0, null, 2.0, ActivityModel.AM2, 8);
        }
        return ViewOverrides.builder()
                .zoom(16.5)
                .pitch(45.0)
                .autoZoom(14.0)
                .keepOut(List.of(new KeepOut(0, 0, 200, 60)))
                .returnAfter(Duration.ofSeconds(5))
                .build();
    }

    /** Every kind of message, and state of every kind: a route, a view, a suspect fix and a coming end. */
    private static List<VehicleMessage> input(int version) {
        List<VehicleMessage> messages = new ArrayList<>();
        messages.add(new VehicleMessage(
                "car-0", new Message.RouteChange(0, Route.of(8.4, 49.001, 8.4012, 49.0006, 8.4015, 49))));
        messages.add(new VehicleMessage("car-1", new Message.ViewChange(0, ownView(version), Origin.UNKNOWN)));
        messages.add(new VehicleMessage("car-1", new Message.EndOfTrip(SmallJob.START + 50 * Micros.SECOND)));
        messages.add(new VehicleMessage("car-0", new Message.Position(Fix.of(SmallJob.START - Micros.DAY, 0, 0))));
        messages.addAll(SmallJob.fixes(0, SAVED_AT));
        messages.add(
                messages.size() - 2,
                new VehicleMessage("car-0", new Message.Position(Fix.of(SmallJob.START + 22_500_000, 9, 49))));
        return messages;
    }

    private static List<byte[]> stored(int version, String topic) throws IOException {
        return Files.readAllLines(folderOf(version).resolve(topic + ".base64")).stream()
                .map(Base64.getDecoder()::decode)
                .toList();
    }

    /** Every RocksDB database has a file of this name. */
    private static boolean holdsRocksDb(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.anyMatch(file -> file.endsWith("CURRENT"));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void storedRecordsOpenWhole(int version) throws Exception {
        assertThat(SmallJob.decode(stored(version, "activity")))
                .isEqualTo(Files.readAllLines(folderOf(version).resolve("activity.jsonl")).stream()
                        .map(RecordJsonReader::parse)
                        .toList());
        assertThat(SmallJob.decode(stored(version, "activity")))
                .anyMatch(record -> record instanceof TripRecord.TripStart start
                        && start.view().equals(ownView(version).applyTo(View.DEFAULT)));
        List<byte[]> messages = stored(version, "in");
        List<String> opened = new ArrayList<>();
        for (byte[] message : messages) {
            opened.add(InputAvro.toRecord(InputAvro.decode(new Origin("", 0, message)))
                    .toString());
        }
        assertThat(opened)
                .containsExactlyInAnyOrderElementsOf(input(version).stream()
                        .map(message -> InputAvro.toRecord(message).toString())
                        .toList());
        assertThat(RejectAvro.decode(stored(version, "rejects").get(0)).cause()).isEqualTo("null_island");
        TripSnapshot snapshot = SnapshotAvro.fromRecord(
                new SnapshotDecoder(null).decode(stored(version, "snapshots").get(0)));
        assertThat(snapshot.tripStart()).isEqualTo(SmallJob.START);
        assertThat(snapshot.labels())
                .isNotEmpty()
                .allMatch(shown -> shown.label().text().startsWith("Straße "));
        IntervalRecord interval = (IntervalRecord) new SingleObjectReader(IntervalAvro.TYPES)
                .read(stored(version, "intervals").get(0));
        assertThat(interval.getEnd()).isBetween(interval.getStart() + 1, SmallJob.START + SAVED_AT * Micros.SECOND);
    }

    @ParameterizedTest
    @CsvSource({"1,hashmap", "1,rocksdb", "2,hashmap"})
    void theStoredSavepointCarriesItsTripsOnWithEveryPromiseKept(
            int version, String backend, @TempDir Path rocksDbFolder) throws Exception {
        List<TripRecord> records = new ArrayList<>(SmallJob.decode(stored(version, "activity")));
        Configuration restore = new Configuration()
                .set(StateBackendOptions.STATE_BACKEND, backend)
                .set(RocksDBOptions.LOCAL_DIRECTORIES, rocksDbFolder.toString())
                .set(
                        StateRecoveryOptions.SAVEPOINT_PATH,
                        folderOf(version).resolve("savepoint").toUri().toString());
        // The savepoint fixes the topics' names and offsets, so each run needs a broker of its own.
        try (EmbeddedBroker kafka = EmbeddedBroker.start()) {
            SmallJob job = SmallJob.create(kafka.broker(), nameOf(version), OutputFormat.AVRO);
            // The savepoint has read these already.
            job.send(input(version));
            job.send(SmallJob.fixes(SAVED_AT, 51));
            job.send(SmallJob.ends());
            try (SharedEngine engine = SharedEngine.inThisJvm(SmallJob.LABELS, SmallJob.OPTIONS);
                    EmbeddedFlink flink = EmbeddedFlink.start(2);
                    RunningJob running = job.submit(flink, restore, engine)) {
                records.addAll(SmallJob.decode(job.await(job.topics().activity(), values -> {
                    assertThat(running.newFailure()).isEmpty();
                    return SmallJob.decode(values).stream()
                                    .filter(TripRecord.TripEnd.class::isInstance)
                                    .count()
                            == 2;
                })));
                assertThat(holdsRocksDb(rocksDbFolder)).isEqualTo(backend.equals("rocksdb"));
            }
        }
        assertThat(Verifier.faultsOf(records)).isEmpty();
        assertThat(records)
                .filteredOn(TripRecord.TripEnd.class::isInstance)
                .map(TripRecord.TripEnd.class::cast)
                .hasSize(2)
                .allMatch(end -> end.reason() == EndReason.ENDED && end.time() == SmallJob.START + 50 * Micros.SECOND);
    }

    /** Writes such files for today's format into the folder that the property names. */
    @Test
    @EnabledIfSystemProperty(named = "wayside.store", matches = ".+")
    @ExtendWith(SharedBroker.class)
    void store(EmbeddedBroker kafka) throws Exception {
        int version = NEWEST;
        Path folder = Files.createDirectories(Path.of(System.getProperty("wayside.store")));
        SmallJob job = SmallJob.create(kafka.broker(), nameOf(version), OutputFormat.AVRO);
        job.send(input(version));
        try (SharedEngine engine = SharedEngine.inThisJvm(SmallJob.LABELS, SmallJob.OPTIONS);
                EmbeddedFlink flink = EmbeddedFlink.start(1);
                RunningJob running = job.submit(flink, new Configuration(), engine)) {
            job.await(
                    job.topics().activity(),
                    values -> values.size() == SmallJob.direct(input(version)).size());
            Files.move(running.stopWithSavepoint(folder), folder.resolve("savepoint"));
        }
        for (String topic : job.topics().all()) {
            List<byte[]> values = new ArrayList<>();
            try (TopicReader reader = new TopicReader(kafka.broker(), topic)) {
                reader.readToEnd(message -> values.add(message.origin().bytes()));
            }
            Files.write(
                    folder.resolve(topic.substring(nameOf(version).length() + 1) + ".base64"),
                    values.stream().map(Base64.getEncoder()::encodeToString).toList());
            if (topic.equals(job.topics().activity())) {
                Files.write(
                        folder.resolve("activity.jsonl"),
                        SmallJob.decode(values).stream()
                                .map(record -> new String(RecordJsonWriter.toBytes(record), StandardCharsets.UTF_8))
                                .toList());
            }
        }
    }
}
