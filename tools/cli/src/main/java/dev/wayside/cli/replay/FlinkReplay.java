package dev.wayside.cli.replay;

import dev.wayside.cli.terminal.Progress;
import dev.wayside.cli.terminal.StopSignal;
import dev.wayside.connectors.OperationFailedException;
import dev.wayside.connectors.Reject;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.embedded.EmbeddedFlink;
import dev.wayside.embedded.RunningJob;
import dev.wayside.job.LabelPipeline;
import dev.wayside.job.SharedEngine;
import dev.wayside.job.Timeouts;
import dev.wayside.job.types.JobTypes;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.roads.RoadGraph;
import dev.wayside.model.smoothing.RejectCause;
import dev.wayside.model.smoothing.Rejection;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.flink.api.common.functions.FlatMapFunction;
import org.apache.flink.api.connector.sink2.Sink;
import org.apache.flink.api.connector.sink2.SinkWriter;
import org.apache.flink.api.connector.sink2.WriterInitContext;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.Collector;

/**
 * Runs recorded messages through the job's operators on an embedded Flink. One subtask does all vehicles, so the
 * records come in the very order in which the direct engine gives them.
 */
final class FlinkReplay implements ReplayEngine {
    private static final int QUEUE_SIZE = 4096;

    /** Flink serializes its functions, so they find their replay by its id. */
    private static final Map<UUID, Channels> RUNNING = new ConcurrentHashMap<>();

    private record Channels(Iterable<VehicleMessage> input, Progress progress, BlockingQueue<Object> output) {}

    private final LabelIndex labels;
    private final RoadGraph roads;
    private final Options options;

    FlinkReplay(LabelIndex labels, RoadGraph roads, Options options) {
        this.labels = labels;
        this.roads = roads;
        this.options = options;
    }

    @Override
    public void replay(
            Iterable<VehicleMessage> drives,
            Consumer<TripRecord> records,
            Consumer<Rejection> rejections,
            Progress progress) {
        UUID id = UUID.randomUUID();
        BlockingQueue<Object> output = new ArrayBlockingQueue<>(QUEUE_SIZE);
        RUNNING.put(id, new Channels(drives, progress, output));
        try (SharedEngine engine = SharedEngine.inThisJvm(labels, roads, options);
                StopSignal stop = StopSignal.listen();
                EmbeddedFlink flink = EmbeddedFlink.start(1);
                RunningJob job = flink.submit("replay", new Configuration(), env -> build(env, id, engine))) {
            while (!job.hasEnded() || !output.isEmpty()) {
                stop.throwIfRequested();
                Object next = output.poll(50, TimeUnit.MILLISECONDS);
                if (next instanceof TripRecord record) {
                    records.accept(record);
                } else if (next instanceof Reject reject) {
                    RejectCause cause = RejectCause.valueOf(reject.cause().toUpperCase(Locale.ROOT));
                    rejections.accept(new Rejection(cause, reject.detail(), reject.origin()));
                }
            }
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new OperationFailedException("the embedded Flink failed: " + e, e);
        } finally {
            RUNNING.remove(id);
        }
    }

    private static void build(StreamExecutionEnvironment env, UUID id, SharedEngine engine) {
        DataStream<VehicleMessage> messages =
                env.fromSequence(0, 0).flatMap(new Feed(id), JobTypes.MESSAGE).name("drives");
        LabelPipeline pipeline = LabelPipeline.of(messages, engine, Timeouts.DEFAULT);
        pipeline.records().sinkTo(new HandBack<>(id)).name("records");
        pipeline.rejects().sinkTo(new HandBack<>(id)).name("rejects");
    }

    private static Channels withId(UUID id) {
        return Objects.requireNonNull(RUNNING.get(id), "the replay has ended");
    }

    /** A replay takes no checkpoints, so one element may stand for the whole input. */
    private record Feed(UUID id) implements FlatMapFunction<Long, VehicleMessage> {
        @Override
        public void flatMap(Long start, Collector<VehicleMessage> out) {
            Channels channels = withId(id);
            for (VehicleMessage next : channels.input()) {
                out.collect(next);
                if (next.message() instanceof Message.Position) {
                    channels.progress().advance(1);
                }
            }
        }
    }

    private record HandBack<T>(UUID id) implements Sink<T>, SinkWriter<T> {
        @Override
        public SinkWriter<T> createWriter(WriterInitContext context) {
            return this;
        }

        @Override
        public void write(T element, SinkWriter.Context context) throws InterruptedException {
            withId(id).output().put(element);
        }

        @Override
        public void flush(boolean endOfInput) {}

        @Override
        public void close() {}
    }
}
