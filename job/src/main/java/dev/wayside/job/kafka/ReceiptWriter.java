package dev.wayside.job.kafka;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.apache.flink.api.connector.sink2.WriterInitContext;
import org.apache.flink.connector.kafka.sink.KafkaCommittable;
import org.apache.flink.connector.kafka.sink.KafkaSink;
import org.apache.flink.connector.kafka.sink.KafkaWriterState;
import org.apache.flink.connector.kafka.sink.TwoPhaseCommittingStatefulSink.PrecommittingStatefulSinkWriter;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;

/** The connector's writer, whose transactions each get a {@link Receipt}. */
final class ReceiptWriter<T> implements PrecommittingStatefulSinkWriter<T, KafkaWriterState, KafkaCommittable> {
    private final PrecommittingStatefulSinkWriter<T, KafkaWriterState, KafkaCommittable> connector;
    private final AtomicReference<RecordMetadata> lastStored;

    private ReceiptWriter(
            PrecommittingStatefulSinkWriter<T, KafkaWriterState, KafkaCommittable> connector,
            AtomicReference<RecordMetadata> lastStored) {
        this.connector = connector;
        this.lastStored = lastStored;
    }

    static <T> ReceiptWriter<T> open(KafkaSink<T> sink, WriterInitContext context, Collection<KafkaWriterState> state) {
        AtomicReference<RecordMetadata> lastStored = new AtomicReference<>();
        ReceiptWriter<T> writer =
                new ReceiptWriter<>(sink.restoreWriter(telling(lastStored::lazySet, context), state), lastStored);
        closeAdminClientOf(writer.connector);
        return writer;
    }

    /** The same context, but for a consumer of the broker's answers, which the connector takes only from there. */
    private static WriterInitContext telling(Consumer<RecordMetadata> stored, WriterInitContext context) {
        return (WriterInitContext) Proxy.newProxyInstance(
                ReceiptWriter.class.getClassLoader(),
                new Class<?>[] {WriterInitContext.class},
                (proxy, method, arguments) -> method.getName().equals("metadataConsumer")
                        ? Optional.of(stored)
                        : method.invoke(context, arguments));
    }

    /**
     * The transactional writer of connector 5.0.0 makes an admin client as it opens, never uses it again, and never
     * closes it. Its thread would outlive each attempt.
     */
    private static void closeAdminClientOf(Object writer) {
        for (Field field : writer.getClass().getDeclaredFields()) {
            if (Admin.class.isAssignableFrom(field.getType())) {
                try {
                    field.setAccessible(true);
                    if (field.get(writer) instanceof Admin admin) {
                        admin.close(Duration.ZERO);
                        field.set(writer, null);
                    }
                } catch (IllegalAccessException e) {
                    throw new LinkageError("cannot close the connector's admin client", e);
                }
            }
        }
    }

    @Override
    public void write(T element, Context context) throws IOException, InterruptedException {
        connector.write(element, context);
    }

    @Override
    public void flush(boolean endOfInput) throws IOException, InterruptedException {
        connector.flush(endOfInput);
    }

    /**
     * Flink has just flushed, and only a transaction with records is handed on, so the last answer is one of its own.
     */
    @Override
    public Collection<KafkaCommittable> prepareCommit() throws IOException, InterruptedException {
        return connector.prepareCommit().stream().map(this::withReceipt).toList();
    }

    private KafkaCommittable withReceipt(KafkaCommittable transaction) {
        RecordMetadata stored = Objects.requireNonNull(lastStored.get());
        return new ReceiptedTransaction(
                transaction, new Receipt(new TopicPartition(stored.topic(), stored.partition()), stored.offset()));
    }

    @Override
    public List<KafkaWriterState> snapshotState(long checkpoint) throws IOException {
        return connector.snapshotState(checkpoint);
    }

    @Override
    public void close() throws Exception {
        connector.close();
    }
}
