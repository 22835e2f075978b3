package dev.wayside.testbed.speed;

import dev.wayside.connectors.kafka.Broker;
import dev.wayside.connectors.kafka.Publisher;
import dev.wayside.connectors.kafka.Topics;
import dev.wayside.connectors.wire.WireFormats;
import dev.wayside.embedded.EmbeddedBroker;
import dev.wayside.embedded.EmbeddedFlink;
import dev.wayside.embedded.RunningJob;
import dev.wayside.job.KafkaJob;
import dev.wayside.job.SharedEngine;
import dev.wayside.job.Timeouts;
import dev.wayside.job.kafka.Delivery;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.View;
import dev.wayside.research.simulate.Town;
import dev.wayside.testbed.speed.LatencyProbe.Latency;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.StateBackendOptions;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.jspecify.annotations.Nullable;

/** The job beside an {@link IdleJob}. The broker, Flink, the producer and the consumer share this JVM and its cores. */
final class KafkaRows {
    private static final int PARALLELISM = 2;
    private static final double LATENCY_SECONDS = 15;

    private static final int STEADY_UNTIL = Workload.SECONDS - 5;
    private static final double LIGHT_RATE = 600;
    /** On two cores the compiler needs about this long for the job, the broker and Flink. */
    private static final int WARM_UP_RUNS = 3;

    private static final String BACKLOG = "backlog";

    private final Workload workload;
    private final Broker broker;
    private int runs;

    private interface Measurement<T> {
        T of(KafkaJob job, RunningJob running) throws Exception;
    }

    private KafkaRows(Workload workload, Broker broker) {
        this.workload = workload;
        this.broker = broker;
    }

    /** Returns the job's fixes a second. */
    static double measure(Workload workload, boolean withLatency, Table table) throws Exception {
        try (EmbeddedBroker kafka = EmbeddedBroker.start()) {
            KafkaRows rows = new KafkaRows(workload, kafka.broker());
            rows.fillBacklog();
            // Each job is measured right after a run of its own, since the other one undoes much of what the JIT has
            // compiled.
            for (int i = 0; i < WARM_UP_RUNS; i++) {
                rows.throughput(false, "hashmap");
            }
            double heap = rows.throughput(false, "hashmap");
            List<Delivery> deliveries = withLatency ? List.of(Delivery.values()) : List.of();
            Map<Delivery, Double> real = rows.warmLatencies(false, deliveries, heap / 2);
            double rocks = rows.throughput(false, "rocksdb");
            rows.throughput(true, "hashmap");
            double idle = rows.throughput(true, "hashmap");
            Map<Delivery, Double> floor = rows.warmLatencies(true, deliveries, heap / 2);

            double records =
                    (double) (workload.recordsAfter(STEADY_UNTIL) - workload.recordsAfter(Workload.STEADY_FROM))
                            / workload.vehicles
                            / (STEADY_UNTIL - Workload.STEADY_FROM);
            table.row(
                    "Kafka to Kafka, exactly once",
                    "%.2f of no work: %,.0f fixes/s against %,.0f, at %.1f records a fix",
                    heap / idle,
                    heap,
                    idle,
                    records);
            table.row("The same on RocksDB", "%.2f of heap: %,.0f fixes/s", rocks / heap, rocks);
            real.forEach((delivery, p99) -> {
                double least = Objects.requireNonNull(floor.get(delivery));
                table.row(
                        "Latency at half that load, warm, " + delivery,
                        "%.2f times no work: p99 %,.0f ms against %,.0f",
                        p99 / least,
                        p99,
                        least);
            });
            return heap;
        }
    }

    /** From the first fix on. Only in a fresh JVM is that cold. */
    static Latency fromTheStart(Workload workload, Delivery delivery, double rate) throws Exception {
        try (EmbeddedBroker kafka = EmbeddedBroker.start()) {
            return new KafkaRows(workload, kafka.broker()).latency(false, delivery, rate, 0);
        }
    }

    /** What a driver feels. The fleet is small enough for its drives to be sent in a few times real time. */
    static void lightLoad(Town town, Table table) throws Exception {
        Options leading = Options.builder()
                .view(View.builder().lead(Duration.ofSeconds(2)).build())
                .build();
        Workload fleet = new Workload(town, leading, Workload.VARIANTS);
        try (EmbeddedBroker kafka = EmbeddedBroker.start()) {
            Latency latency = new KafkaRows(fleet, kafka.broker())
                    .latency(false, Delivery.AT_LEAST_ONCE, LIGHT_RATE, Workload.STEADY_FROM);
            table.row(
                    "From a fix to its arc at a client, with lead, at least once",
                    "median %,.0f ms and p99 %,.0f, at %,.0f fixes/s",
                    latency.median(),
                    latency.p99(),
                    LIGHT_RATE);
        }
    }

