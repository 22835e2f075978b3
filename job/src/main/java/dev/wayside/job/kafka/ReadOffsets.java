package dev.wayside.job.kafka;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.common.TopicPartition;

/**
 * For each of a reader's partitions, an offset before which no message is left to emit. It is negative while Kafka has
 * yet to say where reading starts. Thread-safe.
 */
final class ReadOffsets {
    private final Map<TopicPartition, Long> offsets = new ConcurrentHashMap<>();

    private final Map<TopicPartition, Long> uncheckedStarts = new ConcurrentHashMap<>();

    void start(TopicPartition partition, long offset) {
        advance(partition, offset);
        if (offset >= 0) {
            uncheckedStarts.put(partition, offset);
        }
    }

    /** The offsets that a checkpoint gave, for whoever checks them to remove. */
    Map<TopicPartition, Long> uncheckedStarts() {
        return uncheckedStarts;
    }

    void advance(TopicPartition partition, long offset) {
        offsets.merge(partition, offset, Math::max);
    }

    long of(TopicPartition partition) {
        return offsets.getOrDefault(partition, -1L);
    }

    Set<TopicPartition> partitions() {
        return Set.copyOf(offsets.keySet());
    }

    /** The partitions that have not been read up to the given offsets. */
    List<TopicPartition> behind(Map<TopicPartition, Long> ends) {
        return ends.entrySet().stream()
                .filter(end -> of(end.getKey()) < end.getValue())
                .map(Map.Entry::getKey)
                .toList();
    }
}
