package dev.wayside.job.kafka;

import dev.wayside.connectors.kafka.RawMessage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.apache.flink.api.common.eventtime.Watermark;
import org.apache.flink.api.connector.source.ReaderOutput;
import org.apache.flink.api.connector.source.SourceEvent;
import org.apache.flink.api.connector.source.SourceReader;
import org.apache.flink.connector.kafka.source.split.KafkaPartitionSplit;
import org.apache.flink.core.io.InputStatus;
import org.jspecify.annotations.Nullable;

/**
 * Flink's Kafka reader, which also emits the times that a {@link CatchUpProbe} reports, as watermarks.
 *
 * <p>A checkpoint brings back the partitions of inputs that have since been dropped, and the connector would read on.
 * They are set aside here, and kept in the state, so that an input which is added again goes on where it was.
 */
final class CatchUpReader implements SourceReader<RawMessage, KafkaPartitionSplit> {
    private static final long CLOSE_MILLIS = 5000;

    private final SourceReader<RawMessage, KafkaPartitionSplit> kafka;
    private final ReadOffsets offsets;
    private final List<String> topics;
    private final List<KafkaPartitionSplit> dropped = new ArrayList<>();
    private final Properties properties;
    private final GroupOffsets group = new GroupOffsets();
    private final Thread probe;
    private final Queue<Long> times = new ConcurrentLinkedQueue<>();
    private volatile CompletableFuture<Void> reported = new CompletableFuture<>();
    private volatile @Nullable Throwable probeFailure;

    CatchUpReader(
            SourceReader<RawMessage, KafkaPartitionSplit> kafka,
            ReadOffsets offsets,
            Properties properties,
            List<String> topics) {
        this.kafka = kafka;
        this.topics = topics;
        this.properties = properties;
        this.offsets = offsets;
        probe = new Thread(new CatchUpProbe(properties, offsets, this::report), "wayside-catch-up-probe");
        probe.setDaemon(true);
        probe.setUncaughtExceptionHandler((thread, failure) -> {
            probeFailure = failure;
            reported.complete(null);
        });
    }

    private void report(long time) {
        times.add(time);
        reported.complete(null);
    }

    @Override
    public void start() {
        kafka.start();
        probe.start();
    }

    @Override
    public InputStatus pollNext(ReaderOutput<RawMessage> output) throws Exception {
        if (reported.isDone()) {
            // Replaced before the queue is read, so that no report is missed.
            reported = new CompletableFuture<>();
            if (probeFailure != null) {
                throw new IOException("cannot tell whether the job has caught up", probeFailure);
            }
            for (Long time = times.poll(); time != null; time = times.poll()) {
                output.emitWatermark(new Watermark(time));
            }
        }
        return kafka.pollNext(output);
    }

    @Override
    public CompletableFuture<Void> isAvailable() {
        return CompletableFuture.anyOf(kafka.isAvailable(), reported).thenRun(() -> {});
    }

    @Override
    public void addSplits(List<KafkaPartitionSplit> splits) {
        List<KafkaPartitionSplit> wanted = new ArrayList<>();
        splits.forEach(split -> (topics.contains(split.getTopic()) ? wanted : dropped).add(split));
        wanted.forEach(split -> offsets.skipTo(split.getTopicPartition(), split.getStartingOffset()));
        kafka.addSplits(wanted);
    }

    @Override
    public List<KafkaPartitionSplit> snapshotState(long checkpoint) {
        List<KafkaPartitionSplit> read = kafka.snapshotState(checkpoint);
        group.noteSnapshot(checkpoint, read);
        return Stream.concat(read.stream(), dropped.stream()).toList();
    }

    @Override
    public void notifyCheckpointComplete(long checkpoint) throws Exception {
        kafka.notifyCheckpointComplete(checkpoint);
        group.noteComplete(checkpoint);
    }

    @Override
    public void notifyNoMoreSplits() {
        kafka.notifyNoMoreSplits();
    }

    @Override
    public void handleSourceEvents(SourceEvent event) {
        kafka.handleSourceEvents(event);
    }

    @Override
    public void close() throws Exception {
        probe.interrupt();
        kafka.close();
        group.commit(properties);
        probe.join(CLOSE_MILLIS);
    }
}
