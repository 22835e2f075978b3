package dev.wayside.cli.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.cli.BackgroundRun;
import dev.wayside.cli.CommandResult;
import dev.wayside.connectors.Reject;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.avro.ActivityAvro;
import dev.wayside.connectors.avro.InputAvro;
import dev.wayside.connectors.avro.RejectAvro;
import dev.wayside.connectors.files.ReadOptions;
import dev.wayside.connectors.kafka.Publisher;
import dev.wayside.connectors.kafka.RawMessage;
import dev.wayside.connectors.kafka.TopicReader;
import dev.wayside.connectors.kafka.Topics;
import dev.wayside.embedded.EmbeddedBroker;
import dev.wayside.embedded.SharedBroker;
import dev.wayside.job.LabelOptions;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.ViewOverrides;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Origin;
import dev.wayside.model.smoothing.Route;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** The commands against a real broker and a real Flink. */
@ExtendWith(SharedBroker.class)
class StreamingTest {
    private static final int CARS = 4;
    private static final int SECONDS = 80;

    @TempDir
    static Path folder;

    private static EmbeddedBroker kafka;
    private static String labels;
    private static String drives;
    private static CommandResult direct;

    @BeforeAll
    static void start(EmbeddedBroker shared) throws IOException {
        Random random = new Random(3);
        StringBuilder places = new StringBuilder("id,text,lon,lat,width,height\n");
        for (int i = 0; i < 100; i++) {
            places.append("n" + i + ",Straße " + i + "," + random.nextDouble(8.394, 8.406) + ","
                    + random.nextDouble(48.996, 49.004) + ",70,16\n");
        }
        StringBuilder fixes = new StringBuilder("vehicle,time,lat,lon\n");
        for (VehicleMessage message : fixes(0, SECONDS)) {
            Fix fix = ((Message.Position) message.message()).fix();
            fixes.append(message.vehicle() + "," + Instant.ofEpochMilli(fix.time() / 1000) + "," + fix.lat() + ","
                    + fix.lon() + "\n");
        }
        labels = Files.writeString(folder.resolve("labels.csv"), places).toString();
        drives = Files.writeString(folder.resolve("drives.csv"), fixes + "car-0,2024-01-01T00:00:00Z,0,0\n")
                .toString();
        direct = CommandResult.of("replay", "--labels", labels, drives);
        assertThat(direct.out()).contains("\"blocked\"", "car-3");
        kafka = shared;
    }

    /** Cars on circles of different sizes. */
    private static List<VehicleMessage> fixes(int from, int to) {
        List<VehicleMessage> messages = new ArrayList<>();
        for (int second = from; second < to; second++) {
            for (int car = 0; car < CARS; car++) {
                double radius = 0.001 + 0.0002 * car;
                Fix fix = Fix.of(
                        (1_704_067_201L + second) * 1_000_000,
                        8.4 + 1.5 * radius * Math.sin(second / 15.0),
                        49 + radius * Math.cos(second / 15.0));
                messages.add(new VehicleMessage("car-" + car, new Message.Position(fix)));
            }
        }
        return messages;
    }

    private static List<VehicleMessage> ends() {
        return IntStream.range(0, CARS)
                .mapToObj(car -> new VehicleMessage("car-" + car, new Message.EndOfTrip()))
                .toList();
    }

    @Test
    void theFlinkEnginePrintsWhatTheDirectOneDoes() {
        CommandResult flink = CommandResult.of("replay", "--engine", "flink", "--labels", labels, drives);

        assertThat(flink.out()).isEqualTo(direct.out());
        assertThat(flink.err()).contains("Rejected 1 fix as null_island");
    }

