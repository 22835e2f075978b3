package dev.wayside.testbed.speed;

import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.research.simulate.Town;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whole runs of {@code scripts/wayside}, from the start of the script to its end. */
final class ProcessRows {
    private static final int MANY_LABELS = 5_000_000;
    private static final String HEAP = "800m";
    private static final int MANY_ROAD_NODES = 5_000_000;
    private static final int DRIVE_SECONDS = 300;
    private static final int RUNS = 5;
    private static final int FLEET = 2000;

    private ProcessRows() {}

    static void manyLabels(Town town, Path folder, Table table) throws IOException, InterruptedException {
        Path labels = folder.resolve("many.csv");
        try (Writer out = Files.newBufferedWriter(labels)) {
            out.write("id,text,lon,lat,weight\n");
            for (int i = 0; i < MANY_LABELS; i++) {
                Label label = TownCopies.label(town.labels(), i);
                out.write(label.id() + ",\"" + label.text().replace("\"", "\"\"") + "\"," + (float) label.lon() + ","
                        + (float) label.lat() + "," + label.weight() + "\n");
            }
        }
        table.row(
                "A replay with 5 million labels from CSV",
                "%.1f s in a heap of %s",
                replay(labels, drive(town, folder), "-Xmx" + HEAP),
                HEAP.replace("m", " MB"));
    }

    static void manyRoads(Town town, Path map, Path folder, Table table) throws IOException, InterruptedException {
        Path roads = StreetGrid.write(folder.resolve("grid.osm"), MANY_ROAD_NODES);
        table.row(
                "A replay with 5 million road nodes from OSM XML",
                "%.1f s in a heap of 1 GB",
                replay(map, drive(town, folder), "-Xmx1g", "--roads", roads.toString()));
    }

    static void shortReplay(Town town, Path map, Path folder, Table table) throws IOException, InterruptedException {
        Path drive = drive(town, folder);
        double[] seconds = new double[RUNS];
        for (int i = 0; i < RUNS; i++) {
            seconds[i] = replay(map, drive, "");
        }
        Arrays.sort(seconds);
        table.row("A replay of a five-minute drive", "%.2f s, the median of %d", seconds[RUNS / 2], RUNS);
    }

    /** Both releases take turns on one core, and write their records. */
    static void fleetReplay(Town town, Path map, Path folder, Table table) throws IOException, InterruptedException {
        List<List<Fix>> drives = SimulatedDrives.through(town);
        Stream<String> rows = IntStream.range(0, FLEET)
                .boxed()
                .flatMap(car ->
                        drives.get(car % drives.size()).stream().map(fix -> Workload.name(car) + "," + rowOf(fix)));
        Path fleet = Files.write(
                folder.resolve("fleet.csv"),
                Stream.concat(Stream.of("vehicle,time,lat,lon"), rows).toList());
        String earlier = outputOf(new ProcessBuilder(script("build-release"))) + "/scripts/wayside";
        double before = Double.POSITIVE_INFINITY;
        double now = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 2; i++) {
            before = Math.min(before, replay(List.of("taskset", "-c", "0", earlier), map, fleet, ""));
            now = Math.min(now, replay(List.of("taskset", "-c", "0", script("wayside")), map, fleet, ""));
        }
        table.row(
                "A replay of 2,000 drives on one core",
                "%.2f times as fast as release 0.1.0: %.1f s against %.1f",
                before / now,
                now,
                before);
    }

    private static String script(String name) {
        return Path.of(System.getProperty("wayside.scripts"), name).toString();
    }

    private static String rowOf(Fix fix) {
        return Micros.toInstant(fix.time()) + "," + fix.lat() + "," + fix.lon();
    }

    static String outputOf(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command.command().get(0) + " failed");
        }
        return output;
    }

    /** The longest drive's first five minutes. */
    private static Path drive(Town town, Path folder) throws IOException {
        List<Fix> longest = Collections.max(SimulatedDrives.through(town), Comparator.comparingInt(List::size));
        Stream<String> rows = longest.stream().limit(DRIVE_SECONDS).map(ProcessRows::rowOf);
        return Files.write(
                folder.resolve("drive.csv"),
                Stream.concat(Stream.of("time,lat,lon"), rows).toList());
    }

    private static double replay(Path labels, Path drive, String javaOptions, String... options)
            throws IOException, InterruptedException {
        return replay(List.of(script("wayside")), labels, drive, javaOptions, options);
    }

    private static double replay(List<String> launcher, Path labels, Path drive, String javaOptions, String... options)
            throws IOException, InterruptedException {
        ProcessBuilder command =
                new ProcessBuilder(new ArrayList<>(launcher)).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        command.command().addAll(List.of("replay", "--labels", labels.toString(), drive.toString()));
        command.command().addAll(List.of(options));
        command.environment().put("JAVA_OPTS", javaOptions);
        long start = System.nanoTime();
        Process process = command.start();
        String messages = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException("the replay failed: " + messages);
        }
        return (double) (System.nanoTime() - start) / 1e9;
    }
}
