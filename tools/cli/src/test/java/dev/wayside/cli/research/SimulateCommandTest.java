package dev.wayside.cli.research;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wayside.cli.Main;
import dev.wayside.research.simulate.ZigzagMap;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
    @TempDir
    Path folder;

    private Path map;
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @BeforeEach
    void writeMap() throws IOException {
        map = ZigzagMap.write(folder.resolve("old, town.osm.pbf"));
    }

    private String simulate(int status, String... options) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        String[] args = Stream.concat(Stream.of("simulate", "--map", map.toString()), Stream.of(options))
                .toArray(String[]::new);
        assertThat(Main.run(out, err, args))
                .as(err.toString(StandardCharsets.UTF_8))
                .isEqualTo(status);
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void aDriveDependsOnItsSeedAndNumberAlone() {
        String one = simulate(0, "--drives", "1", "--seed", "7");
        assertThat(one).startsWith("vehicle,time,lat,lon\n\"old, town-sim1\",2026-01-01T08:00:00Z,");
        assertThat(simulate(0, "--drives", "2", "--seed", "7")).startsWith(one + "\"old, town-sim2\",");
        assertThat(simulate(0, "--drives", "1", "--seed", "8")).isNotEqualTo(one);
    }

    @Test
    void writesTheSameDriveWithItsTruthAndRoute() throws IOException {
        Path drives = folder.resolve("new/drives");
        assertThat(simulate(0, "--output", drives.toString())).isEmpty();
        List<String> fixes = Files.readAllLines(drives.resolve("old, town-sim1.csv"));
        assertThat(simulate(0).lines().map(row -> row.replaceFirst("^(vehicle|\".*\"),", "")))
                .isEqualTo(fixes.stream()
                        .map(row -> row.replaceAll("\\.?0+(,|$)", "$1"))
                        .toList());
        List<String> truth = Files.readAllLines(drives.resolve("old, town-sim1.truth.csv"));
        assertThat(truth).hasSameSizeAs(fixes).startsWith("time,lat,lon,true_speed_mps,true_heading_deg");
        JsonNode start = new ObjectMapper()
                .readTree(drives.resolve("old, town-sim1.route.geojson").toFile())
                .at("/coordinates/0");
        assertThat(truth.get(1))
                .contains(String.format(
                        Locale.ROOT,
                        "Z,%.7f,%.7f,0.00,",
                        start.get(1).asDouble(),
                        start.get(0).asDouble()));
    }

    @Test
    void refusesUnusableOptions() throws IOException {
        assertThat(simulate(2, "--drives", "0")).isEmpty();
        assertThat(simulate(2, "--output", map.toString())).isEmpty();
        Files.writeString(map, "id,text,lon,lat\n");
        assertThat(simulate(2)).isEmpty();
        assertThat(err.toString(StandardCharsets.UTF_8)).contains("--drives is 0", "needs a folder", "not an OSM file");
    }
}
