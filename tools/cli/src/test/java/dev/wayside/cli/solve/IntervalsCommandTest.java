package dev.wayside.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wayside.cli.CommandResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IntervalsCommandTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    private Path labels;
    private Path drive;

    @BeforeEach
    void twoCarsPassTwoLabelsThatOverlap() throws IOException {
        labels = Files.writeString(
                folder.resolve("labels.csv"), "id,text,lon,lat\na,Bakery,8.4003,49.003\nb,Butcher,8.4004,49.00303\n");
        StringBuilder rows = new StringBuilder("vehicle,time,lat,lon\n");
        for (int second = 0; second < 120; second++) {
            Instant time = Instant.parse("2024-05-31T12:00:00Z").plusSeconds(second % 60);
            rows.append("car" + second / 60 + "," + time + "," + (49 + second % 60 * 1e-4) + ",8.4\n");
        }
        drive = Files.writeString(folder.resolve("cars.csv"), rows);
    }

    @Test
    void theOptimumOfAllTripsIsWhatIlpShowsInHindsight() throws IOException {
        CommandResult intervals = CommandResult.of("intervals", "--labels", labels, drive);
        JsonNode instance = JSON.readTree(intervals.out());
        assertThat(intervals.err()).contains("2 trips");
        assertThat(instance.get("trips").findValuesAsText("start")).containsExactly("0.0", "60.0");
        assertThat(instance.get("conflicts")).hasSize(2);

        Path file = Files.writeString(folder.resolve("instance.json"), intervals.out());
        double optimum = JSON.readTree(CommandResult.of("solve", file).out())
                .get("score")
                .asDouble();
        String records = CommandResult.of(
                        "replay", "--labels", labels, "--hindsight", "--solver", "ilp", "--min-shown", "0", drive)
                .out();
        long micros = 0;
        for (String line : records.lines().toList()) {
            JsonNode record = JSON.readTree(line);
            int sign = Map.of("hide", 1, "show", -1)
                    .getOrDefault(record.get("type").asText(), 0);
            micros += sign * record.path("time").asLong();
        }
        assertThat(micros / 1e6).isPositive().isCloseTo(optimum, within(1e-6));
    }

    @Test
    void ilpIsRefusedWhereItCannotRun() {
        CommandResult.of("replay", "--labels", labels, "--solver", "ilp", drive).assertRefused("--hindsight");
        CommandResult.of("replay", "--labels", labels, "--solver", "ilp", "--hindsight", "--engine", "flink", drive)
                .assertRefused("direct engine");
        CommandResult.of("run", "--kafka", "127.0.0.1:1", "--labels", labels, "--solver", "ilp")
                .assertRefused("--hindsight");
    }
}
