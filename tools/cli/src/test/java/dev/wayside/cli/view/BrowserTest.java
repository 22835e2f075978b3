package dev.wayside.cli.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.wayside.cli.CommandResult;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Replays three drives, and runs the tests of src/test/browser on them in headless Chromium. */
class BrowserTest {
    private static final List<String> NAMES = List.of("</script><b>", "Улица", "شارع", "{{data}} $1 &lt;");
    private static final double DEGREES_PER_METRE = 1 / 111_320.0;

    @TempDir
    Path folder;

    @Test
    void reportViewerAndMapLibreDrawWhatTheRecordsSay() throws IOException, InterruptedException {
        Path node = required("Node.js", onPath("node"));
        Path chromium = required("Chromium", onPath("chromium", "chromium-browser", "google-chrome"));
        required(
                "the packages of `npm ci`",
                Optional.of(Path.of("../../node_modules/playwright-core")).filter(Files::exists));
        replay("heading-up", "</script><b>", 8.4);
        replay("north-up", "Такси", -70, "--north-up", "--viewport=390x600", "--camera-offset=150", "--zoom=16.4");
        replay("antimeridian", "حافلة", 180, "--camera-offset=-90");

        Path log = folder.resolve("log");
        try (SteeredViewer viewer = new SteeredViewer()) {
            Process tests = new ProcessBuilder(
                            node.toString(),
                            "src/test/browser/all.js",
                            chromium.toString(),
                            folder.toString(),
                            viewer.controlUrl())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            try {
                boolean ended = tests.waitFor(5, TimeUnit.MINUTES);
                String output = Files.readString(log);
                System.out.println(output);
                assertThat(ended && tests.exitValue() == 0)
                        .as("the browser tests pass; their output is above")
                        .isTrue();
            } finally {
                tests.descendants().forEach(ProcessHandle::destroy);
                tests.destroy();
            }
        }
    }

    /** A minute's winding drive eastward across the longitude, through crowded labels. */
    private void replay(String name, String vehicle, double lon, String... view) throws IOException {
        Random random = new Random(1);
        List<String> labels = new ArrayList<>(List.of("id,text,lon,lat,width,height,dx,dy,weight"));
        for (int i = 0; i < 160; i++) {
            labels.add("p" + i + "," + NAMES.get(i % NAMES.size()) + " " + i + ","
                    + place(lon, random.nextDouble(-800, 800), random.nextDouble(-450, 450)) + ","
                    + random.nextInt(60, 120) + ",18," + random.nextInt(-30, 10) + "," + random.nextInt(-9, 9) + ","
                    + random.nextInt(1, 9));
        }
        List<String> fixes = new ArrayList<>(List.of("vehicle,time,lon,lat"));
        for (int second = 0; second <= 60; second++) {
            fixes.add(vehicle + "," + (1_700_000_000 + second) + ","
                    + place(lon, 12 * (second - 30), 90 * StrictMath.sin(second / 6.0)));
        }
        List<Object> arguments = new ArrayList<>(List.of(
                "replay",
                "--labels=" + Files.write(folder.resolve("labels.csv"), labels),
                "--output=" + folder.resolve(name + ".jsonl"),
                "--report=" + folder.resolve(name + ".html"),
                Files.write(folder.resolve("drive.csv"), fixes)));
        arguments.addAll(List.of(view));
        CommandResult result = CommandResult.of(arguments.toArray());
        assertThat(result.status()).as(result.err()).isZero();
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
