package dev.wayside.job.kafka;

import dev.wayside.connectors.kafka.Broker;
import dev.wayside.connectors.kafka.KafkaNeeds;
import dev.wayside.connectors.kafka.RawMessage;
import dev.wayside.job.types.JobTypes;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.connector.source.Boundedness;
import org.apache.flink.api.connector.source.Source;
import org.apache.flink.api.connector.source.SourceReader;
import org.apache.flink.api.connector.source.SourceReaderContext;
import org.apache.flink.api.connector.source.SplitEnumerator;
import org.apache.flink.api.connector.source.SplitEnumeratorContext;
import org.apache.flink.connector.kafka.source.KafkaSource;
import org.apache.flink.connector.kafka.source.KafkaSourceOptions;
import org.apache.flink.connector.kafka.source.enumerator.KafkaSourceEnumState;
import org.apache.flink.connector.kafka.source.enumerator.initializer.OffsetsInitializer;
import org.apache.flink.connector.kafka.source.reader.deserializer.KafkaRecordDeserializationSchema;
import org.apache.flink.connector.kafka.source.split.KafkaPartitionSplit;
import org.apache.flink.core.io.SimpleVersionedSerializer;
import org.apache.flink.util.Collector;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetResetStrategy;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;

/**
 * Flink's Kafka source, with a watermark of its own: the wall-clock time up to which all input has been read. It
 * advances on an idle topic, trails under lag, and stands while the broker is away.
 *
 * <p>Without a checkpoint, reading starts where the consumer group left off, or else at the earliest message.
 *
 * @param activity the topic whose records the job's state continues
 * @param needs what the job cannot go on without
 * @param freshStart done on the JobManager if there is no checkpoint, before any message is read
 */
public record InputSource(
        Broker broker, List<String> topics, String activity, String group, KafkaNeeds needs, FreshStart freshStart)
        implements Source<RawMessage, KafkaPartitionSplit, KafkaSourceEnumState> {
    private static final Duration DISCOVERY_INTERVAL = Duration.ofSeconds(15);

    /** It may be cut short by a failure, and is then done again. */
    public interface FreshStart extends Serializable {
        void prepare() throws IOException, InterruptedException;
    }

    @Override
    public SourceReader<RawMessage, KafkaPartitionSplit> createReader(SourceReaderContext context) throws Exception {
        ReadOffsets offsets = new ReadOffsets();
        return new CatchUpReader(kafka(offsets).createReader(context), offsets, properties(), topics);
    }

    @Override
    public SplitEnumerator<KafkaPartitionSplit, KafkaSourceEnumState> createEnumerator(
            SplitEnumeratorContext<KafkaPartitionSplit> context) {
        return kafka().createEnumerator(context);
    }

    @Override
    public SplitEnumerator<KafkaPartitionSplit, KafkaSourceEnumState> restoreEnumerator(
            SplitEnumeratorContext<KafkaPartitionSplit> context, KafkaSourceEnumState state) throws IOException {
        return kafka().restoreEnumerator(context, state);
    }

    @Override
    public SimpleVersionedSerializer<KafkaPartitionSplit> getSplitSerializer() {
        return kafka().getSplitSerializer();
    }

    @Override
    public SimpleVersionedSerializer<KafkaSourceEnumState> getEnumeratorCheckpointSerializer() {
        return kafka().getEnumeratorCheckpointSerializer();
    }

    @Override
    public Boundedness getBoundedness() {
        return Boundedness.CONTINUOUS_UNBOUNDED;
    }

    private KafkaSource<RawMessage> kafka() {
        return kafka(new ReadOffsets());
    }

    private KafkaSource<RawMessage> kafka(ReadOffsets offsets) {
        return KafkaSource.<RawMessage>builder()
                .setProperties(properties())
                .setProperty("commit.offsets.on.checkpoint", "true")
                .setKafkaSubscriber(new WatchfulSubscriber(topics, activity, needs))
                .setStartingOffsets(new FirstOffsets(freshStart))
                .setDeserializer(new NotingDeserializer(offsets))
                .build();
    }

    private Properties properties() {
        Properties properties = broker.consumerProperties();
        properties.setProperty(ConsumerConfig.GROUP_ID_CONFIG, group);
        properties.putIfAbsent(
                KafkaSourceOptions.PARTITION_DISCOVERY_INTERVAL_MS.key(), Long.toString(DISCOVERY_INTERVAL.toMillis()));
        return properties;
    }

    /**
     * The connector asks for these only if no checkpoint has any, off its main thread, and reads nothing until then.
     */
    @SuppressWarnings("deprecation") // The connector takes only the deprecated enum.
    private record FirstOffsets(FreshStart freshStart) implements OffsetsInitializer {
        @Override
        public Map<TopicPartition, Long> getPartitionOffsets(
                Collection<TopicPartition> partitions, PartitionOffsetsRetriever retriever) {
            try {
                freshStart.prepare();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (InterruptedException e) {
                throw new InterruptException(e);
            }
            // This form looks the group's offsets up now, so that the reader can tell if retention has passed them.
            return OffsetsInitializer.offsets(Map.of(), getAutoOffsetResetStrategy())
                    .getPartitionOffsets(partitions, retriever);
        }

        @Override
        public OffsetResetStrategy getAutoOffsetResetStrategy() {
            return OffsetResetStrategy.EARLIEST;
        }
    }

    /** Made where it is used, and so never serialized. */
    private record NotingDeserializer(ReadOffsets offsets) implements KafkaRecordDeserializationSchema<RawMessage> {
        @Override
        public void deserialize(ConsumerRecord<byte[], byte[]> record, Collector<RawMessage> out) {
            out.collect(RawMessage.of(record));
            offsets.emitted(new TopicPartition(record.topic(), record.partition()), record.offset());
        }

        @Override
        public TypeInformation<RawMessage> getProducedType() {
            return JobTypes.RAW_MESSAGE;
        }
    }
}
