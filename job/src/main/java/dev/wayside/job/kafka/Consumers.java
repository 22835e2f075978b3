package dev.wayside.job.kafka;

import java.util.Properties;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/** Consumers for a single look at a topic, or a commit. */
final class Consumers {
    private Consumers() {}

    static KafkaConsumer<byte[], byte[]> of(Properties reader) {
        Properties properties = new Properties();
        properties.putAll(reader);
        // A look needs one message, and the broker always sends at least one batch.
        properties.setProperty(ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG, "1024");
        properties.setProperty(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, "50");
        return new KafkaConsumer<>(properties, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    /** It also sees aborted messages and open transactions, and for it a partition ends behind them. */
    static KafkaConsumer<byte[], byte[]> ofUncommitted(Properties reader) {
        Properties properties = new Properties();
        properties.putAll(reader);
        properties.setProperty(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_uncommitted");
        return of(properties);
    }
}