    @Test
    void publishedDrivesGiveTheDirectRecordsAndGarbageGoesToRejects() throws Exception {
        Topics topics = topics("whole");
        byte[] garbage = {(byte) 0xC3, 1, 2, 3};
        try (KafkaProducer<String, byte[]> producer = producer(kafka.broker().clientProperties())) {
            producer.send(new ProducerRecord<>(topics.input(), 2, "car-1", garbage))
                    .get();
            producer.send(new ProducerRecord<>(topics.input(), 2, null, null)).get();
        }
        List<Reject> rejects = new ArrayList<>();
        try (BackgroundRun run = run(topics, "--parallelism", "2")) {
            assertThat(CommandResult.of(
                                    "publish",
                                    "--kafka",
                                    address(),
                                    "--input-topic",
                                    topics.input(),
                                    "--speed",
                                    "max",
                                    drives)
                            .status())
                    .isZero();
            await(topics.activity(), (int) direct.out().lines().count(), run);
            for (RawMessage message : await(topics.rejects(), 3, run)) {
                rejects.add(RejectAvro.decode(message.origin().bytes()));
            }
        }

        assertThat(consumed(topics)).isEqualTo(byVehicle(direct.out()));
        assertThat(rejects)
                .extracting(Reject::cause)
                .containsExactlyInAnyOrder("unknown_format", "empty", "null_island");
        assertThat(rejects)
                .filteredOn(reject -> "car-1".equals(reject.vehicle()))
                .extracting(Reject::origin)
                .containsExactly(new Origin("whole.in-2", 0, garbage));
    }

    @Test
    void aPublishedRouteAndViewGiveTheRecordsOfReplayOnBothEngines() throws Exception {
        Topics topics = topics("planned");
        String line = fixes(0, SECONDS).stream()
                .filter(message -> message.vehicle().equals("car-0"))
                .map(message -> ((Message.Position) message.message()).fix())
                .map(fix -> "[" + fix.lon() + "," + fix.lat() + "]")
                .collect(Collectors.joining(",", "{\"type\":\"LineString\",\"coordinates\":[", "]}"));
        String route = "--route=" + Files.writeString(folder.resolve("route.json"), line);
        String replayed = inOwnView("replay", "--labels", labels, route);
        assertThat(replayed).isNotEqualTo(inOwnView("replay", "--labels", labels));
        assertThat(inOwnView("replay", "--engine=flink", "--labels", labels, route, "--zoom=15.5"))
                .isEqualTo(inOwnView("replay", "--labels", labels, route, "--zoom=15.5"));

        try (BackgroundRun run = run(topics)) {
            inOwnView("publish", "--kafka", address(), "--input-topic", topics.input(), "--speed=max", route);
            await(topics.activity(), (int) replayed.lines().count(), run);
        }

        assertThat(consumed(topics)).isEqualTo(byVehicle(replayed));
    }

    @Test
    void aNavigationViewGivesTheSameRecordsOnBothEnginesAndWhenPublished() throws Exception {
        Topics topics = topics("navigation");
        String replayed = navigating("replay", "--labels", labels);
        assertThat(replayed)
                .contains("\"pitch\":45.0", "\"zoom_change\"", "\"keep_out\"", "\"lead\":2000000", "\"show\"");
        assertThat(navigating("replay", "--engine=flink", "--labels", labels)).isEqualTo(replayed);

        try (BackgroundRun run = run(topics)) {
            navigating("publish", "--kafka", address(), "--input-topic", topics.input(), "--speed=max", "--at-once");
            await(topics.activity(), (int) replayed.lines().count(), run);
            assertThat(InputAvro.decode(await(topics.input(), 1, run).get(0).origin())
                            .message())
                    .isInstanceOfSatisfying(
                            Message.ViewChange.class,
                            view -> assertThat(view.atOnce()).isTrue());
        }

        assertThat(consumed(topics)).isEqualTo(byVehicle(replayed));
    }

    private static String navigating(String... command) {
        List<String> arguments = new ArrayList<>(List.of(command));
        arguments.addAll(List.of("--pitch=45", "--auto-zoom=14", "--keep-out=0,0,640,60", "--lead=2s"));
        return inOwnView(arguments.toArray(String[]::new));
    }

    private static String inOwnView(String... command) {
        List<String> arguments = new ArrayList<>(List.of(command));
        arguments.addAll(List.of("--camera-offset=120", "--padding=4", "--model=AM2", drives));
        CommandResult result = CommandResult.of(arguments.toArray());
        assertThat(result.status()).as(result.err()).isZero();
        return result.out();
    }

