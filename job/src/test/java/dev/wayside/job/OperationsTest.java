package dev.wayside.job;

import static dev.wayside.job.OperatedJob.NO_CHECKPOINTS;
import static dev.wayside.job.OperatedJob.await;
import static dev.wayside.job.OperatedJob.endsIn;
import static dev.wayside.job.OperatedJob.failureOf;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.client.Fleet;
import dev.wayside.connectors.client.WaysideClient;
import dev.wayside.embedded.EmbeddedBroker;
import dev.wayside.embedded.RunningJob;
import dev.wayside.embedded.SharedBroker;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.smoothing.EndReason;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.flink.configuration.Configuration;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.appender.WriterAppender;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** What operators do to a job and its topics, on a real broker. */
@ExtendWith(SharedBroker.class)
class OperationsTest {
    private static final String WATCH_CLOSELY = "--kafka-property=partition.discovery.interval.ms=200";

    @TempDir
    Path folder;

    @Test
    void aDroppedInputMayBeDeletedAndTripsStillEndBySilence(EmbeddedBroker kafka) throws Exception {
        try (OperatedJob job = new OperatedJob(kafka, "dropped")) {
            RunningJob both = job.start("--input=dropped.old:avro");
            SmallJob.send(job.broker, "dropped.old", SmallJob.fixes(0, 20));
            job.awaitRecords(SmallJob.direct(SmallJob.fixes(0, 20)).size());
            Path savepoint = both.stopWithSavepoint(folder);
            job.admin.deleteTopics(List.of("dropped.old")).all().get();

            try (RunningJob running = job.restore(savepoint, "--trip-timeout=1s")) {
                // Their timers are still those of five minutes, until they are heard again.
                job.send(SmallJob.fixes(20, 25));
                assertThat(endsIn(job.awaitEnds(2))).containsOnly(EndReason.SILENCE);
                assertThat(running.newFailure()).isEmpty();
            }
        }
    }

    @Test
    void aDroppedInputIsNotReadAndGoesOnWhereItWasIfItIsAddedAgain(EmbeddedBroker kafka) throws Exception {
        try (OperatedJob job = new OperatedJob(kafka, "returned")) {
            RunningJob first = job.start();
            job.send(SmallJob.drives(10));
            job.awaitEnds(2);
            RunningJob without = job.restore(first.stopWithSavepoint(folder), "--input-topic=returned.other");
            job.send(SmallJob.fixes(100, 110));
            job.send(SmallJob.ends());
            SmallJob.send(job.broker, "returned.other", SmallJob.fixes(50, 60));
            SmallJob.send(job.broker, "returned.other", SmallJob.ends());
            job.awaitEnds(4);
            Path savepoint = without.stopWithSavepoint(folder);
            assertThat(endsIn(job.records())).hasSize(4);

            try (RunningJob running = job.restore(savepoint)) {
                assertThat(job.awaitEnds(6))
                        .filteredOn(record -> record instanceof TripRecord.TripStart
                                && record.vehicle().equals("car-0"))
                        .extracting(start -> (((TripRecord.TripStart) start).time() - SmallJob.START) / Micros.SECOND)
                        .containsExactly(0L, 50L, 100L);
                assertThat(running.newFailure()).isEmpty();
            }
        }
    }

    @Test
    void vehiclesBehindAnOpenTransactionOnTheInputAreNotSilent(EmbeddedBroker kafka) throws Exception {
        try (OperatedJob job = new OperatedJob(kafka, "held");
                RunningJob running = job.start("--trip-timeout=2s")) {
            try (var slow = job.producerOf("slow-device")) {
                job.send(SmallJob.fixes(0, 20));
                slow.beginTransaction();
                for (String car : SmallJob.CARS) {
                    slow.send(new ProducerRecord<>(job.topics.input(), car, OperatedJob.NEVER_COMMITTED))
                            .get();
                }
                job.send(SmallJob.fixes(20, 40));
                job.send(SmallJob.ends());
                job.awaitRecords(1);
                Thread.sleep(5000);
                slow.abortTransaction();
            }
            assertThat(job.awaitEnds(2)).isEqualTo(SmallJob.direct(SmallJob.drives(40)));
            assertThat(running.newFailure()).isEmpty();
        }
    }

