package dev.wayside.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.client.WaysideClient;
import dev.wayside.connectors.kafka.Broker;
import dev.wayside.connectors.kafka.TopicReader;
import dev.wayside.connectors.kafka.Topics;
import dev.wayside.embedded.EmbeddedBroker;
import dev.wayside.embedded.EmbeddedFlink;
import dev.wayside.embedded.RunningJob;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.smoothing.EndReason;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Callable;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.StateRecoveryOptions;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import picocli.CommandLine;

/** A job on the labels of {@link SmallJob} that is started, as by an operator, with flags and perhaps a savepoint. */
final class OperatedJob implements AutoCloseable {
    /** No checkpoint comes while a test runs, so all output stays in one open transaction. */
    static final String NO_CHECKPOINTS = "--checkpoint-interval=5m";

    static final byte[] NEVER_COMMITTED = {1};

    final Broker broker;
    final String name;
    final Topics topics;
    final Admin admin;
    final EmbeddedFlink flink;
    private final SharedEngine engine = SharedEngine.inThisJvm(SmallJob.LABELS, SmallJob.OPTIONS);

    OperatedJob(EmbeddedBroker kafka, String name) throws Exception {
        this(kafka, name, new Configuration());
    }

    OperatedJob(EmbeddedBroker kafka, String name, Configuration cluster) throws Exception {
        this.broker = kafka.broker();
        this.name = name;
        topics = new Topics(name + ".in", name + ".activity", name + ".rejects", name + ".snapshots", null);
        admin = Admin.create(broker.adminProperties());
        flink = EmbeddedFlink.start(4, cluster);
    }

    RunningJob start(String... flags) throws Exception {
        return restore(null, flags);
    }

    RunningJob restore(Path savepoint, String... flags) throws Exception {
        JobOptions options = optionsOf(flags);
        KafkaJob job = options.toJob();
        job.requireServices(notice -> {});
        // The first checkpoint comes at a random time between the pause and the interval.
        Configuration settings =
                new Configuration().set(CheckpointingOptions.MIN_PAUSE_BETWEEN_CHECKPOINTS, job.checkpointInterval());
        if (savepoint != null) {
            settings.set(StateRecoveryOptions.SAVEPOINT_PATH, savepoint.toUri().toString());
        }
        return submit(job, settings, options.parallelismOr(1));
    }

    RunningJob submit(KafkaJob job, Configuration settings, int parallelism) throws Exception {
        return flink.submit(job.name(), settings, env -> job.addTo(env.setParallelism(parallelism), engine));
    }

    JobOptions optionsOf(String... flags) {
        List<String> all = new ArrayList<>(List.of(
                "--kafka=" + broker.address(),
                "--labels=unused",
                "--name=" + name,
                "--input-topic=" + topics.input(),
                "--activity-topic=" + topics.activity(),
                "--rejects-topic=" + topics.rejects(),
                "--snapshots-topic=" + topics.snapshots(),
                "--checkpoint-interval=100ms"));
        all.addAll(List.of(flags));
        JobOptions options = new JobOptions();
        new CommandLine(options).setOverwrittenOptionsAllowed(true).parseArgs(all.toArray(String[]::new));
        return options;
    }

    void send(List<VehicleMessage> messages) throws IOException {
        SmallJob.send(broker, topics.input(), messages);
    }

    /** Taking the id aborts its open transaction. */
    KafkaProducer<String, byte[]> producerOf(String transactionalId) {
        Properties properties = broker.producerProperties();
        properties.setProperty("transactional.id", transactionalId);
        properties.setProperty("transaction.timeout.ms", "900000");
        var producer = new KafkaProducer<>(properties, new StringSerializer(), new ByteArraySerializer());
        producer.initTransactions();
        return producer;
    }

    WaysideClient client() {
        return WaysideClient.builder(broker)
                .topics(topics.activity(), topics.snapshots())
                .warnings(warning -> {})
                .connect();
    }

    /** The committed records, vehicle by vehicle. */
    List<TripRecord> records() {
        List<byte[]> values = new ArrayList<>();
        try (TopicReader reader = new TopicReader(broker, topics.activity())) {
            reader.readToEnd(message -> values.add(message.origin().bytes()));
        }
        return SmallJob.decode(values).stream()
                .sorted(Comparator.comparing(TripRecord::vehicle))
                .toList();
    }

    List<TripRecord> awaitRecords(int count) throws Exception {
        await(count + " records", () -> records().size() >= count);
        return records();
    }

    List<TripRecord> awaitEnds(int count) throws Exception {
        await(count + " ends of trips", () -> endsIn(records()).size() >= count);
        return records();
    }

    static List<EndReason> endsIn(List<TripRecord> records) {
        return records.stream()
                .filter(TripRecord.TripEnd.class::isInstance)
                .map(end -> ((TripRecord.TripEnd) end).reason())
                .toList();
    }

    /** Until the activity topic has grown to this many offsets, committed or not. */
    void awaitWritten(int offsets) throws Exception {
        Properties properties = broker.consumerProperties();
        properties.setProperty(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_uncommitted");
        try (var consumer = new KafkaConsumer<>(properties, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(topics.activity()).stream()
                    .map(info -> new TopicPartition(info.topic(), info.partition()))
                    .toList();
            await(
                    offsets + " offsets",
                    () -> consumer.endOffsets(partitions).values().stream()
                                    .mapToLong(end -> end)
                                    .sum()
                            >= offsets);
        }
    }

    List<String> transactionalIds() throws Exception {
        return admin.listTransactions().all().get().stream()
                .map(transaction -> transaction.transactionalId())
                .filter(id -> id.startsWith(name + "-"))
                .toList();
    }

    /** Why the job has ended for good. */
    static String failureOf(RunningJob job) throws Exception {
        await("the job fails", () -> catchThrowable(job::hasEnded) != null);
        return catchThrowable(job::hasEnded).getMessage();
    }

    static void await(String event, Callable<Boolean> happened) throws Exception {
        long start = System.nanoTime();
        while (!happened.call()) {
            assertThat(System.nanoTime() - start)
                    .as("waiting until %s", event)
                    .isLessThan(Duration.ofMinutes(2).toNanos());
            Thread.sleep(50);
        }
    }

    @Override
    public void close() throws IOException {
        try (engine;
                flink) {
            admin.close();
        }
    }
}