    @Test
    void aRouteIsReplacedAtOnceAndAViewAtTheNextTrip() throws Exception {
        List<Message> drive = fixes(0, SECONDS).stream()
                .filter(message -> message.vehicle().equals("car-0"))
                .map(VehicleMessage::message)
                .toList();
        List<Fix> fixes = drive.stream()
                .map(message -> ((Message.Position) message).fix())
                .toList();
        long half = fixes.get(SECONDS / 2).time();
        Message replacement = new Message.RouteChange(
                half,
                Route.of(fixes.stream()
                        .flatMapToDouble(fix -> DoubleStream.of(fix.lon(), fix.lat()))
                        .toArray()));
        ViewOverrides northUp = new ViewOverrides(null, null, null, null, true, null, null, null);
        List<Message> messages = new ArrayList<>(drive);
        messages.addAll(SECONDS / 2, List.of(replacement, new Message.ViewChange(half, northUp, Origin.UNKNOWN)));
        messages.add(0, new Message.RouteChange(0, Route.of(8.39, 49.001, 8.41, 49.001)));
        messages.add(new Message.EndOfTrip());
        fixes.forEach(
                fix -> messages.add(new Message.Position(Fix.of(fix.time() + 3_600_000_000L, fix.lon(), fix.lat()))));
        messages.add(new Message.EndOfTrip());
        List<TripRecord> expected = directRecords(messages);
        assertThat(expected)
                .isNotEqualTo(directRecords(
                        messages.stream().filter(m -> !m.equals(replacement)).toList()));
        assertThat(expected)
                .filteredOn(TripRecord.TripStart.class::isInstance)
                .map(start -> ((TripRecord.TripStart) start).view().viewport().northUp())
                .containsExactly(false, true);

        Topics topics = topics("replaced");
        List<TripRecord> streamed = new ArrayList<>();
        try (Publisher publisher = new Publisher(kafka.broker(), topics.input());
                BackgroundRun run = run(topics)) {
            send(
                    publisher,
                    messages.stream()
                            .map(message -> new VehicleMessage("car-0", message))
                            .toList());
            for (RawMessage message : await(topics.activity(), expected.size(), run)) {
                streamed.add(ActivityAvro.decode(message.origin().bytes()));
            }
        }

        assertThat(streamed).isEqualTo(expected);
    }

    private static List<TripRecord> directRecords(List<Message> messages) {
        List<TripRecord> records = new ArrayList<>();
        LabelIndex index = CommandLine.populateCommand(new LabelOptions(), "--labels", labels)
                .toSource(ReadOptions.DEFAULT, false)
                .load(warning -> {});
        messages.forEach(new Engine(index, Options.DEFAULT).vehicle("car-0", records::add, rejection -> {})::accept);
        return records;
    }

