package dev.wayside.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.avro.ActivityAvro;
import dev.wayside.connectors.avro.BadMessageException;
import dev.wayside.connectors.kafka.Broker;
import dev.wayside.connectors.kafka.Publisher;
import dev.wayside.connectors.kafka.TopicReader;
import dev.wayside.connectors.kafka.Topics;
import dev.wayside.connectors.wire.InputFormat;
import dev.wayside.connectors.wire.OutputFormat;
import dev.wayside.connectors.wire.WireFormats;
import dev.wayside.embedded.EmbeddedFlink;
import dev.wayside.embedded.RunningJob;
import dev.wayside.job.kafka.Delivery;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.VehicleLabeler;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.smoothing.Fix;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.flink.configuration.Configuration;

/** A job with all its topics, on labels and drives that must never change: stored savepoints rest on them. */
record SmallJob(KafkaJob job) {
    static final LabelIndex LABELS = labels();
    static final Options OPTIONS = Options.builder()
            .delay(Duration.ofSeconds(3))
            .reorder(Duration.ofSeconds(1))
            .build();
    static final List<String> CARS = List.of("car-0", "car-1");
    static final long START = 1_704_067_200L * Micros.SECOND;

    static SmallJob create(Broker broker, String name, OutputFormat format) throws InterruptedException {
        Topics topics = new Topics(
                name + ".in", name + ".activity", name + ".rejects", name + ".snapshots", name + ".intervals");
        WireFormats formats = new WireFormats(Map.of(topics.input(), InputFormat.AVRO), format, null);
        KafkaJob job = new KafkaJob(
                name, broker, topics, formats, Timeouts.DEFAULT, Duration.ofMillis(200), Delivery.EXACTLY_ONCE);
        job.requireServices(created -> {});
        return new SmallJob(job);
    }

    private static LabelIndex labels() {
        Random random = new Random(3);
        return LabelIndex.of(IntStream.range(0, 30)
                .mapToObj(i -> Label.of(
                        "n" + i,
                        "Straße " + i,
                        8.395 + random.nextInt(1000) / 1e5,
                        48.997 + random.nextInt(600) / 1e5,
                        110,
                        16,
                        1 + i % 3))
                .toList());
    }

    static List<VehicleMessage> fixes(int from, int to) {
        List<VehicleMessage> messages = new ArrayList<>();
        for (int second = from; second < to; second++) {
            for (String car : CARS) {
                double angle = second / 15.0 + CARS.indexOf(car);
                messages.add(new VehicleMessage(
                        car,
                        new Message.Position(Fix.of(
                                START + second * Micros.SECOND,
                                8.4 + 0.0015 * StrictMath.sin(angle),
                                49 + 0.001 * StrictMath.cos(angle)))));
            }
        }
        return messages;
    }

    /** The fixes up to this second, and the ends of the trips. */
    static List<VehicleMessage> drives(int seconds) {
        return Stream.concat(fixes(0, seconds).stream(), ends().stream()).toList();
    }

    static List<VehicleMessage> ends() {
        return CARS.stream()
                .map(car -> new VehicleMessage(car, new Message.EndOfTrip()))
                .toList();
    }

    static List<TripRecord> direct(List<VehicleMessage> messages) {
        return direct(messages, OPTIONS);
    }

    static List<TripRecord> direct(List<VehicleMessage> messages, Options options) {
        List<TripRecord> records = new ArrayList<>();
        for (String car : CARS) {
            VehicleLabeler labeler = new Engine(LABELS, options).vehicle(car, records::add, rejection -> {});
            messages.stream()
                    .filter(message -> message.vehicle().equals(car))
                    .forEach(message -> labeler.accept(message.message()));
        }
        return records;
    }

    Topics topics() {
        return job.topics();
    }

    RunningJob submit(EmbeddedFlink flink, Configuration settings, SharedEngine engine) throws Exception {
        return flink.submit(job.name(), settings, env -> job.addTo(env, engine));
    }

    void send(List<VehicleMessage> messages) throws IOException {
        send(job.broker(), topics().input(), messages);
    }

    static void send(Broker broker, String topic, List<VehicleMessage> messages) throws IOException {
        try (Publisher publisher = new Publisher(broker, topic)) {
            for (VehicleMessage message : messages) {
                publisher.send(message);
            }
            publisher.flush();
        }
    }

    /** The topic's values, once they pass the test. */
    List<byte[]> await(String topic, Predicate<List<byte[]>> enough) {
        List<byte[]> values = new ArrayList<>();
        long deadline = System.nanoTime() + Duration.ofMinutes(2).toNanos();
        try (TopicReader reader = new TopicReader(job.broker(), topic)) {
            while (!enough.test(values) && System.nanoTime() < deadline) {
                reader.poll().forEach(message -> values.add(message.origin().bytes()));
            }
        }
        assertThat(enough.test(values))
                .as("enough on %s, which has %d", topic, values.size())
                .isTrue();
        return values;
    }

    static List<TripRecord> decode(List<byte[]> values) {
        List<TripRecord> records = new ArrayList<>();
        for (byte[] value : values) {
            try {
                records.add(ActivityAvro.decode(value));
            } catch (BadMessageException e) {
                throw new AssertionError(e);
            }
        }
        return records;
    }
}
