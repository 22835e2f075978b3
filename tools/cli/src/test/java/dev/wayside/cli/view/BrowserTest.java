package dev.wayside.cli.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.wayside.cli.BackgroundRun;
import dev.wayside.cli.CommandResult;
import dev.wayside.connectors.kafka.Broker;
import dev.wayside.embedded.EmbeddedBroker;
import dev.wayside.embedded.SharedBroker;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Runs the JavaScript tests: the player's in Node, and those of src/test/browser on replayed drives in Chromium. */
@ExtendWith(SharedBroker.class)
class BrowserTest {
    private static final List<String> NAMES = List.of("</script><b>", "Улица", "شارع", "{{data}} $1 &lt;");
    private static final List<String> CATEGORIES = List.of("food", "street", "shop", "<b>own", "constructor");
    private static final double DEGREES_PER_METRE = 1 / 111_320.0;

    @TempDir
    Path folder;

    @Test
    void playerKeepsTime() throws IOException, InterruptedException {
        assertPasses(required("Node.js", onPath("node")), "../../connectors/src/test/js/playback.js");
    }

    @Test
    void reportViewerAndMapLibreDrawWhatTheRecordsSay(EmbeddedBroker kafka) throws Exception {
        Path node = required("Node.js", onPath("node"));
        Path chromium = required("Chromium", onPath("chromium", "chromium-browser", "google-chrome"));
        required(
                "the packages of `npm ci`",
                Optional.of(Path.of("../../node_modules/playwright-core")).filter(Files::exists));
        replay("heading-up", "</script><b>", 8.4);
        replay("north-up", "Такси", -70, "--north-up", "--viewport=390x600", "--camera-offset=150", "--zoom=16.4");
        replay("antimeridian", "حافلة", 180, "--camera-offset=-90");
        replay(
                "navigation",
                "navigation",
                8.4,
                "--pitch=45",
                "--auto-zoom=14.5",
                "--lead=2s",
                "--camera-offset=120",
                "--keep-out=0,0,250,70",
                "--keep-out=290,330,60,60");
        replay(
                "horizon",
                "horizon",
                8.4,
                "--pitch=60",
                "--zoom=17.5",
                "--auto-zoom=16.5",
                "--viewport=390x600",
                "--camera-offset=270");
        replay("pitched-north-up", "pitched", 180, "--pitch=30", "--auto-zoom=15", "--north-up", "--camera-offset=-60");

        Path pins = Files.writeString(
                folder.resolve("pins.csv"), "id,text,lon,lat\nhome,<b>Home</b>," + place(8.4, 150, -60) + "\n");
        replay("preset", "preset", 8.4, "--preset=navigation", "--pins=" + pins);
        try (SteeredViewer viewer = new SteeredViewer();
                BackgroundRun view = new BackgroundRun(List.of(
                        "view",
                        "--kafka=" + kafka.broker().address(),
                        "--port=0",
                        "--activity-topic=viewed",
                        "--snapshots-topic=viewed.snapshots"))) {
            view.awaitNotice("Ctrl-C stops");
            publish(folder.resolve("preset.jsonl"), kafka.broker(), "viewed");
            String url = view.err().replaceFirst("(?s).*(http://\\S+/).*", "$1");
            assertPasses(
                    node, "src/test/browser/all.js", chromium.toString(), folder.toString(), viewer.controlUrl(), url);
        }
    }

    /** The first two thirds of the records, so that the trip is still under way. */
    private static void publish(Path records, Broker broker, String topic) throws IOException {
        List<String> lines = Files.readAllLines(records);
        try (KafkaProducer<String, String> producer =
                new KafkaProducer<>(broker.producerProperties(), new StringSerializer(), new StringSerializer())) {
            lines.subList(0, 2 * lines.size() / 3).forEach(line -> {
                var unused = producer.send(new ProducerRecord<>(topic, "preset", line));
            });
        }
    }

