package dev.wayside.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wayside.connectors.InputException;
import dev.wayside.job.kafka.Delivery;
import dev.wayside.model.engine.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.apache.flink.runtime.execution.SuppressRestartsException;
import org.apache.flink.util.InstantiationUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class JobOptionsTest {
    private static final String REQUIRED = "kafka = 127.0.0.1:1\nlabels = town.csv\n";
    private static final String SECRET = "open-sesame";

    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private static JobOptions parse(String... args) {
        JobOptions options = new JobOptions();
        new CommandLine(options).parseArgs(args);
        return options;
    }

    private JobOptions configured(String lines) throws IOException {
        return parse("--config", file("job.conf", REQUIRED + lines));
    }

    @Test
    void aFileGivesWhatFlagsGive() throws IOException {
        JobOptions file = configured("""
                # The fleet
                  north-up = true
                strict = false
                horizon=10s
                delivery = at-least-once
                input = a:json
                input = b:gpsd
                field = vehicle=unit.no
                field = time=at
                time-format = yyMMddHHmm
                kafka.linger.ms = 20
                """);
        JobOptions flags = parse(("--kafka 127.0.0.1:1 --labels town.csv --north-up --horizon 10s --input a:json "
                        + "--field vehicle=unit.no --field time=at --time-format yyMMddHHmm "
                        + "--input b:gpsd --delivery at-least-once --kafka-property linger.ms=20")
                .split(" ", -1));

        assertThat(file.toJob()).isEqualTo(flags.toJob());
        assertThat(file.toJob().formats().reading().fields().byField()).hasSize(2);
        assertThat(file.toJob().delivery()).isEqualTo(Delivery.AT_LEAST_ONCE);
        assertThat(file.engineOptions()).isEqualTo(flags.engineOptions()).isNotEqualTo(Options.DEFAULT);
    }

    @Test
    void aFileGivesANavigationView() throws IOException {
        JobOptions file =
                configured("pitch = 45\nauto-zoom = 14\nkeep-out = 0,0,9,9\nkeep-out = 20,0,9,9\nlead = 2s\n");
        JobOptions flags = parse(("--kafka 127.0.0.1:1 --labels town.csv --pitch 45 --auto-zoom 14 "
                        + "--keep-out 0,0,9,9 --keep-out 20,0,9,9 --lead 2s")
                .split(" ", -1));

        assertThat(file.engineOptions()).isEqualTo(flags.engineOptions());
        assertThat(file.engineOptions().view().viewport().keepOut()).hasSize(2);
    }

    @Test
    void flagsWinWhereverTheyStand() throws IOException {
        String config = file(
                "job.conf",
                REQUIRED + "name = file\nhorizon = 5s\nnorth-up = false\ninput = a:json\n"
                        + "kafka.linger.ms = 1\nkafka.batch.size = 1\nkafka.client.rack = 1\n");
        String client = file("client.properties", "linger.ms=2\nbatch.size=2\n");
        JobOptions options = parse(
                "--name",
                "flag",
                "--north-up",
                "--kafka-property",
                "linger.ms=3",
                "--config=" + config,
                "--horizon=7s",
                "--input",
                "b:json",
                "--kafka-config",
                client);

        assertThat(options.toJob().name()).isEqualTo("flag");
        assertThat(options.engineOptions().horizon()).hasSeconds(7);
        assertThat(options.engineOptions().view().viewport().northUp()).isTrue();
        assertThat(options.toJob().inputTopics()).contains("b").doesNotContain("a");
        assertThat(options.toJob().broker().properties().values())
                .isEqualTo(Map.of("linger.ms", "3", "batch.size", "2", "client.rack", "1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            horizn = 5s                              | unknown key 'horizn'
            config = other.conf                      | unknown key 'config'
            horizon = 5                              | not a duration
            north-up = perhaps                       | not a boolean
            labels = other.csv                       | given twice
            password "open-sesame";                  | expected KEY = VALUE
            sasl.jaas.config = open-sesame           | kafka. and a client property
            kafka.acks = 1                           | leave out the Kafka property acks
            kafka.isolation.level = read_uncommitted | aborted records
            """)
    void aBadLineIsNamed(String line, String problem) {
        assertThatThrownBy(() -> configured(line))
                .hasMessageContainingAll("job.conf, line 3: ", problem)
                .hasMessageNotContaining(SECRET);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ssl.key.password=open-sesame                                           | is a secret
            plugin.client.secret=open-sesame                                       | is a secret
            sasl.jaas.config=M required username="${env:U}" password="open-sesame"; | is a secret
            open-sesame                                                            | KEY=VALUE
            transactional.id=mine                                                  | --name
            transaction.timeout.ms=2000                                            | a third of the transaction time-out
            """)
    void aBadPropertyFlagIsRefused(String flag, String problem) {
        assertThatThrownBy(() -> parse("--kafka=127.0.0.1:1", "--labels=town.csv", "--kafka-property", flag)
                        .toJob())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(problem)
                .hasMessageNotContaining(SECRET);
    }

    @Test
    void aSecretInTheFileIsUsedButNotPrinted() throws IOException {
        KafkaJob job = configured("kafka.ssl.key.password = " + SECRET + "\nkafka.acks = all")
                .toJob();
        Properties consumer = job.broker().consumerProperties();

        assertThat(consumer).containsEntry("ssl.key.password", SECRET);
        assertThat(job.toString()).doesNotContain(SECRET);
    }

    @Test
    void aTaskManagerRefusesOtherLabelsThanWereSubmitted() throws Exception {
        String text = "text,lon,lat,category\nCastle,8.4,49,sight\n";
        String labels = file("town.csv", text);
        JobOptions options = parse("--kafka=127.0.0.1:1", "--labels=file://" + labels);
        SharedEngine submitted = SharedEngine.of(options.labels(), null, Options.DEFAULT, warning -> {});

        file("town.csv", text.replace("Castle", "Palace"));
        assertThatThrownBy(InstantiationUtil.clone(submitted)::get)
                .isInstanceOf(SuppressRestartsException.class)
                .rootCause()
                .hasMessageContaining("with the old file or the new one");
        file("town.csv", text);
        assertThat(InstantiationUtil.clone(submitted).get()).isNotNull();
    }

    @Test
    void aTaskManagerRefusesOtherRoadsThanWereSubmitted() throws Exception {
        String text = """
                <osm><node id="1" lon="8.4" lat="49"/><node id="2" lon="8.41" lat="49"/>
                <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/></way></osm>
                """;
        String config = file("roads.conf", "roads = file://" + file("town.osm", text));
        String labels = file("town.csv", "text,lon,lat\nCastle,8.4,49\n");
        JobOptions options = parse("--kafka=127.0.0.1:1", "--labels=" + labels, "--config", config);
        SharedEngine submitted = SharedEngine.of(options.labels(), options.roads(), Options.DEFAULT, warning -> {});

        file("town.osm", text.replace("primary", "motorway"));
        assertThatThrownBy(InstantiationUtil.clone(submitted)::get)
                .rootCause()
                .hasMessageContaining("town.osm: the roads differ");
        file("town.osm", text);
        assertThat(InstantiationUtil.clone(submitted).get()).isNotNull();
    }

    @ParameterizedTest
    @CsvSource({"--labels", "--label-config"})
    void aFileSystemThatFlinkLacksIsNamed(String option) {
        JobOptions options = new JobOptions();
        new CommandLine(options)
                .setOverwrittenOptionsAllowed(true)
                .parseArgs("--kafka=127.0.0.1:1", "--labels=town.csv", option + "=nofs:/maps/town");

        assertThatThrownBy(() -> options.labels().load(warning -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("nofs:/maps/town: cannot be read", "scheme 'nofs'");
    }
}
