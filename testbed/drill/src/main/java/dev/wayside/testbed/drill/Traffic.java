package dev.wayside.testbed.drill;

import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.kafka.Broker;
import dev.wayside.model.engine.Message;
import dev.wayside.model.smoothing.Origin;
import dev.wayside.research.simulate.Cars;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** A fleet that keeps sending, whatever happens to the job and the broker, and remembers all that it sent. */
final class Traffic implements AutoCloseable {
    private static final long SECOND = 1_000_000;
    private static final long START = Instant.parse("2025-06-01T12:00:00Z").getEpochSecond() * SECOND;

    private record Sent(Input input, Future<RecordMetadata> receipt) {}

    private final Cars fleet;
    private final String topic;
    private final KafkaProducer<String, byte[]> producer;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private final Future<?> ticking;
    private final AtomicBoolean badInputsWanted = new AtomicBoolean();
    private final AtomicInteger sentCount = new AtomicInteger();
    private final AtomicInteger storedCount = new AtomicInteger();
    private final Set<String> silent = ConcurrentHashMap.newKeySet();
    private final Map<TopicPartition, Long> ends = new ConcurrentHashMap<>();

    // Only the clock's thread touches these, until it has ended.
    private final List<Sent> sent = new ArrayList<>();
    private final Set<String> vehicles = new TreeSet<>();
    private long time = START;

    /** @param tick the wall-clock time in which the vehicles drive for a second */
    Traffic(Cars fleet, Duration tick, Broker broker, String topic) {
        this.fleet = fleet;
        this.topic = topic;
        Properties properties = broker.clientProperties();
        properties.setProperty(ProducerConfig.COMPRESSION_TYPE_CONFIG, "lz4");
        properties.setProperty(ProducerConfig.MAX_REQUEST_SIZE_CONFIG, Integer.toString(32 << 20));
        properties.setProperty(ProducerConfig.BUFFER_MEMORY_CONFIG, Integer.toString(128 << 20));
        properties.setProperty(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, "600000");
        // By default it forgets the topic when no broker answers, and then blocks the sender.
        properties.setProperty(CommonClientConfigs.METADATA_RECOVERY_STRATEGY_CONFIG, "none");
        producer = new KafkaProducer<>(properties, new StringSerializer(), new ByteArraySerializer());
        ticking = clock.scheduleWithFixedDelay(this::driveASecond, 0, tick.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** They go out with the next fixes. */
    void addBadInputs() {
        badInputsWanted.set(true);
    }

    /** From now on it sends nothing, not even the end of its trip. */
    void silence(String vehicle) {
        silent.add(vehicle);
    }

    Set<String> silent() {
        return Set.copyOf(silent);
    }

    int sent() throws ExecutionException, InterruptedException {
        if (ticking.isDone()) {
            ticking.get();
        }
        return sentCount.get();
    }

    int stored() {
        return storedCount.get();
    }

    /** For each partition, the offset behind the last message that the broker has confirmed. */
    Map<TopicPartition, Long> ends() {
        return Map.copyOf(ends);
    }

    /** Ends all trips, and returns every input in the order of sending. */
    List<Input.Stored> finish() throws ExecutionException, InterruptedException {
        clock.submit(() -> {
                    ticking.cancel(false);
                    vehicles.forEach(id -> send(new Input.Decodable(new VehicleMessage(id, new Message.EndOfTrip()))));
                })
                .get();
        List<Input.Stored> stored = new ArrayList<>();
        for (Sent one : sent) {
            RecordMetadata at = one.receipt().get();
            stored.add(new Input.Stored(one.input(), Origin.at(topic + "-" + at.partition(), at.offset())));
        }
        return stored;
    }

    private void driveASecond() {
        time += SECOND;
        fleet.dispatch(time);
        for (VehicleMessage message : fleet.messagesUntil(time)) {
            vehicles.add(message.vehicle());
            send(new Input.Decodable(message));
            if (message.message() instanceof Message.Position position && badInputsWanted.getAndSet(false)) {
                BadInputs.after(message.vehicle(), position.fix()).forEach(this::send);
            }
        }
    }

    private void send(Input input) {
        if (input.key() != null && silent.contains(input.key())) {
            return;
        }
        sent.add(new Sent(input, producer.send(new ProducerRecord<>(topic, input.key(), input.value()), (at, error) -> {
            if (error == null) {
                ends.merge(new TopicPartition(topic, at.partition()), at.offset() + 1, Math::max);
                storedCount.incrementAndGet();
            }
        })));
        sentCount.incrementAndGet();
    }

    @Override
    public void close() {
        clock.shutdownNow();
        producer.close(Duration.ZERO);
    }
}