    private void assertPasses(Path node, String... arguments) throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        Process tests = new ProcessBuilder(Stream.concat(Stream.of(node.toString()), Stream.of(arguments))
                        .toList())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            boolean ended = tests.waitFor(10, TimeUnit.MINUTES);
            System.out.println(Files.readString(log));
            assertThat(ended && tests.exitValue() == 0)
                    .as("the JavaScript tests pass; their output is above")
                    .isTrue();
        } finally {
            tests.descendants().forEach(ProcessHandle::destroy);
            tests.destroy();
        }
    }

    /** A minute's winding, quickening drive eastward across the longitude, through crowded labels. */
    private void replay(String name, String vehicle, double lon, String... view) throws IOException {
        Random random = new Random(1);
        List<String> labels = new ArrayList<>(List.of("id,text,lon,lat,width,height,dx,dy,weight,min_zoom,category"));
        for (int i = 0; i < 400; i++) {
            labels.add("p" + i + "," + NAMES.get(i % NAMES.size()) + " " + i + ","
                    + place(lon, random.nextDouble(-1300, 1800), random.nextDouble(-600, 600)) + ","
                    + random.nextInt(60, 120) + ",18," + random.nextInt(-30, 10) + "," + random.nextInt(-9, 9) + ","
                    + random.nextInt(1, 9) + "," + (12 + i % 20 / 5.0) + "," + CATEGORIES.get(i % CATEGORIES.size()));
        }
        List<String> fixes = new ArrayList<>(List.of("vehicle,time,lon,lat"));
        for (int second = 0; second <= 60; second++) {
            fixes.add(vehicle + "," + (1_700_000_000 + second) + ","
                    + place(lon, 12 * (second - 30) + second * second / 8.0, 90 * StrictMath.sin(second / 6.0)));
        }
        List<Object> arguments = new ArrayList<>(List.of(
                "replay",
                "--labels=" + Files.write(folder.resolve("labels.csv"), labels),
                "--map=" + Files.writeString(folder.resolve("map.osm"), chequeredMap()),
                "--output=" + folder.resolve(name + ".jsonl"),
                "--report=" + folder.resolve(name + ".html"),
                Files.write(folder.resolve("drive.csv"), fixes)));
        arguments.addAll(List.of(view));
        CommandResult result = CommandResult.of(arguments.toArray());
        assertThat(result.status()).as(result.err()).isZero();
    }

    /** Squares of water and land by turns, as in report.js. */
    private static String chequeredMap() {
        StringBuilder nodes = new StringBuilder();
        StringBuilder ways = new StringBuilder();
        int corners = 41;
        for (int id = 1; id <= corners * corners; id++) {
            int column = (id - 1) % corners;
            int row = (id - 1) / corners;
            nodes.append("<node id='%s' lon='%s' lat='%s'/>"
                    .formatted(id, 8.4 + (column - 20) * 0.003, -17 + (row - 20) * 0.003));
            if ((column + row) % 2 == 0 && Math.max(column, row) < corners - 1) {
                ways.append("<way id='" + id + "'>");
                for (int step : new int[] {0, 1, corners + 1, corners, 0}) {
                    ways.append("<nd ref='" + (id + step) + "'/>");
                }
                ways.append("<tag k='natural' v='water'/></way>");
            }
        }
        return "<osm version='0.6'>" + nodes + ways + "</osm>";
    }

    private static String place(double lon, double east, double north) {
        return StrictMath.IEEEremainder(lon + east * DEGREES_PER_METRE, 360) + "," + (-17 + north * DEGREES_PER_METRE);
    }

    private static Optional<Path> onPath(String... programs) {
        return Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator))
                .flatMap(directory -> Stream.of(programs).map(program -> Path.of(directory, program)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    private static Path required(String what, Optional<Path> found) {
        return found.orElseGet(() -> {
            assertThat(System.getenv("CI")).as("CI, which needs " + what).isNotEqualTo("true");
            String message = "The browser tests are skipped: they need " + what + ".";
            System.err.println(message);
            return abort(message);
        });
    }
}
