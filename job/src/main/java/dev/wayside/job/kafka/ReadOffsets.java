package dev.wayside.job.kafka;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.common.TopicPartition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * For each of a reader's partitions, an offset before which no message is left to emit. It is negative while Kafka has
 * yet to say where reading starts. Thread-safe.
 */
final class ReadOffsets {
    private static final Logger LOG = LoggerFactory.getLogger(ReadOffsets.class);

    private final Map<TopicPartition, Long> offsets = new ConcurrentHashMap<>();
    private final Map<TopicPartition, Long> gaps = new ConcurrentHashMap<>();

    void emitted(TopicPartition partition, long offset) {
        Long due = offsets.put(partition, offset + 1);
        if (due != null && offset < due) {
            LOG.warn(
                    "{} no longer has offset {}, so the job reads it from {}; was the topic created anew?",
                    partition,
                    due,
                    offset);
        }
        noteGap(partition, due == null ? -1 : due, offset);
    }

    void skipTo(TopicPartition partition, long offset) {
        noteGap(partition, of(partition), offset);
        offsets.merge(partition, offset, Math::max);
    }

    private void noteGap(TopicPartition partition, long due, long found) {
        if (due >= 0 && due < found) {
            gaps.putIfAbsent(partition, due);
        }
    }

    /** Each partition's first offset that was passed over, until it is {@link #settle}d. */
    Map<TopicPartition, Long> gaps() {
        return Map.copyOf(gaps);
    }

    void settle(TopicPartition partition) {
        gaps.remove(partition);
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