    @Test
    void aJobThatIsStoppedAndResumedAtAnotherParallelismGivesTheDirectRecords() throws Exception {
        Topics topics = topics("resumed");
        // A URI would have to escape this name.
        String state = folder.resolve("the state").toString();
        try (Publisher publisher = new Publisher(kafka.broker(), topics.input())) {
            send(publisher, fixes(0, SECONDS / 2));
            try (BackgroundRun run = run(topics, "--state-dir", state)) {
                await(topics.activity(), 1, run);
                send(publisher, fixes(SECONDS / 2, SECONDS - 10));
            }
            send(publisher, fixes(SECONDS - 10, SECONDS));
            send(publisher, ends());
        }
        // Neither a link to the folder nor older, damaged state is in the way.
        Files.setLastModifiedTime(
                Files.createFile(Files.createDirectories(Path.of(state, "savepoints/savepoint-old"))
                        .resolve("_metadata")),
                FileTime.fromMillis(0));
        Files.createFile(Files.createDirectories(Path.of(state, "old/chk-0")).resolve("_metadata"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of(state));
        try (BackgroundRun run = run(topics, "--state-dir", link.toString(), "--parallelism", "2")) {
            await(topics.activity(), (int) direct.out().lines().count(), run);
        }

        assertThat(consumed(topics)).isEqualTo(byVehicle(direct.out()));
    }

    @Test
    void aRunWithoutStateEndsItsTripsAsItStops() throws Exception {
        Topics topics = topics("drained");
        try (Publisher publisher = new Publisher(kafka.broker(), topics.input())) {
            send(publisher, fixes(0, SECONDS));
        }
        String silenced = direct.out().replace("\"ended\"", "\"silence\"");
        try (BackgroundRun run = run(topics)) {
            run.awaitThat(() -> consumed(topics).values().stream()
                            .filter(lines -> lines.toString().contains("\"start\":" + (1_704_067_198L + SECONDS)))
                            .count()
                    == CARS);
        }
        // A transaction becomes readable a moment after its commit.
        try (TopicReader reader = new TopicReader(kafka.broker(), topics.activity())) {
            long start = System.nanoTime();
            for (long left = silenced.lines().count();
                    left > 0
                            && System.nanoTime() - start
                                    < Duration.ofSeconds(30).toNanos(); ) {
                left -= reader.poll().size();
            }
        }
        assertThat(consumed(topics)).isEqualTo(byVehicle(silenced));
    }

    @Test
    void damagedStateIsRefusedWithTheRemedy() throws Exception {
        Path checkpoint = Files.createDirectories(folder.resolve("damaged/job/chk-7"));
        Files.write(checkpoint.resolve("_metadata"), new byte[] {0x49, 0x60});
        BackgroundRun run =
                run(topics("damaged"), "--state-dir", folder.resolve("damaged").toString());
        assertThat(run.awaitExit()).isEqualTo(2);
        assertThat(run.err()).contains("chk-7: the job's state cannot be read", "move that folder away");
    }

    @Test
    void quietVehiclesEndEvenBehindTransactionMarkersAndWithIdleReaders() throws Exception {
        Topics topics = topics("quiet");
        Properties transactional = kafka.broker().clientProperties();
        transactional.setProperty(ProducerConfig.TRANSACTIONAL_ID_CONFIG, "devices");
        try (KafkaProducer<String, byte[]> producer = producer(transactional)) {
            producer.initTransactions();
            producer.beginTransaction();
            for (VehicleMessage message : fixes(0, SECONDS)) {
                producer.send(new ProducerRecord<>(topics.input(), message.vehicle(), InputAvro.encode(message)))
                        .get();
            }
            producer.commitTransaction();
        }
        try (BackgroundRun run = run(topics, "--trip-timeout", "2s", "--parallelism", "5")) {
            await(topics.activity(), (int) direct.out().lines().count(), run);
        }

        assertThat(consumed(topics)).isEqualTo(byVehicle(direct.out().replace("\"ended\"", "\"silence\"")));
    }

    @Test
    void anAddressWithoutAPortIsBadInput() {
        CommandResult result = CommandResult.of("consume", "--kafka", "127.0.0.1");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("cannot use Kafka at 127.0.0.1", "check --kafka");
    }

    private static String address() {
        return kafka.broker().address();
    }

    private static Topics topics(String name) throws InterruptedException {
        Topics topics = new Topics(name + ".in", name + ".activity", name + ".rejects");
        kafka.broker().requireTopics(topics.all(), created -> {});
        return topics;
    }

    private static KafkaProducer<String, byte[]> producer(Properties properties) {
        return new KafkaProducer<>(properties, new StringSerializer(), new ByteArraySerializer());
    }

    private static void send(Publisher publisher, List<VehicleMessage> messages) throws IOException {
        for (VehicleMessage message : messages) {
            publisher.send(message);
        }
        publisher.flush();
    }

    private static BackgroundRun run(Topics topics, String... more) {
        List<String> arguments =
                new ArrayList<>(List.of("run", "--kafka", address(), "--labels", labels, "--name", topics.input()));
        arguments.addAll(List.of("--input-topic", topics.input(), "--activity-topic", topics.activity()));
        arguments.addAll(List.of("--rejects-topic", topics.rejects(), "--checkpoint-interval", "200ms"));
        arguments.addAll(List.of(more));
        return new BackgroundRun(arguments);
    }

    private static List<RawMessage> await(String topic, int count, BackgroundRun run) {
        return run.await(kafka.broker(), topic, count);
    }

    private static Map<String, List<String>> consumed(Topics topics) {
        return byVehicle(
                CommandResult.of("consume", "--kafka", address(), "--activity-topic", topics.activity(), "--once")
                        .out());
    }

    private static Map<String, List<String>> byVehicle(String jsonLines) {
        return jsonLines
                .lines()
                .collect(Collectors.groupingBy(line -> line.replaceFirst(".*?\"vehicle\":\"(.*?)\".*", "$1")));
    }
}
