package dev.wayside.job.kafka;

import dev.wayside.connectors.kafka.Broker;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthorizationException;

/**
 * Where the broker has put one record of a transaction. The broker forgets a transaction's id after a week, and sooner
 * if the id is used again, but the topic still shows whether the record was committed.
 */
record Receipt(TopicPartition partition, long offset) {
    private static final Duration POLL = Duration.ofMillis(200);

    /** The record cannot be read as committed until the other subtasks have settled their earlier transactions. */
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

    enum Fate {
        COMMITTED,
        ABORTED,
        /** Retention or compaction has removed the record, or the topic is gone or closed to this user. */
        UNKNOWN
    }

    Fate fate(Broker broker) throws IOException {
        try (KafkaConsumer<byte[], byte[]> everything = Consumers.ofUncommitted(broker.consumerProperties());
                KafkaConsumer<byte[], byte[]> committed = Consumers.of(broker.consumerProperties())) {
            if (!isWithin(everything) || !isSeenBy(everything)) {
                return Fate.UNKNOWN;
            }
            return isSeenBy(committed) ? Fate.COMMITTED : Fate.ABORTED;
        } catch (AuthorizationException e) {
            return Fate.UNKNOWN;
        }
    }

    private boolean isWithin(KafkaConsumer<byte[], byte[]> consumer) {
        return partition.partition() < consumer.partitionsFor(partition.topic()).size()
                && offset
                        < Objects.requireNonNull(
                                consumer.endOffsets(List.of(partition)).get(partition));
    }

    private boolean isSeenBy(KafkaConsumer<byte[], byte[]> consumer) throws IOException {
        consumer.assign(List.of(partition));
        consumer.seek(partition, offset);
        long start = System.nanoTime();
        while (System.nanoTime() - start < LONGEST_WAIT.toNanos()) {
            List<ConsumerRecord<byte[], byte[]>> next = consumer.poll(POLL).records(partition);
            if (!next.isEmpty() || consumer.position(partition) > offset) {
                return !next.isEmpty() && next.get(0).offset() == offset;
            }
        }
        throw new IOException("a transaction on " + partition + " stays open before offset " + offset);
    }
}
