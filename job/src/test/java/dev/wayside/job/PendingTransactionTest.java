package dev.wayside.job;

import static dev.wayside.job.OperatedJob.NO_CHECKPOINTS;
import static dev.wayside.job.OperatedJob.await;
import static dev.wayside.job.OperatedJob.failureOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.embedded.EmbeddedBroker;
import dev.wayside.embedded.RunningJob;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Restores of state whose last transaction may or may not have been committed. The broker's week is three seconds. */
class PendingTransactionTest {
    private static EmbeddedBroker kafka;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException {
        kafka = EmbeddedBroker.start(Map.of(
                "transactional.id.expiration.ms", "3000",
                "transaction.remove.expired.transaction.cleanup.interval.ms", "200"));
    }

    @AfterAll
    static void stop() throws IOException {
        kafka.close();
    }

    /** Leaves the job with all that it has written in open transactions. */
    private static RunningJob halfWay(OperatedJob job) throws Exception {
        job.broker.requireTopics(List.of(job.topics.input()), notice -> {});
        job.send(SmallJob.fixes(0, 20));
        RunningJob running = job.start(NO_CHECKPOINTS, "--intervals-topic=" + job.name + ".intervals");
        job.awaitWritten(SmallJob.direct(SmallJob.fixes(0, 20)).size());
        return running;
    }

    /** As a job leaves it that dies between a checkpoint and its commit. */
    private Path uncommittedState(OperatedJob job) throws Exception {
        try (RunningJob running = halfWay(job)) {
            return running.savepoint(folder);
        }
    }

    private static void assertGoesOn(OperatedJob job, Path state, String... flags) throws Exception {
        job.send(SmallJob.fixes(20, 40));
        job.send(SmallJob.ends());
        try (RunningJob running = job.restore(state, flags)) {
            assertThat(job.awaitEnds(2)).isEqualTo(SmallJob.direct(SmallJob.drives(40)));
            assertThat(running.newFailure()).isEmpty();
        }
    }

    @Test
    void aSavepointRestoresAfterTheBrokerHasForgottenItsTransactions() throws Exception {
        try (OperatedJob job = new OperatedJob(kafka, "forgotten")) {
            Path savepoint = halfWay(job).stopWithSavepoint(folder);
            await("the ids have expired", () -> job.transactionalIds().isEmpty());
            assertGoesOn(job, savepoint);
        }
    }

    @Test
    void whatIsPendingIsCommittedThoughOutputsAreTurnedOffAndTheDeliveryChanges() throws Exception {
        try (OperatedJob job = new OperatedJob(kafka, "changed")) {
            Path state = uncommittedState(job);
            assertThat(job.records()).isEmpty();
            assertGoesOn(job, state, "--snapshots-topic=none", "--delivery=at-least-once");
        }
    }

    @Test
    void anAbortedTransactionStopsTheJobWhetherOrNotTheBrokerRemembersIt() throws Exception {
        try (OperatedJob job = new OperatedJob(kafka, "aborted")) {
            Path state = uncommittedState(job);
            for (String id : job.transactionalIds()) {
                job.producerOf(id).close();
            }
            assertThat(failureOf(job.restore(state))).contains("are lost", "Start it without state");

            await("the ids have expired", () -> job.transactionalIds().isEmpty());
            assertThat(failureOf(job.restore(state))).contains("are lost", "Start it without state");
        }
    }
}
