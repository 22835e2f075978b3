package dev.wayside.job.kafka;

import dev.wayside.connectors.kafka.Broker;
import dev.wayside.connectors.kafka.TopicReader;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ProducerState;
import org.apache.kafka.clients.admin.TransactionListing;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An output topic, which other jobs may write too. */
public record SharedTopic(Broker broker, String name) {
    private static final Logger LOG = LoggerFactory.getLogger(SharedTopic.class);
    private static final long PAUSE_MILLIS = 200;
    private static final int PAUSES_A_WARNING = 150;

    /** Committed records may lie behind anyone's open transaction, so this waits for those that are open now. */
    public TopicReader readOnceSettled() throws InterruptedException {
        try (KafkaConsumer<byte[], byte[]> everything = Consumers.ofUncommitted(broker.consumerProperties());
                KafkaConsumer<byte[], byte[]> committed = Consumers.of(broker.consumerProperties())) {
            Map<TopicPartition, Long> ends = everything.endOffsets(partitions(everything));
            for (int pauses = 1; endsBefore(committed, ends); pauses++) {
                if (pauses % PAUSES_A_WARNING == 0) {
                    LOG.warn("Waiting for an open transaction on {}; has another job that writes it died?", name);
                }
                Thread.sleep(PAUSE_MILLIS);
            }
        }
        return new TopicReader(broker, name);
    }

    private static boolean endsBefore(KafkaConsumer<byte[], byte[]> consumer, Map<TopicPartition, Long> ends) {
        return consumer.endOffsets(ends.keySet()).entrySet().stream()
                .anyMatch(end -> end.getValue() < Objects.requireNonNull(ends.get(end.getKey())));
    }

    /**
     * Whether the broker remembers a writer that may be another job: one with a transactional id of another prefix, or
     * a recent one with none.
     */
    public boolean mayHaveOtherWriters(String prefix, Duration recent) throws ExecutionException, InterruptedException {
        try (Admin admin = Admin.create(broker.adminProperties());
                KafkaConsumer<byte[], byte[]> consumer = Consumers.of(broker.consumerProperties())) {
            Set<Long> own = admin.listTransactions().all().get().stream()
                    .filter(transaction -> Transactions.isOf(transaction.transactionalId(), prefix))
                    .map(TransactionListing::producerId)
                    .collect(Collectors.toSet());
            long since = System.currentTimeMillis() - recent.toMillis();
            return admin.describeProducers(partitions(consumer)).all().get().values().stream()
                    .flatMap(partition -> partition.activeProducers().stream())
                    .filter(writer -> !own.contains(writer.producerId()))
                    .anyMatch(writer -> isTransactional(writer) || writer.lastTimestamp() > since);
        }
    }

    private static boolean isTransactional(ProducerState writer) {
        return writer.coordinatorEpoch().isPresent();
    }

    private List<TopicPartition> partitions(KafkaConsumer<byte[], byte[]> consumer) {
        return consumer.partitionsFor(name).stream()
                .map(part -> new TopicPartition(name, part.partition()))
                .toList();
    }
}
