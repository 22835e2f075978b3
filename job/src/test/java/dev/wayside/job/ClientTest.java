package dev.wayside.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.connectors.avro.ActivityAvro;
import dev.wayside.connectors.avro.AvroValues;
import dev.wayside.connectors.avro.SnapshotAvro;
import dev.wayside.connectors.client.Frame;
import dev.wayside.connectors.client.Trip;
import dev.wayside.connectors.client.WaysideClient;
import dev.wayside.connectors.kafka.Topics;
import dev.wayside.connectors.wire.OutputFormat;
import dev.wayside.embedded.EmbeddedBroker;
import dev.wayside.embedded.EmbeddedFlink;
import dev.wayside.embedded.RunningJob;
import dev.wayside.embedded.SharedBroker;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.TripSnapshot;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.Micros;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.apache.flink.configuration.Configuration;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The consumer library, the snapshots and the intervals, through a real broker. */
@ExtendWith(SharedBroker.class)
class ClientTest {
    @ParameterizedTest
    @EnumSource(names = {"AVRO", "JSON"})
    void aClientThatJoinsMidTripDrawsAtOnceAndGoesOn(OutputFormat format, EmbeddedBroker kafka) throws Exception {
        SmallJob job = SmallJob.create(kafka.broker(), "client-" + format, format);
        Topics topics = job.topics();
        List<TripRecord> direct = SmallJob.direct(SmallJob.fixes(0, 60)).stream()
                .filter(record -> record.vehicle().equals("car-0"))
                .toList();
        Trip whole =
                new Trip(TripSnapshot.of((TripRecord.TripStart) direct.get(0)), direct.subList(1, direct.size()), 0);
        try (SharedEngine engine = SharedEngine.inThisJvm(SmallJob.LABELS, SmallJob.OPTIONS);
                EmbeddedFlink flink = EmbeddedFlink.start(1);
                RunningJob running = job.submit(flink, new Configuration(), engine)) {
            job.send(SmallJob.fixes(0, 40));
            job.await(topics.snapshots(), values -> values.size() >= 6);
            try (WaysideClient client = WaysideClient.builder(kafka.broker())
                    .topics(topics.activity(), topics.snapshots())
                    .connect()) {
                Frame first = client.fleet().latestFrame("car-0").orElseThrow();
                assertThat(first.time()).isGreaterThanOrEqualTo(SmallJob.START + 30 * Micros.SECOND);
                assertThat(first.labels())
                        .isNotEmpty()
                        .containsExactlyInAnyOrderElementsOf(
                                whole.frameAt(first.time()).orElseThrow().labels());
            }

            job.send(SmallJob.fixes(40, 60));
            Frame last = whole.frameAt(whole.finalUntil()).orElseThrow();
            String expected = last.time() + " "
                    + last.labels().stream().map(Label::text).sorted().toList();
            ByteArrayOutputStream printed = new ByteArrayOutputStream();
            long deadline = System.nanoTime() + Duration.ofMinutes(2).toNanos();
            ClientExample.follow(
                    kafka.broker().address(),
                    topics.activity(),
                    topics.snapshots(),
                    new PrintStream(printed, true, StandardCharsets.UTF_8),
                    () -> !printed.toString(StandardCharsets.UTF_8).contains(expected) && System.nanoTime() < deadline);
            assertThat(printed.toString(StandardCharsets.UTF_8)).contains(expected);

            job.send(SmallJob.ends());
            job.await(
                    topics.snapshots(),
                    values -> values.stream().filter(value -> value.length == 0).count() == 2);
            job.await(
                    topics.intervals(),
                    values -> values.stream()
                            .anyMatch(value -> new String(value, StandardCharsets.ISO_8859_1).contains("conflict")));
            try (WaysideClient late = WaysideClient.builder(kafka.broker())
                    .topics(topics.activity(), topics.snapshots())
                    .connect()) {
                assertThat(late.fleet().vehicles()).isEmpty();
            }
            assertThat(running.newFailure()).isEmpty();
        }
    }

    @Test
    void anOldSnapshotOfOneVehicleSendsNoOtherBackThroughItsFinishedTrips(EmbeddedBroker kafka) throws Exception {
        Topics topics =
                SmallJob.create(kafka.broker(), "stale", OutputFormat.AVRO).topics();
        List<TripRecord> finished = SmallJob.direct(SmallJob.drives(20));
        List<TripRecord> open = SmallJob.direct(SmallJob.fixes(100, 120)).stream()
                .filter(record -> record.vehicle().equals("car-0"))
                .toList();
        Trip trip = new Trip(TripSnapshot.of((TripRecord.TripStart) open.get(0)), open.subList(1, open.size()), 0);
        TripSnapshot ghost = TripSnapshot.of(new TripRecord.TripStart("ghost", "old", 0, 0, View.DEFAULT));
        try (var producer = new KafkaProducer<>(
                kafka.broker().producerProperties(), new StringSerializer(), new ByteArraySerializer())) {
            for (TripRecord record :
                    Stream.concat(finished.stream(), open.stream()).toList()) {
                producer.send(new ProducerRecord<>(topics.activity(), record.vehicle(), ActivityAvro.encode(record)))
                        .get();
            }
            for (TripSnapshot snapshot : List.of(ghost, trip.after(5))) {
                producer.send(new ProducerRecord<>(
                                topics.snapshots(),
                                snapshot.vehicle(),
                                AvroValues.encode(SnapshotAvro.toRecord(snapshot, 1_000_000))))
                        .get();
            }
        }
        try (WaysideClient client = WaysideClient.builder(kafka.broker())
                .topics(topics.activity(), topics.snapshots())
                .connect()) {
            assertThat(client.fleet().latestFrame("car-0")).isPresent().isEqualTo(trip.frameAt(trip.finalUntil()));
            client.poll();
            assertThat(client.fleet().latestFrame("car-0")).isEqualTo(trip.frameAt(trip.finalUntil()));
            assertThat(client.fleet().vehicles()).containsExactly("car-0", "ghost");
        }
    }

    @Test
    void theManualShowsTheTestedExample() throws IOException {
        String source = Files.readString(Path.of("src/test/java/dev/wayside/job/ClientExample.java"));
        String example = source.substring(source.indexOf("// begin") + "// begin".length(), source.indexOf("// end"));
        assertThat(Files.readString(Path.of("../docs/using/client.md"))).containsIgnoringWhitespaces(example);
    }
}
