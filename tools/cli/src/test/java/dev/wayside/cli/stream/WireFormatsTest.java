package dev.wayside.cli.stream;

import static dev.wayside.connectors.wire.WireSamples.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import dev.wayside.cli.BackgroundRun;
import dev.wayside.cli.CommandResult;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.avro.ActivityAvro;
import dev.wayside.connectors.avro.InputAvro;
import dev.wayside.connectors.avro.RejectAvro;
import dev.wayside.connectors.kafka.Broker;
import dev.wayside.connectors.wire.MockRegistry;
import dev.wayside.connectors.wire.WireSamples;
import dev.wayside.embedded.EmbeddedBroker;
import dev.wayside.embedded.SharedBroker;
import dev.wayside.model.engine.Message;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One drive in every input format at once, through a real broker, gives the records of its replay. */
@ExtendWith(SharedBroker.class)
class WireFormatsTest {
    private static final long START = 1_704_067_200;
    private static final int SECONDS = 30;
    private static final List<String> FOREIGN = List.of("json", "traccar", "owntracks", "gpsd", "gtfs-rt", "confluent");
    private static final List<String> PUBLISHED = List.of("avro", "json", "confluent");

    @TempDir
    static Path folder;

    private static Broker broker;
    private static MockRegistry registry;
    private static Path labels;
    private static List<String> services;
    private static String expected;

    @BeforeAll
    static void sendTheDrives(EmbeddedBroker kafka) throws Exception {
        broker = kafka.broker();
        registry = new MockRegistry();
        registry.add("unrelated", "\"string\"");
        registry.add("fleet-value", WireSamples.FLEET_SCHEMA);
        Path auth = Files.writeString(folder.resolve("auth"), MockRegistry.CREDENTIALS + "\n");
        services = List.of(
                "--kafka=" + broker.address(),
                "--schema-registry=" + registry.url(),
                "--schema-registry-auth-file=" + auth);
        labels = Files.writeString(
                folder.resolve("labels.csv"), "id,text,lon,lat,weight\na,Straße,8.401,49,2\nb,Platz,8.4011,49,1\n");
        List<Object> replay = new ArrayList<>(List.of("replay", "--labels", labels));
        for (String format : PUBLISHED) {
            Path drive = drive("published-" + format);
            replay.add(drive);
            CommandResult result = CommandResult.of(command(
                            "publish",
                            "--input-topic=wire." + format,
                            "--input-format=" + format,
                            "--speed=max",
                            drive.toString())
                    .toArray());
            assertThat(result.status()).as(result.err()).isZero();
        }
        broker.requireTopics(FOREIGN.stream().map(format -> "wire." + format).toList(), created -> {});
        try (KafkaProducer<String, byte[]> producer =
                new KafkaProducer<>(broker.clientProperties(), new StringSerializer(), new ByteArraySerializer())) {
            for (String format : FOREIGN) {
                replay.add(drive(format));
                for (int second = 0; second < SECONDS; second++) {
                    producer.send(new ProducerRecord<>(
                                    "wire." + format, format.equals("gpsd") ? format : "key", message(format, second)))
                            .get();
                }
                // Whether it overtakes the fixes or not, its time puts it after the last.
                Message end = new Message.EndOfTrip((START + SECONDS - 1) * 1_000_000);
                producer.send(new ProducerRecord<>(
                                "wire.avro", format, InputAvro.encode(new VehicleMessage(format, end))))
                        .get();
            }
            producer.send(new ProducerRecord<>("wire.gpsd", "gpsd", json("{'class':'SKY'}")))
                    .get();
        }
        expected = CommandResult.of(replay.toArray()).out();
        assertThat(expected).contains("Straße", "\"gtfs-rt\"");
    }

    @AfterAll
    static void stop() {
        registry.close();
    }

    @Test
    void aJobWithMarkersIsRefusedIfTheRegistryTakesOnlyTheSchemasOfFlatViews() throws Exception {
        try (MockRegistry readOnly = new MockRegistry()) {
            Map.of("flat.activity", ActivityAvro.TYPES, "flat.rejects", RejectAvro.TYPES)
                    .forEach((topic, types) -> types.schemas()
                            .forEach(schema -> readOnly.add(topic + "-" + schema.getFullName(), schema.toString())));
            readOnly.makeReadOnly();
            CommandResult result = CommandResult.of(command(
                            "run",
                            "--labels=" + labels,
                            "--markers",
                            "--output-format=confluent",
                            "--activity-topic=flat.activity",
                            "--rejects-topic=flat.rejects",
                            "--snapshots-topic=none",
                            "--input-topic=wire.avro")
                    .stream()
                    .map(word -> word.replace(registry.url(), readOnly.url()))
                    .toArray());
            assertThat(result.status()).isEqualTo(2);
            assertThat(result.err()).contains("a navigation view needs", "in the schema registry");
        }
    }

    private static List<String> command(String... words) {
        return Stream.concat(Stream.of(words), services.stream()).toList();
    }

    /** GTFS-realtime has only 32 bits. */
    private static float lon(int second) {
        return (float) (8.4 + second * 1e-4);
    }