    @Test
    void aRestartLeavesNoAdminClientBehind(EmbeddedBroker kafka) throws Exception {
        Set<Thread> before = adminThreads();
        try (OperatedJob job = new OperatedJob(kafka, "restarted");
                RunningJob running = job.start()) {
            job.send(SmallJob.fixes(0, 20));
            job.awaitRecords(1);
            job.flink.replaceTaskManager();
            job.send(SmallJob.ends());
            assertThat(job.awaitEnds(2)).isEqualTo(SmallJob.direct(SmallJob.drives(20)));
            assertThat(running.newFailure()).isPresent();
        }
        await("their threads have ended", () -> before.containsAll(adminThreads()));
    }

    private static Set<Thread> adminThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("kafka-admin-client-thread"))
                .collect(Collectors.toSet());
    }

    @Test
    void atLeastOnceAFailureLeavesNoGapAndTheClientEndsOnTheRightFrame(EmbeddedBroker kafka) throws Exception {
        List<TripRecord> direct = SmallJob.direct(SmallJob.fixes(0, 60));
        Fleet expected = new Fleet(Duration.ofMinutes(1));
        direct.forEach(expected::accept);
        try (OperatedJob job = new OperatedJob(kafka, "repeated")) {
            RunningJob first = job.start("--delivery=at-least-once");
            job.send(SmallJob.fixes(0, 20));
            job.awaitRecords(SmallJob.direct(SmallJob.fixes(0, 20)).size());
            try (RunningJob running =
                            job.restore(first.stopWithSavepoint(folder), "--delivery=at-least-once", NO_CHECKPOINTS);
                    WaysideClient client = job.client()) {
                job.send(SmallJob.fixes(20, 40));
                job.awaitRecords(SmallJob.direct(SmallJob.fixes(0, 40)).size());
                client.poll();
                job.flink.replaceTaskManager();
                job.send(SmallJob.fixes(40, 60));
                await("the client has the last frames", () -> {
                    client.poll();
                    return SmallJob.CARS.stream()
                            .allMatch(car -> drawn(client.fleet(), car).equals(drawn(expected, car)));
                });
                assertThat(job.records()).hasSizeGreaterThan(direct.size());
                assertThat(job.records().stream().distinct()).isEqualTo(direct);
                assertThat(running.newFailure()).isPresent();
            }
        }
    }

    private static Optional<List<Object>> drawn(Fleet fleet, String car) {
        return fleet.latestFrame(car)
                .map(frame -> List.of(frame.time(), (float) frame.bearing(), Set.copyOf(frame.labels())));
    }

    @Test
    void aClientThatComesBeforeTheJobCreatesNothingAndFollowsIt(EmbeddedBroker kafka) throws Exception {
        try (OperatedJob job = new OperatedJob(kafka, "early");
                WaysideClient client = job.client()) {
            client.poll();
            assertThat(job.admin.listTopics().names().get()).noneMatch(topic -> topic.startsWith("early."));
            try (RunningJob running = job.start()) {
                job.send(SmallJob.fixes(0, 20));
                await("it draws", () -> {
                    client.poll();
                    return client.fleet().latestFrame("car-0").isPresent();
                });
                assertThat(running.newFailure()).isEmpty();
            }
        }
    }

    @Test
    void whatWouldMakeTheJobLoopOrKeepPositionsIsRefusedBeforeSubmission(EmbeddedBroker kafka) throws Exception {
        try (OperatedJob job = new OperatedJob(kafka, "refused")) {
            assertThatThrownBy(() -> job.start("--kafka-property=transaction.timeout.ms=3600000"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("transaction.max.timeout.ms");

            job.broker.requireTopics(List.of("refused.plain"), notice -> {});
            assertThatThrownBy(() -> job.start("--snapshots-topic=refused.plain"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("refused.plain is not compacted", "--add-config cleanup.policy=compact");
        }
    }

    /** Programs written against 0.1.0 may create all topics alike. */
    @Test
    void aRunningJobGoesOnWithoutCompaction(EmbeddedBroker kafka) throws Exception {
        try (OperatedJob job = new OperatedJob(kafka, "plain")) {
            KafkaJob unchecked = job.optionsOf(WATCH_CLOSELY).toJob();
            job.broker.requireTopics(job.topics.all(), notice -> {});
            try (RunningJob running = job.submit(unchecked, new Configuration(), 1)) {
                job.send(SmallJob.drives(10));
                job.awaitEnds(2);
                assertThat(running.hasEnded()).isFalse();
            }
        }
    }

    @Test
    void aTopicThatIsDeletedEndsTheJobWithTheRemedy(EmbeddedBroker kafka) throws Exception {
        try (OperatedJob job = new OperatedJob(kafka, "deleted");
                RunningJob running = job.start(WATCH_CLOSELY)) {
            job.send(SmallJob.drives(10));
            job.awaitEnds(2);
            job.admin.deleteTopics(List.of(job.topics.input())).all().get();
            assertThat(failureOf(running)).contains("deleted.in was deleted", "start the job without state");
        }
    }

    @Test
    void soDoesAnActivityTopicThatIsAtOnceCreatedAnew(EmbeddedBroker kafka) throws Exception {
        try (OperatedJob job = new OperatedJob(kafka, "anew");
                RunningJob running = job.start(WATCH_CLOSELY)) {
            job.send(SmallJob.drives(10));
            job.awaitEnds(2);
            job.admin.deleteTopics(List.of(job.topics.activity())).all().get();
            await("it is gone", () -> !job.admin.listTopics().names().get().contains(job.topics.activity()));
            job.broker.requireTopics(List.of(job.topics.activity()), notice -> {});
            assertThat(failureOf(running)).contains("anew.activity was deleted");
        }
    }

    @Test
    void damagedStateOfAnOutputEndsTheJob(EmbeddedBroker kafka) throws Exception {
        try (OperatedJob job = new OperatedJob(kafka, "torn")) {
            RunningJob first = job.start();
            job.send(SmallJob.fixes(0, 10));
            job.awaitRecords(1);
            Path savepoint = first.stopWithSavepoint(folder);
            Path metadata = savepoint.resolve("_metadata");
            // The two bytes before a text are its length.
            Files.writeString(
                    metadata,
                    Files.readString(metadata, ISO_8859_1).replaceAll("(?s)..torn-activity", "~~torn-activity"),
                    ISO_8859_1);
            try (RunningJob running = job.restore(savepoint)) {
                assertThat(failureOf(running)).contains("the state of an output is damaged");
            }
        }
    }

    @Test
    void inputThatRetentionTookIsReportedAlsoWithoutState(EmbeddedBroker kafka) throws Exception {
        StringWriter log = new StringWriter();
        Appender appender =
                WriterAppender.newBuilder().setName("test").setTarget(log).build();
        Logger logger = (Logger) LogManager.getLogger("dev.wayside.job.kafka.CatchUpProbe");
        appender.start();
        logger.addAppender(appender);
        logger.setLevel(Level.WARN);
        try (OperatedJob job = new OperatedJob(kafka, "overtaken")) {
            RunningJob first = job.start();
            job.send(SmallJob.drives(10));
            job.awaitEnds(2);
            first.stopWithSavepoint(folder);
            job.send(SmallJob.fixes(100, 110));
            job.admin
                    .deleteRecords(
                            job
                                    .admin
                                    .listConsumerGroupOffsets(job.name)
                                    .partitionsToOffsetAndMetadata()
                                    .get()
                                    .keySet()
                                    .stream()
                                    .collect(Collectors.toMap(
                                            partition -> partition, all -> RecordsToDelete.beforeOffset(-1))))
                    .all()
                    .get();
            try (RunningJob running = job.start()) {
                await("it warns", () -> log.toString().contains("before the job read them"));
                assertThat(running.newFailure()).isEmpty();
            }
        } finally {
            logger.removeAppender(appender);
        }
    }
}
