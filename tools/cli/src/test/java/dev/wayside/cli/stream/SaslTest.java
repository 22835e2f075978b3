package dev.wayside.cli.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.cli.BackgroundRun;
import dev.wayside.cli.CommandResult;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.kafka.Broker;
import dev.wayside.connectors.kafka.Publisher;
import dev.wayside.connectors.kafka.Topics;
import dev.wayside.model.engine.Message;
import dev.wayside.model.smoothing.Fix;
import java.io.IOException;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.appender.WriterAppender;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.layout.PatternLayout;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands against a broker that requires a login and creates no topics, with all logging at debug level. */
@ExtendWith(SecureBroker.Shared.class)
class SaslTest {
    private static final String PASSWORD = SecureBroker.PASSWORD;
    private static final String LOGIN = SecureBroker.loginOf("fleet");

    @TempDir
    static Path folder;

    private static SecureBroker kafka;
    private static String address;
    private static String client;
    private static Broker broker;

    private final StringWriter log = new StringWriter();
    private final Logger root = (Logger) LogManager.getRootLogger();
    private final Level usualLevel = root.getLevel();
    private final List<Appender> usualAppenders =
            List.copyOf(root.getAppenders().values());
    private final Appender capture = WriterAppender.newBuilder()
            .setName("capture")
            .setTarget(log)
            .setLayout(PatternLayout.createDefaultLayout())
            .build();

    @BeforeAll
    static void start(SecureBroker shared) throws Exception {
        kafka = shared;
        address = kafka.address();
        client = kafka.configOf("fleet");
        broker = kafka.broker;
        kafka.createTopics(List.of(
                "exactly-once.in",
                "exactly-once.out",
                "at-least-once.in",
                "at-least-once.out",
                Topics.REJECTS,
                Topics.SNAPSHOTS));
    }

    @BeforeEach
    void captureTheLog() {
        capture.start();
        usualAppenders.forEach(root::removeAppender);
        root.addAppender(capture);
        Configurator.setRootLevel(Level.DEBUG);
    }

    @AfterEach
    void thePasswordIsNotInTheLog() {
        Configurator.setRootLevel(usualLevel);
        root.removeAppender(capture);
        usualAppenders.forEach(root::addAppender);
        assertThat(log.toString().lines().filter(line -> line.contains("sasl.jaas.config = [hidden]")))
                .isNotEmpty();
        assertThat(log.toString().lines().filter(line -> line.contains(PASSWORD)))
                .isEmpty();
    }

    private static String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    /** Only the catch-up probe can end a trip by silence. No checkpoint is awaited at least once. */
    @ParameterizedTest
    @CsvSource({"exactly-once, 1s, true", "at-least-once, 5m, false"})
    void everyClientOfTheJobLogsIn(String delivery, String checkpoints, boolean byReference) throws Exception {
        String reference = "${file:" + file("secrets.properties", "password=" + PASSWORD) + ":password}";
        String login = byReference ? LOGIN.replace(PASSWORD, reference) : LOGIN;
        String input = delivery + ".in";
        String activity = delivery + ".out";
        String config = file(
                "job.conf",
                String.join(
                        "\n",
                        "kafka = " + address,
                        "labels = " + file("labels.csv", "text,lon,lat\nCastle,8.4,49\n"),
                        "name = " + delivery,
                        "input-topic = " + input,
                        "activity-topic = " + activity,
                        "delivery = " + delivery,
                        "checkpoint-interval = " + checkpoints,
                        "trip-timeout = 1s",
                        "kafka." + kafka.propertiesWith(login + ";").replace("\n", "\nkafka.")));
        String drive = file("car.csv", "time,lat,lon\n2024-01-01T00:00:00Z,49,8.4\n2024-01-01T00:00:02Z,49.0002,8.4\n");

        CommandResult published = CommandResult.of(
                "publish", "--kafka", address, "--kafka-config", client, "--input-topic", input, "--speed=max", drive);
        assertThat(published.status()).as(published.err()).isZero();
        try (Publisher publisher = new Publisher(broker, input)) {
            for (int i = 0; i < 2; i++) {
                Fix fix = Fix.of(1_700_000_000_000_000L + i * 2_000_000L, 8.4, 49 + i * 2e-4);
                publisher.send(new VehicleMessage("quiet", new Message.Position(fix)));
            }
            publisher.flush();
        }

        try (BackgroundRun run = new BackgroundRun(List.of("run", "--config", config))) {
            run.awaitNotice("Running with");
            String records = "";
            for (int seen = 0;
                    !records.contains("\"silence\"") || !records.contains("\"ended\"");
                    seen = (int) records.lines().count()) {
                run.await(broker, activity, seen + 1);
                records = CommandResult.of(
                                "consume",
                                "--kafka",
                                address,
                                "--kafka-config",
                                client,
                                "--activity-topic",
                                activity,
                                "--once")
                        .out();
            }
            assertThat(records).contains("Castle");
            assertThat(run.err()).doesNotContain(PASSWORD);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            username="fleet" password="opensesame2";  | the login failed
            username="fleet" password=my opensesame;  | sasl.jaas.config is malformed
            """)
    void aBadLoginIsRefusedWithTheRemedy(String login, String remedy) throws IOException {
        CommandResult result = CommandResult.of(
                "consume",
                "--kafka",
                address,
                "--kafka-config",
                file("bad.properties", kafka.propertiesWith(SecureBroker.MODULE + login)));

        result.assertRefused(remedy);
        assertThat(result.err()).doesNotContain(PASSWORD);
    }

    @Test
    void aMissingTopicIsRefusedWithTheRemedy() {
        CommandResult.of("consume", "--kafka", address, "--kafka-config", client, "--activity-topic", "absent")
                .assertRefused("has no topic absent", "kafka-topics.sh --create");
    }

    @Test
    void aBrokerThatDoesNotAnswerIsRefusedWithTheRemedy() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            CommandResult.of("consume", "--kafka", "127.0.0.1:" + silent.getLocalPort(), "--kafka-config", client)
                    .assertRefused("that the broker is running", "security.protocol");
        }
    }

    @Test
    void aPropertyThatKafkaRefusesStopsTheCommandAtOnce() {
        CommandResult.of(
                        "consume",
                        "--kafka",
                        address,
                        "--kafka-config",
                        client,
                        "--kafka-property",
                        "fetch.min.bytes=some")
                .assertRefused("fetch.min.bytes");
    }
}
