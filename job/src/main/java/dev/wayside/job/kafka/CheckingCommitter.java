package dev.wayside.job.kafka;

import dev.wayside.connectors.kafka.Broker;
import dev.wayside.job.failures.Unrecoverable;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.apache.flink.api.connector.sink2.Committer;
import org.apache.flink.connector.kafka.sink.KafkaCommittable;
import org.apache.flink.util.ExceptionUtils;
import org.apache.kafka.common.errors.InvalidPidMappingException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The connector's committer, with a verdict on each transaction that the broker will not commit.
 *
 * <p>A checkpoint holds its last transaction, which is committed again on every restore. Mostly the first commit went
 * through, and the broker refuses only because it has since forgotten the id, or the id is in use again. But the job
 * may also have died before that commit, and stayed away until the broker aborted the transaction. The connector cannot
 * tell these apart: it restarts for ever on a forgotten id, and goes on after the rest, even if records are lost. The
 * transaction's receipt can.
 */
final class CheckingCommitter implements Committer<KafkaCommittable> {
    private static final Logger LOG = LoggerFactory.getLogger(CheckingCommitter.class);

    private final Committer<KafkaCommittable> connector;
    private final Broker broker;

    CheckingCommitter(Committer<KafkaCommittable> connector, Broker broker) {
        this.connector = connector;
        this.broker = broker;
    }

    @Override
    public void commit(Collection<CommitRequest<KafkaCommittable>> requests) throws IOException, InterruptedException {
        for (CommitRequest<KafkaCommittable> request : requests) {
            Attempt attempt = new Attempt(request);
            connector.commit(List.of(attempt));
            if (attempt.refused) {
                requireNoLoss(request.getCommittable());
                request.signalAlreadyCommitted();
            }
        }
    }

    private void requireNoLoss(KafkaCommittable transaction) throws IOException {
        if (!(transaction instanceof ReceiptedTransaction receipted)) {
            warnOfDoubt(transaction, "release 0.1.0 wrote this state");
            return;
        }
        Receipt.Fate fate = receipted.receipt().fate(broker);
        if (fate == Receipt.Fate.ABORTED) {
            throw Unrecoverable.because("Kafka has aborted the transaction " + transaction.getTransactionalId()
                    + ", so records on " + receipted.receipt().partition().topic()
                    + " that the job's state counts as written are lost. "
                    + "The job was away for longer than transaction.timeout.ms, or another job has its name. "
                    + "Start it without state, which closes its open trips");
        } else if (fate == Receipt.Fate.UNKNOWN) {
            warnOfDoubt(transaction, "its records are gone");
        }
    }

    private static void warnOfDoubt(KafkaCommittable transaction, String cause) {
        LOG.warn(
                "Cannot confirm that the transaction {} was committed, as {}. It was, unless the job died just then "
                        + "and stayed away for long; consumers would see a gap in seq",
                transaction.getTransactionalId(),
                cause);
    }

    @Override
    public void close() throws Exception {
        connector.close();
    }

    /** Keeps a final refusal back from Flink, and passes on all else. */
    private static final class Attempt implements CommitRequest<KafkaCommittable> {
        private final CommitRequest<KafkaCommittable> request;
        private boolean refused;

        Attempt(CommitRequest<KafkaCommittable> request) {
            this.request = request;
        }

        @Override
        public void signalFailedWithKnownReason(Throwable reason) {
            refused = true;
        }

        @Override
        public void signalFailedWithUnknownReason(Throwable reason) {
            refused = ExceptionUtils.findThrowable(reason, InvalidPidMappingException.class)
                    .isPresent();
            if (!refused) {
                request.signalFailedWithUnknownReason(reason);
            }
        }

        @Override
        public KafkaCommittable getCommittable() {
            return request.getCommittable();
        }

        @Override
        public int getNumberOfRetries() {
            return request.getNumberOfRetries();
        }

        @Override
        public void retryLater() {
            request.retryLater();
        }

        @Override
        public void updateAndRetryLater(KafkaCommittable transaction) {
            request.updateAndRetryLater(transaction);
        }

        @Override
        public void signalAlreadyCommitted() {
            request.signalAlreadyCommitted();
        }
    }
}
