package dev.wayside.connectors.kafka;

import dev.wayside.connectors.InputException;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import java.util.function.Consumer;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/**
 * How to reach a Kafka cluster. Every client takes its properties from here.
 *
 * @param address HOST:PORT, or several with commas between them
 */
public record Broker(String address, ClientProperties properties) implements Serializable {
    /** How long a broker may take to answer before it counts as away. */
    static final Duration ANSWER = Duration.ofSeconds(10);

    public Broker(String address) {
        this(address, ClientProperties.NONE);
    }

    public Properties clientProperties() {
        Properties all = properties.toProperties();
        all.setProperty(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, address);
        return all;
    }

    /** Idempotence is spelled out, since Kafka silently drops its default if another property conflicts with it. */
    public Properties producerProperties() {
        Properties all = clientProperties();
        all.setProperty(ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG, "true");
        // Under load, the default of 16 KiB makes the broker's requests a tenth of all work.
        all.putIfAbsent(ProducerConfig.BATCH_SIZE_CONFIG, "65536");
        return all;
    }

    /** Lets Kafka check the values that only a producer or a consumer reads. */
    void requireValidProperties() {
        Properties producer = producerProperties();
        producer.put(ProducerConfig.KEY_SERIALIZER_CLASS_CONFIG, ByteArraySerializer.class);
        producer.put(ProducerConfig.VALUE_SERIALIZER_CLASS_CONFIG, ByteArraySerializer.class);
        Properties consumer = consumerProperties();
        consumer.put(ConsumerConfig.KEY_DESERIALIZER_CLASS_CONFIG, ByteArrayDeserializer.class);
        consumer.put(ConsumerConfig.VALUE_DESERIALIZER_CLASS_CONFIG, ByteArrayDeserializer.class);
        try {
            var unusedProducer = new ProducerConfig(producer);
            var unusedConsumer = new ConsumerConfig(consumer);
        } catch (KafkaException e) {
            throw KafkaFailures.explain(this, e);
        }
    }

    /** For a consumer that sees only committed records, and starts at the earliest one that it has not read. */
    public Properties consumerProperties() {
        Properties properties = clientProperties();
        properties.setProperty(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
        properties.setProperty(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        properties.setProperty(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, "false");
        // Or a reader that comes before the job would create the snapshots topic, and without compaction.
        properties.setProperty(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, "false");
        return properties;
    }

    /** For an admin client that soon gives up on a broker which is away. */
    public Properties adminProperties() {
        Properties properties = clientProperties();
        properties.setProperty(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, Long.toString(ANSWER.toMillis()));
        properties.setProperty(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, Long.toString(ANSWER.toMillis()));
        return properties;
    }

    /**
     * Throws an {@link InputException} unless the cluster answers and has these topics. Where the cluster creates
     * topics on first use, the missing ones are created now, with a notice.
     */
    public void requireTopics(List<String> topics, Consumer<String> notices) throws InterruptedException {
        KafkaNeeds needs = new KafkaNeeds(this);
        topics.forEach(needs::describe);
        needs.require(notices);
    }

    /**
     * As {@link #requireTopics}, but a missing topic is created with compaction. Kept for programs written against
     * 0.1.0.
     */
    public void requireCompactedTopic(String topic, Consumer<String> notices) throws InterruptedException {
        new KafkaNeeds(this).describe(topic).compactedIfNew(topic).require(notices);
    }
}
