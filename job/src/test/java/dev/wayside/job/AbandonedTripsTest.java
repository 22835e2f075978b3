package dev.wayside.job;

import static dev.wayside.job.OperatedJob.await;
import static dev.wayside.job.OperatedJob.endsIn;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.avro.ActivityAvro;
import dev.wayside.connectors.kafka.TopicReader;
import dev.wayside.connectors.wire.SnapshotDecoder;
import dev.wayside.connectors.wire.StoredSnapshot;
import dev.wayside.embedded.EmbeddedBroker;
import dev.wayside.embedded.RunningJob;
import dev.wayside.embedded.SharedBroker;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.smoothing.EndReason;
import dev.wayside.verify.Verifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SharedBroker.class)
class AbandonedTripsTest {
    private static final List<TripRecord> BEFORE = SmallJob.direct(SmallJob.fixes(0, 25));

    @TempDir
    Path discarded;

    private void abandonTwoTrips(OperatedJob job, String... flags) throws Exception {
        RunningJob running = job.start(flags);
        job.send(SmallJob.fixes(0, 25));
        job.awaitRecords(BEFORE.size());
        running.stopWithSavepoint(discarded);
    }

    private static List<StoredSnapshot> snapshotsOf(OperatedJob job) {
        try (TopicReader reader = new TopicReader(job.broker, job.topics.snapshots())) {
            return StoredSnapshot.readAll(reader, new SnapshotDecoder(null), (message, e) -> {});
        }
    }

    @Test
    void aStartWithoutStateClosesThemWhereTheyAreAndRemovesTheirPositions(EmbeddedBroker kafka) throws Exception {
        try (OperatedJob job = new OperatedJob(kafka, "ghosts")) {
            abandonTwoTrips(job);
            assertThat(snapshotsOf(job)).hasSize(2);
            try (RunningJob running = job.start()) {
                List<TripRecord> records = job.awaitEnds(2);
                assertThat(records)
                        .containsAll(BEFORE)
                        .anyMatch(record -> record instanceof TripRecord.Hide hide
                                && hide.reason() == TripRecord.HideReason.TRIP_END);
                assertThat(endsIn(records)).containsOnly(EndReason.SILENCE);
                assertThat(Verifier.faultsOf(records)).isEmpty();
                await("the snapshots are gone", () -> snapshotsOf(job).isEmpty());
                assertThat(running.newFailure()).isEmpty();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"exactly-once", "at-least-once"})
    void theyEndBeforeNewTripsBeginEvenWithoutSnapshotsAndBehindAnOpenTransaction(String delivery, EmbeddedBroker kafka)
            throws Exception {
        try (OperatedJob job = new OperatedJob(kafka, "behind-" + delivery)) {
            abandonTwoTrips(job, "--snapshots-topic=none");
            try (var producer = job.producerOf(job.name + "-activity-3-0")) {
                producer.beginTransaction();
                producer.send(new ProducerRecord<>(job.topics.activity(), "car-0", OperatedJob.NEVER_COMMITTED))
                        .get();
                job.send(SmallJob.fixes(25, 50));
                job.send(SmallJob.ends());
                try (RunningJob running = job.start("--snapshots-topic=none", "--delivery=" + delivery)) {
                    List<TripRecord> records = job.awaitEnds(4);
                    assertThat(endsIn(records))
                            .containsExactly(EndReason.SILENCE, EndReason.ENDED, EndReason.SILENCE, EndReason.ENDED);
                    assertThat(Verifier.faultsOf(records)).isEmpty();
                    assertThat(running.newFailure()).isEmpty();
                }
            }
        }
    }

    @Test
    void recordsBehindANeighboursOpenTransactionAreWaitedFor(EmbeddedBroker kafka) throws Exception {
        try (OperatedJob job = new OperatedJob(kafka, "hidden");
                var neighbour = job.producerOf("other-activity-0-0")) {
            RunningJob first = job.start();
            job.send(SmallJob.fixes(0, 10));
            job.awaitRecords(SmallJob.direct(SmallJob.fixes(0, 10)).size());
            neighbour.beginTransaction();
            for (String car : SmallJob.CARS) {
                neighbour
                        .send(new ProducerRecord<>(job.topics.activity(), car, OperatedJob.NEVER_COMMITTED))
                        .get();
            }
            job.send(SmallJob.fixes(10, 25));
            job.awaitWritten(BEFORE.size());
            first.stopWithSavepoint(discarded);
            try (RunningJob running = job.start()) {
                job.send(SmallJob.fixes(25, 50));
                job.send(SmallJob.ends());
                Thread.sleep(2000);
                neighbour.abortTransaction();
                assertThat(Verifier.faultsOf(job.awaitEnds(4))).isEmpty();
                assertThat(running.newFailure()).isEmpty();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"alone, alone, 2", "joint, neighbour, 0"})
    void tripsThatNameNoJobAreClosedUnlessAnotherJobWritesTheTopic(
            String name, String writer, int closed, EmbeddedBroker kafka) throws Exception {
        try (OperatedJob job = new OperatedJob(kafka, name)) {
            job.broker.requireTopics(List.of(job.topics.input(), job.topics.activity()), notice -> {});
            job.admin
                    .alterConsumerGroupOffsets(
                            name, Map.of(new TopicPartition(job.topics.input(), 0), new OffsetAndMetadata(0)))
                    .all()
                    .get();
            try (var release1 = job.producerOf(writer + "-activity-0-0")) {
                release1.beginTransaction();
                for (TripRecord record : BEFORE) {
                    release1.send(new ProducerRecord<>(
                                    job.topics.activity(), record.vehicle(), ActivityAvro.encode(record)))
                            .get();
                }
                release1.commitTransaction();
            }
            try (RunningJob running = job.start("--snapshots-topic=none")) {
                job.send(drivesOfOthers());
                assertThat(endsIn(job.awaitEnds(2 + closed)))
                        .filteredOn(EndReason.SILENCE::equals)
                        .hasSize(closed);
                assertThat(running.newFailure()).isEmpty();
            }
        }
    }

    private static List<VehicleMessage> drivesOfOthers() {
        return SmallJob.drives(10).stream()
                .map(message -> new VehicleMessage("other-" + message.vehicle(), message.message()))
                .toList();
    }

    @Test
    void aJobOfAnotherNameOnTheSameOutputsLeavesThem(EmbeddedBroker kafka) throws Exception {
        try (OperatedJob job = new OperatedJob(kafka, "shared")) {
            abandonTwoTrips(job);
            try (RunningJob running = job.start("--name=neighbour", "--input-topic=neighbour.in")) {
                SmallJob.send(job.broker, "neighbour.in", drivesOfOthers());
                assertThat(endsIn(job.awaitEnds(2))).containsExactly(EndReason.ENDED, EndReason.ENDED);
                assertThat(snapshotsOf(job)).extracting(StoredSnapshot::job).contains("shared", "shared");
                assertThat(running.newFailure()).isEmpty();
            }
        }
    }
}
