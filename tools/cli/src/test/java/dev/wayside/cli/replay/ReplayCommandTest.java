package dev.wayside.cli.replay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.cli.CommandResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayCommandTest {
    private static final Instant START = Instant.parse("2024-05-31T12:00:00Z");

    @TempDir
    Path folder;

    private Path labels;
    private final List<String> rows = new ArrayList<>();

    @BeforeEach
    void driveNorthPastOneLabel() throws IOException {
        labels = Files.writeString(folder.resolve("labels.csv"), "id,text,lon,lat\ncafe,Café Ost,8.4003,49.003\n");
        for (int second = 0; second < 60; second++) {
            rows.add(START.plusSeconds(second) + "," + (49 + second * 1e-4) + ",8.4");
        }
    }

    @Test
    void printsRecordsAndASummary() throws IOException {
        CommandResult result = replay();

        assertThat(result.status()).isZero();
        assertThat(result.out())
                .startsWith("{\"type\":\"trip_start\",\"vehicle\":\"car\"")
                .contains("\"text\":\"Café Ost\"");
        assertThat(result.out()).endsWith("\"reason\":\"ended\"}\n");
        assertThat(result.err())
                .contains("60 fixes of 1 vehicle", "1 trip", "1 label shown")
                .hasLineCount(1);
    }

    @Test
    void disorderAndBadRowsAreReportedAndChangeNoRecord() throws IOException {
        String clean = replay().out();
        Collections.swap(rows, 10, 40);
        rows.add(20, START.minus(Duration.ofDays(1024 * 7)) + ",49.002,8.4");
        rows.add(30, "yesterday,49,8.4");
        rows.add(rows.get(5));

        CommandResult result = replay();

        assertThat(result.out()).isEqualTo(clean);
        assertThat(result.err())
                .contains(
                        "car.csv, line 22: the date is 1024 weeks old",
                        "Skipped 1 bad row",
                        "Rejected 1 fix as week_rollover",
                        "Rejected 1 fix as repeated");
        assertThat(replay("--as-recorded").out()).isNotEqualTo(clean);
    }

    @Test
    void writesToAFileOrNowhereButNeverOverAnInput() throws IOException {
        Path file = folder.resolve("records.jsonl");

        assertThat(replay("--output", file).out()).isEmpty();
        assertThat(Files.readString(file)).isEqualTo(replay().out());
        assertThat(replay("--output", "none").out()).isEmpty();
        replay("--output", labels).assertRefused("would overwrite an input");
        replay("--output", folder.resolve("no/such.jsonl")).assertRefused("cannot be written");
    }

    @Test
    void optionsReachTheEngine() throws IOException {
        assertThat(replay(
                                "--viewport",
                                "800x600",
                                "--zoom",
                                "15.5",
                                "--model",
                                "am1",
                                "--max-labels",
                                "3",
                                "--hindsight")
                        .out())
                .contains("\"width\":800,\"height\":600,\"zoom\":15.5", "\"model\":\"AM1\",\"max_labels\":3");
    }

    @ParameterizedTest
    @CsvSource({
        "--zoom,99,zoom is 99",
        "--zoom,NaN,zoom is NaN",
        "--viewport,640,640x480",
        "--viewport,0x1,width is 0",
        "--model,AM4,AM3",
        "--max-labels,-1,cap on labels",
        "--delay,30,30s",
        "--horizon,2h,horizon",
        "--fast,1,--fast"
    })
    void refusesBadOptions(String option, String value, String message) throws IOException {
        replay(option, value).assertRefused(message);
    }

    @Test
    void explainsAnEmptyResult() throws IOException {
        Files.writeString(labels, "id,text,lon,lat\nfar,Far,49.003,8.4\n");
        assertThat(replay().err()).contains("no label was shown");

        rows.subList(1, rows.size()).clear();
        assertThat(replay().err()).contains("there was no trip");

        rows.set(0, START + ",0,0");
        assertThat(replay().err()).contains("null_island", "no usable fix");
        assertThat(replay().status()).isEqualTo(2);
    }

    @Test
    void aRouteThatDoesNotFitTheDriveIsExplained() throws IOException {
        String line = "{\"type\":\"LineString\",\"coordinates\":%s}";
        assertThat(withRoute(line.formatted("[[8.4,48],[8.4,50]]")).err()).hasLineCount(1);
        assertThat(withRoute(line.formatted("[[48,8.4],[50,8.4]]")).err()).contains("nowhere near", "look swapped");
        assertThat(withRoute(line.formatted("[[9,48],[9,50]]")).err())
                .contains("nowhere near")
                .doesNotContain("swapped");
    }

    @Test
    void theDriveOrAnOptionSettlesThePrecisionOfAPolyline() throws IOException {
        String alongTheDrive = "_iajH_sgr@_ibE?";
        assertThat(withRoute(alongTheDrive).err()).contains("60 fixes").hasLineCount(1);

        CommandResult elsewhere = withRoute("_ibE_seK_ibE_ibE");
        assertThat(elsewhere.status()).isEqualTo(2);
        assertThat(elsewhere.err()).contains("route.txt", "--route-precision");
        assertThat(replay("--route", folder.resolve("route.txt"), "--route-precision", 6)
                        .err())
                .contains("nowhere near");
    }

    @Test
    void viewOptionsReachTheRecordsAndVerifyHonoursThem() throws IOException {
        Files.writeString(labels, """
                id,text,lon,lat,width,height,min_zoom
                a,A,8.4003,49.003,60,20,16
                b,B,8.4003,49.0032,60,20,
                close,C,8.399,49.003,60,20,17
                """);
        assertThat(replay().out())
                .contains("\"label\":\"a\"", "\"label\":\"b\"")
                .doesNotContain("close");
        assertThat(replay("--zoom=17").out()).contains("close");
        String records =
                replay("--camera-offset=150", "--north-up", "--padding=2").out();
        assertThat(records).contains("\"camera_offset\":150.0,\"north_up\":true,\"padding\":2.0");

        assertThat(verify(records).status()).isZero();
        assertThat(verify(records.replace("offset\":150.0", "offset\":0.0")).out())
                .contains("not_present");
        assertThat(verify(records.replace("padding\":2.0", "padding\":30.0")).out())
                .contains("overlap");
        assertThat(verify(records.replace("min_zoom\":16.0", "min_zoom\":17.0")).out())
                .contains("not_present");

        rows.clear();
        for (int second = 0; second < 60; second++) {
            rows.add(START.plusSeconds(second) + ",49.003," + (8.395 + second * 2e-4));
        }
        String eastward = replay("--north-up").out();
        assertThat(verify(eastward).status()).isZero();
        assertThat(verify(eastward.replace("north_up\":true", "north_up\":false"))
                        .status())
                .isEqualTo(1);
    }

    @Test
    void reorderTakesLateFixes() throws IOException {
        String clean = replay().out();
        Collections.swap(rows, 20, 22);

        assertThat(replay("--as-recorded").err()).contains("as late");
        assertThat(replay("--as-recorded", "--reorder=3s").out()).isEqualTo(clean);
    }

    private CommandResult verify(String records) throws IOException {
        return CommandResult.of("verify", Files.writeString(folder.resolve("records.jsonl"), records));
    }

    private CommandResult withRoute(String route) throws IOException {
        return replay("--route", Files.writeString(folder.resolve("route.txt"), route));
    }

    private CommandResult replay(Object... options) throws IOException {
        Path drive = Files.writeString(folder.resolve("car.csv"), "time,lat,lon\n" + String.join("\n", rows));
        return CommandResult.of(Stream.concat(Stream.of("replay", "--labels", labels, drive), Stream.of(options))
                .toArray());
    }
}
