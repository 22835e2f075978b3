package dev.wayside.job.kafka;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Properties;
import java.util.TreeMap;
import org.apache.flink.connector.kafka.source.split.KafkaPartitionSplit;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Commits a reader's last checkpoint to the consumer group as the reader closes. The connector commits only between
 * two polls, which on a quiet topic are 10 s apart, so the next start without state would label that input again.
 */
final class GroupOffsets {
    private static final Logger LOG = LoggerFactory.getLogger(GroupOffsets.class);

    /** A restart waits for this, and the broker may be its cause. */
    private static final Duration TIMEOUT = Duration.ofSeconds(2);

    private final NavigableMap<Long, List<KafkaPartitionSplit>> pending = new TreeMap<>();
    private final Map<TopicPartition, OffsetAndMetadata> completed = new HashMap<>();

    void noteSnapshot(long checkpoint, List<KafkaPartitionSplit> splits) {
        pending.put(checkpoint, splits);
    }

    void noteComplete(long checkpoint) {
        for (KafkaPartitionSplit split : pending.getOrDefault(checkpoint, List.of())) {
            if (split.getStartingOffset() >= 0) {
                completed.put(split.getTopicPartition(), new OffsetAndMetadata(split.getStartingOffset()));
            }
        }
        pending.headMap(checkpoint, true).clear();
    }

    void commit(Properties reader) {
        if (!completed.isEmpty()) {
            try (KafkaConsumer<byte[], byte[]> consumer = Consumers.of(reader)) {
                consumer.commitSync(completed, TIMEOUT);
            } catch (KafkaException e) {
                LOG.info("The group's offsets may lag behind the last checkpoint", e);
            }
        }
    }
}
