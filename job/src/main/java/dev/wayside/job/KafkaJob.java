package dev.wayside.job;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.avro.ActivityAvro;
import dev.wayside.connectors.avro.IntervalAvro;
import dev.wayside.connectors.avro.RecordTypes;
import dev.wayside.connectors.avro.RejectAvro;
import dev.wayside.connectors.avro.SnapshotAvro;
import dev.wayside.connectors.kafka.Broker;
import dev.wayside.connectors.kafka.KafkaNeeds;
import dev.wayside.connectors.kafka.Topics;
import dev.wayside.connectors.wire.WireEncoder;
import dev.wayside.connectors.wire.WireFormats;
import dev.wayside.job.kafka.Delivery;
import dev.wayside.job.kafka.InputSource;
import dev.wayside.job.kafka.Outgoing;
import dev.wayside.job.kafka.OutputSink;
import dev.wayside.job.kafka.Transactions;
import dev.wayside.job.types.JobTypes;
import dev.wayside.model.engine.TripRecord;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.ExternalizedCheckpointRetention;
import org.apache.flink.configuration.ReadableConfig;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.function.SerializableFunction;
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
        Delivery delivery)
        implements Serializable {
    private static final Duration MIN_CHECKPOINT_INTERVAL = Duration.ofMillis(10);

    public KafkaJob {
        if (topics.outputs().stream().anyMatch(formats.inputs()::containsKey)) {
            throw new InputException("Invalid option: --input names a topic that the job writes");
        }
        Duration longest = Transactions.timeout(broker).dividedBy(3);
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

    /**
     * Throws an {@link InputException} unless Kafka has the topics and grants the rights, and any schema registry
     * answers.
     */
    public void requireServices(Consumer<String> notices) throws InterruptedException {
        if (formats.registry() != null) {
            formats.registry().requireAnswer();
        }
        needs().require(notices);
        if (delivery == Delivery.AT_LEAST_ONCE) {
            KafkaNeeds closing = new KafkaNeeds(broker).read(topics.activity());
            Optional.ofNullable(topics.snapshots()).ifPresent(closing::read);
            try {
                closing.require(notices);
            } catch (InputException e) {
                notices.accept("a start without state cannot close the trips that were left open: " + e.getMessage());
            }
        }
    }

    private KafkaNeeds needs() {
        KafkaNeeds needs = new KafkaNeeds(broker).group(name);
        inputTopics().forEach(needs::read);
        for (JobOutput output : JobOutput.values()) {
            String topic = output.topicIn(topics);
            if (topic != null) {
                needs.write(topic);
                if (delivery == Delivery.EXACTLY_ONCE) {
                    // The connector lists a topic's producers to find its open transactions, which takes Read.
                    needs.read(topic).transactions(output.transactionPrefixIn(name), Transactions.timeout(broker));
                }
            }
        }
        return topics.snapshots() == null ? needs : needs.compacted(topics.snapshots());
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
        keepCheckpointOfFailure(env);
        SingleOutputStreamOperator<VehicleMessage> messages = env.fromSource(
                        source(() -> AbandonedTrips.close(this, records)),
                        WatermarkStrategy.noWatermarks(),
                        String.join(", ", inputTopics()),
                        JobTypes.RAW_MESSAGE)
                .uid("input")
                .process(new DecodeFunction(formats, views), JobTypes.MESSAGE)
                .name("decode")
                .uid("decode");
        LabelPipeline pipeline = LabelPipeline.of(messages, engine, timeouts, side);
        addSink(
                JobOutput.SNAPSHOTS,
                pipeline.records().getSideOutput(SideTopics.SNAPSHOTS),
                pair -> new Outgoing(pair.f0, pair.f1, name));
        addSink(
                JobOutput.INTERVALS,
                pipeline.records().getSideOutput(SideTopics.INTERVALS),
                pair -> new Outgoing(pair.f0, pair.f1));
        addSink(
                JobOutput.ACTIVITY,
                pipeline.records(),
                record -> new Outgoing(
                        record.vehicle(),
                        records.encodeRecord(record),
                        record instanceof TripRecord.TripStart ? name : null));
        addSink(
                JobOutput.REJECTS,
                pipeline.rejects().union(messages.getSideOutput(LabelPipeline.REJECTS)),
                reject -> new Outgoing(reject.vehicle(), rejects.encodeReject(reject)));
    }

    public InputSource source(InputSource.FreshStart freshStart) {
        return new InputSource(broker, inputTopics(), topics.activity(), name, needs(), freshStart);
    }

    /** The job ends itself where no restart would help, and by default Flink would then delete its state. */
    private static void keepCheckpointOfFailure(StreamExecutionEnvironment env) {
        ReadableConfig settings = env.getConfiguration();
        if (settings.getOptional(CheckpointingOptions.CHECKPOINTS_DIRECTORY).isPresent()
                && settings.getOptional(CheckpointingOptions.EXTERNALIZED_CHECKPOINT_RETENTION)
                        .isEmpty()) {
            env.getCheckpointConfig()
                    .setExternalizedCheckpointRetention(ExternalizedCheckpointRetention.DELETE_ON_CANCELLATION);
        }
    }

    private @Nullable WireEncoder encoderOf(@Nullable String topic, RecordTypes types) {
        return topic == null ? null : formats.encoder(topic, types);
    }

    private <T> void addSink(JobOutput output, DataStream<T> stream, SerializableFunction<T, Outgoing> encoder) {
        String topic = output.topicIn(topics);
        stream.sinkTo(new OutputSink<>(broker, delivery, topic, output.transactionPrefixIn(name), encoder))
                .name(topic == null ? "no " + output : topic)
                .uid(output.sinkUid());
    }
}
