package dev.wayside.job.kafka;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.kafka.Broker;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListTransactionsOptions;
import org.apache.kafka.clients.admin.TransactionState;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.errors.UnsupportedVersionException;

/** What the job needs to know of its Kafka transactions. */
public final class Transactions {
    /** The most that a broker allows by default. A checkpoint plus a restart must take less, or output is lost. */
    private static final Duration DEFAULT_TIMEOUT = Duration.ofMinutes(15);

    private static final List<TransactionState> OPEN = List.of(
            TransactionState.ONGOING,
            TransactionState.PREPARE_COMMIT,
            TransactionState.PREPARE_ABORT,
            TransactionState.PREPARE_EPOCH_FENCE);

    private Transactions() {}

    /** The user's {@code transaction.timeout.ms}, or else the default. */
    public static Duration timeout(Broker broker) {
        String millis = broker.properties().values().get(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG);
        try {
            return millis == null ? DEFAULT_TIMEOUT : Duration.ofMillis(Integer.parseInt(millis.strip()));
        } catch (NumberFormatException e) {
            throw new InputException("the Kafka property transaction.timeout.ms must be a number of milliseconds", e);
        }
    }

    /** The connector appends a subtask and a counter. Another job's name may begin with this prefix too. */
    public static boolean isOf(String transactionalId, String prefix) {
        return transactionalId.matches(Pattern.quote(prefix) + "-\\d+-\\d+");
    }

    /** Whether a transaction of the sink with this prefix holds back its topic's readers. */
    static boolean anyOpen(Broker broker, String prefix) throws IOException {
        try (Admin admin = Admin.create(broker.adminProperties())) {
            return admin.listTransactions(new ListTransactionsOptions().filterStates(OPEN)).all().get().stream()
                    .anyMatch(open -> isOf(open.transactionalId(), prefix));
        } catch (ExecutionException e) {
            if (e.getCause() instanceof UnsupportedVersionException) {
                return false;
            }
            throw new IOException("cannot list the transactions of Kafka at " + broker.address(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }
}
