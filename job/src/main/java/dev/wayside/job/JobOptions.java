package dev.wayside.job;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.ReadOptions;
import dev.wayside.connectors.kafka.Topics;
import dev.wayside.connectors.labels.LabelSource;
import dev.wayside.connectors.roads.RoadSource;
import dev.wayside.job.kafka.Delivery;
import dev.wayside.model.engine.Options;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the job, the same for the job jar and for {@code wayside run}. */
public final class JobOptions {
    @Option(
            names = "--config",
            paramLabel = "FILE",
            parameterConsumer = ConfigFile.Loader.class,
            description =
                    "Options as lines of 'name = value', and Kafka properties as 'kafka.name = value'. Flags win.")
    private @Nullable ConfigFile config;

    @Mixin
    private KafkaOptions kafka = new KafkaOptions();

    @Mixin
    private LabelOptions labels = new LabelOptions();

    @Option(names = "--encoding", paramLabel = "NAME", description = "The label file's encoding (default: detected).")
    private @Nullable String encoding;

    @Option(names = "--strict", description = "Refuse a label file that has a bad label.")
    private boolean strict;

    @Mixin
    private RoadOptions roads = new RoadOptions();

    @Mixin
    private EngineOptions engine = new EngineOptions();

    @Option(
            names = "--input-topic",
            paramLabel = "NAME",
            description = "Fixes, routes, views, pins and ends of trips (default: ${DEFAULT-VALUE}).")
    private String inputTopic = Topics.INPUT;

    @Mixin
    private FormatOptions formats = new FormatOptions();

    @Option(
            names = "--activity-topic",
            paramLabel = "NAME",
            description = "Camera arcs and label events (default: ${DEFAULT-VALUE}).")
    private String activityTopic = Topics.ACTIVITY;

    @Option(
            names = "--rejects-topic",
            paramLabel = "NAME",
            description = "Unusable input, with the cause (default: ${DEFAULT-VALUE}).")
    private String rejectsTopic = Topics.REJECTS;

    @Option(
            names = "--snapshots-topic",
            paramLabel = "NAME",
            description =
                    "Each open trip's recent state, for clients that join mid-trip; or none (default: ${DEFAULT-VALUE}).")
    private String snapshotsTopic = Topics.SNAPSHOTS;

    @Option(
            names = "--intervals-topic",
            paramLabel = "NAME",
            arity = "0..1",
            fallbackValue = Topics.INTERVALS,
            description = "Also write presence and conflict intervals, to ${FALLBACK-VALUE} unless a name is given.")
    private @Nullable String intervalsTopic;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description =
                    "The job's name, consumer group and transaction prefix. Jobs that share a Kafka cluster need different names (default: ${DEFAULT-VALUE}).")
    private String name = "wayside";

    @Option(
            names = "--trip-timeout",
            paramLabel = "D",
            converter = DurationConverter.class,
            description = "End the trip of a vehicle that sends nothing for this long (default: 5m).")
    private Duration silence = Timeouts.DEFAULT.silence();

    @Option(
            names = "--vehicle-memory",
            paramLabel = "D",
            converter = DurationConverter.class,
            description = "Forget a quiet vehicle's last time, route and view after this long (default: 1d).")
    private Duration memory = Timeouts.DEFAULT.memory();

    @Option(
            names = "--checkpoint-interval",
            paramLabel = "D",
            converter = DurationConverter.class,
            description = "Time between checkpoints, at each of which records are committed (default: 1s).")
    private Duration checkpointInterval = Duration.ofSeconds(1);

    @Option(
            names = "--delivery",
            paramLabel = "MODE",
            description =
                    "exactly-once (default), or at-least-once, whose records do not wait for a checkpoint but may repeat after a failure.")
    private Delivery delivery = Delivery.EXACTLY_ONCE;

    @Option(
            names = "--parallelism",
            paramLabel = "N",
            description = "Parallel subtasks (default: the cluster's, or 1 on the embedded Flink).")
    private @Nullable Integer parallelism;

    /** Throws an {@link InputException} if a value is out of range. */
    public KafkaJob toJob() {
        Topics topics = new Topics(
                inputTopic,
                activityTopic,
                rejectsTopic,
                snapshotsTopic.equals("none") ? null : snapshotsTopic,
                intervalsTopic);
        return new KafkaJob(
                name,
                kafka.toBroker(config == null ? Map.of() : config.kafkaProperties()),
                topics,
                formats.toFormats(inputTopic),
                new Timeouts(silence, memory),
                checkpointInterval,
                delivery);
    }

    public int parallelismOr(int fallback) {
        if (parallelism != null && (parallelism < 1 || parallelism > LabelPipeline.KEY_GROUPS)) {
            throw new InputException("Invalid option: --parallelism must be between 1 and " + LabelPipeline.KEY_GROUPS);
        }
        return parallelism == null ? fallback : parallelism;
    }

    public LabelSource labels() {
        return labels.toSource(ReadOptions.ofText(encoding, strict), engine.isNavigationPreset());
    }

    /** Null for no roads. */
    public @Nullable RoadSource roads() {
        return roads.toSource(labels(), engine.isNavigationPreset());
    }

    public Options engineOptions() {
        return engine.toOptions();
    }
}
