package dev.wayside.job;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.Reject;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.avro.ActivityAvro;
import dev.wayside.connectors.avro.IntervalAvro;
import dev.wayside.connectors.avro.RecordTypes;
import dev.wayside.connectors.avro.RejectAvro;
import dev.wayside.connectors.avro.SnapshotAvro;
import dev.wayside.connectors.kafka.Broker;
import dev.wayside.connectors.kafka.Topics;
import dev.wayside.connectors.wire.WireEncoder;
import dev.wayside.connectors.wire.WireFormats;
import dev.wayside.job.kafka.Delivery;
import dev.wayside.job.kafka.InputSource;
import dev.wayside.job.kafka.KafkaSinks;
import dev.wayside.job.types.JobTypes;
import dev.wayside.model.engine.TripRecord;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.OutputTag;
import org.jspecify.annotations.Nullable;

/**
 * The whole job: from the input topics through the {@link LabelPipeline} to the activity and rejects topics.
 *
 * @param name the job's name, its consumer group and the prefix of its transactions
 */
public record KafkaJob(
        String name,
        Broker broker,
        Topics topics,
        WireFormats formats,
        Timeouts timeouts,
        Duration checkpointInterval,
        Delivery delivery) {
    private static final Duration MIN_CHECKPOINT_INTERVAL = Duration.ofMillis(10);

    public KafkaJob {
        if (topics.outputs().stream().anyMatch(formats.inputs()::containsKey)) {
            throw new InputException("Invalid option: --input names a topic that the job writes");
        }
        Duration longest = KafkaSinks.transactionTimeout(broker).dividedBy(3);
        if (checkpointInterval.compareTo(MIN_CHECKPOINT_INTERVAL) < 0 || checkpointInterval.compareTo(longest) > 0) {
            throw new InputException(
                    "Invalid option: --checkpoint-interval must be between " + MIN_CHECKPOINT_INTERVAL.toMillis()
                            + "ms and " + longest.toSeconds() + "s, a third of the transaction time-out");
        }
    }

    /** With one input topic, Avro throughout, and exactly once. */
    public KafkaJob(String name, Broker broker, Topics topics, Timeouts timeouts, Duration checkpointInterval) {
        this(
                name,
                broker,
                topics,
                WireFormats.avro(topics.input()),
                timeouts,
                checkpointInterval,
                Delivery.EXACTLY_ONCE);
    }

    public List<String> inputTopics() {
        return List.copyOf(formats.inputs().keySet());
    }

    /** Throws an {@link InputException} unless Kafka has the topics, and the schema registry, if any, answers. */
    public void requireServices(Consumer<String> notices) throws InterruptedException {
        if (formats.registry() != null) {
            formats.registry().requireAnswer();
        }
        List<String> all = new ArrayList<>(inputTopics());
        all.addAll(topics.outputs());
        if (topics.snapshots() != null) {
            broker.requireCompactedTopic(topics.snapshots(), notices);
        }
        broker.requireTopics(all, notices);
    }

    /** Output in Confluent's framing registers its schemas now. */
    public void addTo(StreamExecutionEnvironment env, SharedEngine engine) {
        WireEncoder records = formats.encoder(topics.activity(), ActivityAvro.TYPES);
        WireEncoder rejects = formats.encoder(topics.rejects(), RejectAvro.TYPES);
        SideTopics side = new SideTopics(
                encoderOf(topics.snapshots(), SnapshotAvro.TYPES), encoderOf(topics.intervals(), IntervalAvro.TYPES));
        Optional<String> problem = records.navigationProblem()
                .or(() -> Optional.ofNullable(side.snapshots()).flatMap(WireEncoder::navigationProblem));
        if (problem.isPresent() && engine.needsNavigationTypes()) {
            throw new InputException(problem.get());
        }
        ViewCheck views = new ViewCheck(engine.options(), problem.orElse(null));
        env.enableCheckpointing(checkpointInterval.toMillis());
        SingleOutputStreamOperator<VehicleMessage> messages = env.fromSource(
                        new InputSource(broker, inputTopics(), name),
                        WatermarkStrategy.noWatermarks(),
                        String.join(", ", inputTopics()),
                        JobTypes.RAW_MESSAGE)
                .uid("input")
                .process(new DecodeFunction(formats, views), JobTypes.MESSAGE)
                .name("decode")
                .uid("decode");
        LabelPipeline pipeline = LabelPipeline.of(messages, engine, timeouts, side);
        addSideSink(pipeline, SideTopics.SNAPSHOTS, topics.snapshots());
        addSideSink(pipeline, SideTopics.INTERVALS, topics.intervals());
        pipeline.records()
                .sinkTo(KafkaSinks.of(
                        delivery,
                        broker,
                        topics.activity(),
                        name + "-activity",
                        TripRecord::vehicle,
                        records::encodeRecord))
                .name(topics.activity())
                .uid("activity-sink");
        pipeline.rejects()
                .union(messages.getSideOutput(LabelPipeline.REJECTS))
                .sinkTo(KafkaSinks.of(
                        delivery, broker, topics.rejects(), name + "-rejects", Reject::vehicle, rejects::encodeReject))
                .name(topics.rejects())
                .uid("rejects-sink");
    }

    private @Nullable WireEncoder encoderOf(@Nullable String topic, RecordTypes types) {
        return topic == null ? null : formats.encoder(topic, types);
    }

    private void addSideSink(LabelPipeline pipeline, OutputTag<Tuple2<String, byte[]>> tag, @Nullable String topic) {
        if (topic != null) {
            pipeline.records()
                    .getSideOutput(tag)
                    .sinkTo(KafkaSinks.<Tuple2<String, byte[]>>of(
                            delivery, broker, topic, name + "-" + tag.getId(), pair -> pair.f0, pair -> pair.f1))
                    .name(topic)
                    .uid(tag.getId() + "-sink");
        }
    }
}
