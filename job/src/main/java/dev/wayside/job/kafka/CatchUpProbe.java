package dev.wayside.job.kafka;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.LongConsumer;
import org.apache.flink.connector.kafka.source.split.KafkaPartitionSplit;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Proves how far a reader has caught up. Each second it notes the time and asks the broker where the reader's
 * partitions end. Once the reader has passed those ends, it has emitted all that was there at that time, and the time
 * is reported. The ends lie behind any open transaction, since other vehicles' messages wait behind that too. It runs
 * until it is interrupted.
 */
final class CatchUpProbe implements Runnable {
    private static final Logger LOG = LoggerFactory.getLogger(CatchUpProbe.class);
    private static final long PERIOD_MILLIS = 1000;
    private static final Duration TIMEOUT = Duration.ofSeconds(5);
    private static final Duration PEEK = Duration.ofMillis(200);

    /** An hour of lag. More looks like an outage, which only delays the ends of trips. */
    private static final int MAX_WAITING = 3600;

    private record Mark(long time, Map<TopicPartition, Long> ends) {}

    private final Properties properties;
    private final ReadOffsets offsets;
    private final LongConsumer caughtUpTo;
    private final Deque<Mark> waiting = new ArrayDeque<>();

    CatchUpProbe(Properties properties, ReadOffsets offsets, LongConsumer caughtUpTo) {
        this.properties = properties;
        this.offsets = offsets;
        this.caughtUpTo = caughtUpTo;
    }

    @Override
    public void run() {
        try (KafkaConsumer<byte[], byte[]> consumer = Consumers.of(properties);
                KafkaConsumer<byte[], byte[]> uncommitted = Consumers.ofUncommitted(properties)) {
            while (true) {
                Thread.sleep(PERIOD_MILLIS);
                probe(consumer, uncommitted);
            }
        } catch (InterruptedException | InterruptException e) {
            LOG.debug("The reader has closed", e);
        }
    }

    private void probe(KafkaConsumer<byte[], byte[]> consumer, KafkaConsumer<byte[], byte[]> uncommitted) {
        try {
            warnOfDeletedInput(consumer);
            if (!waiting.isEmpty()) {
                skipGaps(consumer, offsets.behind(waiting.getFirst().ends()));
            }
            if (waiting.size() < MAX_WAITING) {
                long now = System.currentTimeMillis();
                waiting.add(new Mark(now, uncommitted.endOffsets(offsets.partitions(), TIMEOUT)));
            }
        } catch (InterruptException e) {
            throw e;
        } catch (KafkaException e) {
            LOG.warn("Cannot tell where the input ends, so no trip ends by silence for now: {}", e.getMessage());
        }
        while (!waiting.isEmpty() && offsets.behind(waiting.getFirst().ends()).isEmpty()) {
            caughtUpTo.accept(waiting.removeFirst().time());
        }
    }

    /** The reader goes on from the earliest message that is left, without a word. Other gaps held no messages. */
    private void warnOfDeletedInput(KafkaConsumer<byte[], byte[]> consumer) {
        Map<TopicPartition, Long> gaps = offsets.gaps();
        consumer.beginningOffsets(gaps.keySet(), TIMEOUT).forEach((partition, earliest) -> {
            long due = Objects.requireNonNull(gaps.get(partition));
            offsets.settle(partition);
            if (due < earliest) {
                LOG.warn(
                        "Kafka deleted offsets {} to {} of {} before the job read them; keep the input for longer",
                        due,
                        earliest - 1,
                        partition);
            }
        });
    }

    /**
     * Not every offset holds a message: there are transaction markers, aborted and deleted messages. The reader passes
     * them without a sign, so look where each partition's next real message is.
     */
    private void skipGaps(KafkaConsumer<byte[], byte[]> consumer, List<TopicPartition> partitions) {
        if (partitions.isEmpty()) {
            return;
        }
        consumer.unsubscribe();
        consumer.assign(partitions);
        for (TopicPartition partition : partitions) {
            if (offsets.of(partition) >= 0) {
                consumer.seek(partition, offsets.of(partition));
            } else if (offsets.of(partition) == KafkaPartitionSplit.EARLIEST_OFFSET) {
                consumer.seekToBeginning(List.of(partition));
            }
        }
        ConsumerRecords<byte[], byte[]> found = consumer.poll(PEEK);
        for (TopicPartition partition : partitions) {
            List<ConsumerRecord<byte[], byte[]>> next = found.records(partition);
            offsets.skipTo(
                    partition,
                    next.isEmpty()
                            ? consumer.position(partition, TIMEOUT)
                            : next.get(0).offset());
        }
    }
}
