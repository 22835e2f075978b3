package dev.wayside.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wayside.cli.CommandResult;
import dev.wayside.connectors.json.RecordJsonReader;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.geometry.Micros;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
    void withALeadTheInstanceIsThatOfTheLeadingCamera() throws IOException {
        Files.writeString(labels, "id,text,lon,lat\na,Bakery,8.4003,49.003\n");
        List<Object> view = List.of("--labels", labels, "--lead", "2s", "--pitch", "45", drive);
        JsonNode instance = JSON.readTree(run("intervals", view).out());
        TripRecord.Hide left = run("replay", view)
                .out()
                .lines()
                .map(RecordJsonReader::parse)
                .filter(TripRecord.Hide.class::isInstance)
                .map(TripRecord.Hide.class::cast)
                .findFirst()
                .orElseThrow();

        assertThat(instance.at("/trips/0/end").asDouble()).isEqualTo(59 + 2);
        assertThat(Instant.parse(left.trip())
                        .plusNanos(Math.round(instance.at("/presences/0/end").asDouble() * 1e9)))
                .isEqualTo(Micros.toInstant(left.time()));
    }

    private static CommandResult run(String command, List<Object> arguments) {
        return CommandResult.of(
                Stream.concat(Stream.of(command), arguments.stream()).toArray());
    }

    @Test
    void everyCommandRefusesAnImpossibleView() {
        CommandResult.of("replay", "--labels", labels, "--lead=2s", "--hindsight", drive)
                .assertRefused("give only one");
        CommandResult.of("intervals", "--labels", labels, "--auto-zoom=17", drive)
                .assertRefused("auto-zoom");
        CommandResult.of("demo", "--once", "--keep-out=1,2,3").assertRefused("X,Y,W,H");
        CommandResult.of("run", "--kafka=127.0.0.1:1", "--labels", labels, "--lead=1s", "--delay=1s")
                .assertRefused("give only one");
        CommandResult.of("publish", "--kafka=127.0.0.1:1", "--viewport=300x600", "--keep-out=300,0,9,9", drive)
                .assertRefused("wholly off");
        CommandResult.of("publish", "--kafka=127.0.0.1:1", "--zoom=14", "--auto-zoom=15", drive)
                .assertRefused("auto-zoom");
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
