package dev.wayside.connectors.kafka;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/**
 * Reads the committed messages of all of a topic's partitions, from the earliest on. It joins no consumer group. A
 * topic that does not exist yet reads as empty.
 */
public final class TopicReader implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration LOOK_AGAIN = Duration.ofSeconds(1);

    private final KafkaConsumer<byte[], byte[]> consumer;
    private final String topic;
    private long nextLook = System.nanoTime();

    public TopicReader(Broker broker, String topic) {
        this.consumer = new KafkaConsumer<>(
                broker.consumerProperties(), new ByteArrayDeserializer(), new ByteArrayDeserializer());
        this.topic = topic;
    }

    /** Skips what the topic holds now. */
    public void skipToEnd() {
        consumer.endOffsets(assignPartitions()).forEach(consumer::seek);
    }

    /** Skips what has a Kafka timestamp before this time, in milliseconds since the epoch. */
    public void skipTo(long time) {
        Map<TopicPartition, Long> ends = consumer.endOffsets(assignPartitions());
        consumer.offsetsForTimes(
                        ends.keySet().stream().collect(Collectors.toMap(partition -> partition, partition -> time)))
                .forEach((partition, found) -> consumer.seek(
                        partition, found != null ? found.offset() : Objects.requireNonNull(ends.get(partition))));
    }

    /** Reads what the topic holds now. */
    public void readToEnd(Consumer<RawMessage> action) {
        readToEndWithHeaders((message, headers) -> action.accept(message));
    }

    public void readToEndWithHeaders(BiConsumer<RawMessage, Headers> action) {
        for (BooleanSupplier done = untilPresentEnd(); !done.getAsBoolean(); ) {
            consumer.poll(POLL).forEach(record -> action.accept(RawMessage.of(record), record.headers()));
        }
    }

    public boolean exists() {
        return !assignPartitions().isEmpty();
    }

    /** The next messages, or none if a short wait brings none. */
    public List<RawMessage> poll() {
        return poll(POLL);
    }

    public List<RawMessage> poll(Duration wait) {
        if (consumer.assignment().isEmpty() && !hasAppeared()) {
            LockSupport.parkNanos(wait.toNanos());
            return List.of();
        }
        List<RawMessage> messages = new ArrayList<>();
        consumer.poll(wait).forEach(record -> messages.add(RawMessage.of(record)));
        return messages;
    }

    private boolean hasAppeared() {
        if (System.nanoTime() - nextLook >= 0) {
            refresh();
            nextLook = System.nanoTime() + LOOK_AGAIN.toNanos();
        }
        return !consumer.assignment().isEmpty();
    }

    /** A test of whether reading has reached what is the topic's end now. */
    public BooleanSupplier untilPresentEnd() {
        Map<TopicPartition, Long> ends = consumer.endOffsets(assignPartitions());
        return () -> ends.entrySet().stream().allMatch(end -> consumer.position(end.getKey()) >= end.getValue());
    }

    /** Picks up added partitions, and returns whether the broker answers: to a poll, a lost one is just quiet. */
    public boolean refresh() {
        try {
            consumer.endOffsets(assignPartitions(), Broker.ANSWER);
            return true;
        } catch (TimeoutException e) {
            return false;
        }
    }

    private Set<TopicPartition> assignPartitions() {
        Set<TopicPartition> partitions = new HashSet<>(consumer.assignment());
        consumer.partitionsFor(topic, Broker.ANSWER)
                .forEach(info -> partitions.add(new TopicPartition(topic, info.partition())));

        if (!partitions.equals(consumer.assignment())) {
            consumer.assign(partitions);
        }
        return partitions;
    }

    @Override
    public void close() {
        consumer.close();
    }
}