    private static Path drive(String vehicle) throws IOException {
        return Files.writeString(
                folder.resolve(vehicle + ".csv"),
                IntStream.range(0, SECONDS)
                        .mapToObj(second -> Instant.ofEpochSecond(START + second) + ",49," + (double) lon(second))
                        .collect(Collectors.joining("\n", "time,lat,lon\n", "\n")));
    }

    private static byte[] message(String format, int second) throws IOException {
        long epoch = START + second;
        Instant time = Instant.ofEpochSecond(epoch);
        double lon = lon(second);
        return switch (format) {
            case "json" -> json("{'vehicle':'json','timestamp':" + epoch + "000,'Latitude':49,'lng':" + lon + "}");
            case "traccar" ->
                json("{'position':{'fixTime':'" + time + "','valid':true,'latitude':49,'longitude':" + lon
                        + ",'speed':0,'course':0},'device':{'uniqueId':'traccar'}}");
            case "owntracks" ->
                json("{'_type':'location','topic':'owntracks','tst':" + epoch + ",'lat':49,'lon':" + lon + "}");
            case "gpsd" -> json("{'class':'TPV','mode':2,'time':'" + time + "','lat':49,'lon':" + lon + "}");
            case "confluent" -> WireSamples.fleetPing(2, format, epoch, lon, 49);
            default -> {
                ByteString bus = WireSamples.gtfsVehicle(format, epoch, lon(second), 49, Float.NaN);
                yield WireSamples.gtfsFeed(epoch, Collections.nCopies(second == 9 ? 2 : 1, bus));
            }
        };
    }

    private static BackgroundRun run(String output) {
        List<String> arguments = new ArrayList<>(command(
                "run",
                "--labels=" + labels,
                "--name=wire-" + output,
                "--input-topic=wire.avro",
                "--output-format=" + output,
                "--activity-topic=wire.activity." + output,
                "--rejects-topic=wire.rejects." + output,
                "--checkpoint-interval=200ms"));
        FOREIGN.forEach(format -> arguments.add("--input=wire." + format + ":" + format));
        return new BackgroundRun(arguments);
    }

    /** Returns the rejects, one character for each byte. */
    private static List<String> assertRecords(BackgroundRun run, String output, char firstByte)
            throws InterruptedException {
        String activity = "wire.activity." + output;
        broker.requireTopics(List.of(activity, "wire.rejects." + output), created -> {});
        assertThat(run.await(broker, activity, (int) expected.lines().count()))
                .allMatch(message -> message.origin().bytes()[0] == firstByte);
        CommandResult consumed = CommandResult.of(
                command("consume", "--once", "--activity-topic=" + activity).toArray());
        assertThat(consumed.out().lines())
                .containsExactlyInAnyOrderElementsOf(expected.lines().toList());
        return run.await(broker, "wire.rejects." + output, 2).stream()
                .map(message -> new String(message.origin().bytes(), StandardCharsets.ISO_8859_1))
                .toList();
    }

    @Test
    void jsonOutputLosesNothingWhileTheRegistryIsAway() throws Exception {
        registry.failOn("/schemas/ids/2");
        try (BackgroundRun run = run("json")) {
            run.awaitNotice("HTTP 503");
            registry.failOn("none");
            assertThat(assertRecords(run, "json", '{'))
                    .satisfiesExactlyInAnyOrder(
                            reject -> assertThat(reject)
                                    .contains("\"cause\":\"not_a_fix\"", "\"original\":\"eyJjbGFzcyI6IlNLWSJ9\""),
                            reject -> assertThat(reject).contains("\"vehicle\":\"gtfs-rt\",\"cause\":\"repeated\""));
            assertThat(run.err()).doesNotContain("s3cr");
        }
    }

    @Test
    void framedOutputHasASubjectForEachType() throws Exception {
        try (BackgroundRun run = run("confluent")) {
            assertThat(assertRecords(run, "confluent", '\0'))
                    .hasSize(2)
                    .allMatch(reject -> reject.startsWith("\0"))
                    .anyMatch(reject -> reject.contains("not_a_fix"));
        }
        assertThat(registry.requests())
                .contains("POST /subjects/wire.activity.confluent-dev.wayside.avro.ShowRecord/versions");
        CommandResult blind =
                CommandResult.of("consume", services.get(0), "--once", "--activity-topic=wire.activity.confluent");
        assertThat(blind.err()).contains("needs --schema-registry");
        assertThat(blind.status()).isNotZero();
    }

    @ParameterizedTest
    @CsvSource({
        "--input=fleet, is not TOPIC:FORMAT",
        "--input=fleet:xml, gtfs-rt",
        "--input=fleet:confluent, needs --schema-registry",
        "--output-format=confluent, needs --schema-registry",
        "--input=wayside.rejects:json, a topic that the job writes",
        "--schema-registry=registry, must be like https://"
    })
    void unusableOptionsAreRefused(String option, String message) {
        CommandResult.of("run", services.get(0), "--labels", labels, option).assertRefused(message);
    }
}