    private Map<Delivery, Double> warmLatencies(boolean idle, List<Delivery> deliveries, double rate) throws Exception {
        Map<Delivery, Double> p99 = new EnumMap<>(Delivery.class);
        for (Delivery delivery : deliveries) {
            p99.put(
                    delivery,
                    latency(idle, delivery, rate, Workload.STEADY_FROM).p99());
        }
        return p99;
    }

    private Latency latency(boolean idle, Delivery delivery, double rate, int firstCounted) throws Exception {
        return run(
                idle,
                "hashmap",
                delivery,
                null,
                (job, running) ->
                        new LatencyProbe(workload, job, rate, firstCounted, LATENCY_SECONDS).measure(running));
    }

    private void fillBacklog() throws IOException, InterruptedException {
        broker.requireTopics(List.of(BACKLOG), notice -> {});
        try (Publisher publisher = new Publisher(broker, BACKLOG)) {
            for (int second = 0; second < Workload.SECONDS; second++) {
                for (int vehicle = 0; vehicle < workload.vehicles; vehicle++) {
                    publisher.send(workload.message(vehicle, second));
                }
            }
            publisher.flush();
        }
    }

    /** Fixes a second, from how fast the activity topic grows while the job works off the backlog. */
    private double throughput(boolean idle, String backend) throws Exception {
        return run(idle, backend, Delivery.EXACTLY_ONCE, BACKLOG, (job, running) -> {
            long first = workload.recordsAfter(Workload.STEADY_FROM);
            long last = workload.recordsAfter(STEADY_UNTIL);
            double fixesPerRecord =
                    (double) workload.vehicles * (STEADY_UNTIL - Workload.STEADY_FROM) / (double) (last - first);
            try (KafkaConsumer<byte[], byte[]> offsets = new KafkaConsumer<>(
                    broker.clientProperties(), new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
                long from = awaitRecords(first, offsets, job, running);
                long began = System.nanoTime();
                long to = awaitRecords(last, offsets, job, running);
                return (double) (to - from) * fixesPerRecord / ((double) (System.nanoTime() - began) / 1e9);
            }
        });
    }

    private static long awaitRecords(long wanted, KafkaConsumer<?, ?> offsets, KafkaJob job, RunningJob running)
            throws InterruptedException {
        List<TopicPartition> partitions = offsets.partitionsFor(job.topics().activity()).stream()
                .map(info -> new TopicPartition(info.topic(), info.partition()))
                .toList();
        for (int polls = 0; ; polls++) {
            long written = offsets.endOffsets(partitions).values().stream()
                    .mapToLong(Long::longValue)
                    .sum();
            if (written >= wanted) {
                return written;
            } else if (polls % 40 == 0) {
                requireHealthy(running);
            }
            Thread.sleep(50);
        }
    }

    static void requireHealthy(RunningJob running) {
        if (running.hasEnded()) {
            throw new IllegalStateException("the job has ended");
        }
        running.newFailure().ifPresent(failure -> {
            throw new IllegalStateException("the job failed: " + failure);
        });
    }

    private <T> T run(
            boolean idle, String backend, Delivery delivery, @Nullable String input, Measurement<T> measurement)
            throws Exception {
        String name = "run-" + ++runs;
        Topics topics = new Topics(
                input != null ? input : name + ".in", name + ".activity", name + ".rejects", name + ".snapshots", null);
        KafkaJob job = new KafkaJob(
                name,
                broker,
                topics,
                WireFormats.avro(topics.input()),
                Timeouts.DEFAULT,
                Duration.ofSeconds(1),
                delivery);
        job.requireServices(notice -> {});
        Configuration settings = new Configuration()
                .set(StateBackendOptions.STATE_BACKEND, backend)
                .set(CheckpointingOptions.INCREMENTAL_CHECKPOINTS, true);
        try (SharedEngine engine = SharedEngine.inThisJvm(workload.labels, workload.options);
                EmbeddedFlink flink = EmbeddedFlink.start(PARALLELISM);
                RunningJob running = flink.submit(name, settings, env -> {
                    if (idle) {
                        IdleJob.addTo(env, job, workload);
                    } else {
                        job.addTo(env, engine);
                    }
                })) {
            return measurement.of(job, running);
        }
    }
}
