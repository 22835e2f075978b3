package dev.wayside.job.kafka;

import dev.wayside.connectors.kafka.Broker;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.apache.flink.api.connector.sink2.Committer;
import org.apache.flink.api.connector.sink2.CommitterInitContext;
import org.apache.flink.api.connector.sink2.WriterInitContext;
import org.apache.flink.connector.base.DeliveryGuarantee;
import org.apache.flink.connector.kafka.lineage.DefaultKafkaDatasetFacet;
import org.apache.flink.connector.kafka.lineage.DefaultKafkaDatasetIdentifier;
import org.apache.flink.connector.kafka.lineage.KafkaDatasetFacet;
import org.apache.flink.connector.kafka.lineage.KafkaDatasetFacetProvider;
import org.apache.flink.connector.kafka.sink.KafkaCommittable;
import org.apache.flink.connector.kafka.sink.KafkaRecordSerializationSchema;
import org.apache.flink.connector.kafka.sink.KafkaSink;
import org.apache.flink.connector.kafka.sink.KafkaSinkBuilder;
import org.apache.flink.connector.kafka.sink.KafkaWriterState;
import org.apache.flink.connector.kafka.sink.TransactionNamingStrategy;
import org.apache.flink.connector.kafka.sink.TwoPhaseCommittingStatefulSink;
import org.apache.flink.connector.kafka.sink.TwoPhaseCommittingStatefulSink.PrecommittingStatefulSinkWriter;
import org.apache.flink.core.io.SimpleVersionedSerializer;
import org.apache.flink.streaming.api.connector.sink2.CommittableMessage;
import org.apache.flink.streaming.api.connector.sink2.SupportsPostCommitTopology;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.util.function.SerializableFunction;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/**
 * Flink's Kafka sink, made safe to restore. The connector does all writing and committing; this adds a {@link Receipt}
 * to each transaction, by which a {@link CheckingCommitter} tells what became of one that the broker has forgotten.
 *
 * <p>Whatever the options are now, a restored checkpoint may hold a transaction that is still to be committed. So the
 * committer is always the transactional one, and an output that is turned off keeps its sink.
 *
 * @param topic null if the output is turned off
 */
public record OutputSink<T>(
        Broker broker,
        Delivery delivery,
        @Nullable String topic,
        String transactionPrefix,
        SerializableFunction<T, Outgoing> encoder)
        implements TwoPhaseCommittingStatefulSink<T, KafkaWriterState, KafkaCommittable>,
                SupportsPostCommitTopology<KafkaCommittable> {

    @Override
    public PrecommittingStatefulSinkWriter<T, KafkaWriterState, KafkaCommittable> createWriter(
            WriterInitContext context) throws IOException {
        return restoreWriter(context, List.of());
    }

    @Override
    public PrecommittingStatefulSinkWriter<T, KafkaWriterState, KafkaCommittable> restoreWriter(
            WriterInitContext context, Collection<KafkaWriterState> state) throws IOException {
        if (topic == null) {
            return new IdleWriter<>();
        }
        // Asked in either mode: while the broker is away this fails, before the connector leaks a client by failing.
        boolean leftOpen = Transactions.anyOpen(broker, transactionPrefix);
        if (leftOpen && delivery == Delivery.AT_LEAST_ONCE) {
            abortLeftOpen(context, state);
        }
        return ReceiptWriter.open(connector(delivery), context, state);
    }

    /** Only a transactional writer does that, as it opens. Until then no consumer gets past those transactions. */
    private void abortLeftOpen(WriterInitContext context, Collection<KafkaWriterState> state) throws IOException {
        try {
            ReceiptWriter.open(connector(Delivery.EXACTLY_ONCE), context, state).close();
        } catch (Exception e) {
            throw new IOException("cannot abort the open transactions on " + topic, e);
        }
    }

    @Override
    public Committer<KafkaCommittable> createCommitter(CommitterInitContext context) {
        return new CheckingCommitter(connector(Delivery.EXACTLY_ONCE).createCommitter(context), broker);
    }

    @Override
    public SimpleVersionedSerializer<KafkaCommittable> getCommittableSerializer() {
        return new StrictSerializer<>(
                new ReceiptedTransaction.Serializer(connector(delivery).getCommittableSerializer()));
    }

    @Override
    public SimpleVersionedSerializer<KafkaWriterState> getWriterStateSerializer() {
        return new StrictSerializer<>(connector(delivery).getWriterStateSerializer());
    }

    @Override
    public void addPostCommitTopology(DataStream<CommittableMessage<KafkaCommittable>> committables) {
        connector(delivery).addPostCommitTopology(committables);
    }

    private KafkaSink<T> connector(Delivery mode) {
        Properties producer = broker.producerProperties();
        if (mode == Delivery.EXACTLY_ONCE) {
            // Fuller batches cost no latency here: nothing shows before the checkpoint, which flushes them.
            producer.putIfAbsent(ProducerConfig.LINGER_MS_CONFIG, "200");
        }
        KafkaSinkBuilder<T> sink = KafkaSink.<T>builder()
                .setKafkaProducerConfig(producer)
                .setRecordSerializer(new Schema<>(String.valueOf(topic), encoder))
                .setTransactionalIdPrefix(transactionPrefix)
                .setProperty(
                        ProducerConfig.TRANSACTION_TIMEOUT_CONFIG,
                        Long.toString(Transactions.timeout(broker).toMillis()));
        if (mode == Delivery.AT_LEAST_ONCE) {
            return sink.setDeliveryGuarantee(DeliveryGuarantee.AT_LEAST_ONCE).build();
        }
        return sink.setDeliveryGuarantee(DeliveryGuarantee.EXACTLY_ONCE)
                // The default takes a new id at each checkpoint, and the broker remembers each for a week.
                .setTransactionNamingStrategy(TransactionNamingStrategy.POOLING)
                .build();
    }

    private record Schema<T>(String topic, SerializableFunction<T, Outgoing> encoder)
            implements KafkaRecordSerializationSchema<T>, KafkaDatasetFacetProvider {
        @Override
        public ProducerRecord<byte[], byte[]> serialize(T element, KafkaSinkContext context, Long timestamp) {
            return encoder.apply(element).to(topic);
        }

        /** Pooling asks for the topic, to find the transactions that an earlier attempt left open. */
        @Override
        public Optional<KafkaDatasetFacet> getKafkaDatasetFacet() {
            return Optional.of(new DefaultKafkaDatasetFacet(DefaultKafkaDatasetIdentifier.ofTopics(List.of(topic))));
        }
    }

    private static final class IdleWriter<T>
            implements PrecommittingStatefulSinkWriter<T, KafkaWriterState, KafkaCommittable> {
        @Override
        public void write(T element, Context context) {
            throw new IllegalStateException("a message for an output that is turned off");
        }

        @Override
        public void flush(boolean endOfInput) {}

        @Override
        public Collection<KafkaCommittable> prepareCommit() {
            return List.of();
        }

        @Override
        public List<KafkaWriterState> snapshotState(long checkpoint) {
            return List.of();
        }

        @Override
        public void close() {}
    }
}
