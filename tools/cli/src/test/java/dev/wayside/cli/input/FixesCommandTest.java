package dev.wayside.cli.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.wayside.cli.CommandResult;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FixesCommandTest {
    @TempDir
    Path folder;

    @Test
    void printsFixesAsReadAndKeepsNamesText() throws IOException {
        Path drive = Files.writeString(folder.resolve("fleet.csv"), """
                vehicle,time,lat,lon
                "Bus, Töölö",2024-01-01T02:00:00.5+02:00,0.00001,-0.0
                =1+1,2004-01-01T00:00:00Z,95,10
                +358401,\033[2J,1,2
                +358401,2024-01-01T00:00:00Z,1,2
                """);

        CommandResult result = CommandResult.of("fixes", drive);

        assertThat(result.out()).isEqualTo("""
                vehicle,time,lat,lon
                "Bus, Töölö",2024-01-01T00:00:00.500Z,0.00001,0
                '=1+1,2004-01-01T00:00:00Z,95,10
                +358401,2024-01-01T00:00:00Z,1,2
                """);
        assertThat(result.err())
                .contains("fleet.csv, line 4: time", "Skipped 1 bad row")
                .doesNotContain("\033");
        assertThat(result.status()).isZero();
    }

    @Test
    void readsTheColumnsAndTimesThatTheOptionsName() throws IOException {
        Path drive = Files.writeString(folder.resolve("odd.csv"), "who,when,lat,lon\nvan,31|05|24 1430,49,8\n");

        assertThat(CommandResult.of("fixes", drive).err()).contains("'who', 'when'", "--field time=");
        assertThat(CommandResult.of(
                                "fixes",
                                "--field=vehicle=who",
                                "--field=time=when",
                                "--time-format=dd|MM|yy HHmm",
                                drive)
                        .out())
                .isEqualTo("vehicle,time,lat,lon\nvan,2024-05-31T14:30:00Z,49,8\n");
    }

    @Test
    void readsStandardInputAsTheOptionsSay() {
        InputStream original = System.in;
        System.setIn(new ByteArrayInputStream(
                "time;lat;lon\n01/02/2024 10:00;49,5;8\n90;49;8\n".getBytes(StandardCharsets.UTF_16LE)));
        try {
            CommandResult result = CommandResult.of(
                    "fixes", "--date-order=mdy", "--timezone=Europe/Berlin", "--start-time=2024-07-01", "-");
            assertThat(result.out())
                    .isEqualTo(
                            "vehicle,time,lat,lon\nstdin,2024-01-02T09:00:00Z,49.5,8\nstdin,2024-06-30T22:01:30Z,49,8\n");
        } finally {
            System.setIn(original);
        }
    }

    @Test
    void refusesUnusableOptions() {
        for (String option : List.of("--encoding", "--timezone", "--start-time")) {
            CommandResult.of("fixes", option, "none such", "drive.csv").assertRefused(option + " none such");
        }
    }

    @Test
    void refusesWhatIsNoDrive() throws IOException {
        CommandResult.of("fixes", folder.resolve("gone.csv")).assertRefused("gone.csv", "no such file");
        CommandResult.of("fixes", folder).assertRefused("the folder has no file");
        CommandResult.of("fixes", Files.writeString(folder.resolve("a"), "time,lat,lon\n"))
                .assertRefused("no timed fix");
    }

    @Test
    void agreesWithTheCountsOfRealGpxFiles() throws IOException {
        String data = System.getProperty("wayside.data", "");
        assumeFalse(data.isEmpty());
        Path formats = Path.of(data, "formats");
        List<String[]> expected = Files.readAllLines(formats.resolve("expected.tsv")).stream()
                .map(line -> line.split("\t", -1))
                .filter(row -> row[0].endsWith(".gpx"))
                .toList();

        assertThat(expected).isNotEmpty().allSatisfy(row -> {
            CommandResult result = CommandResult.of("fixes", formats.resolve(row[0]));
            assertThat(result.out().lines().skip(1)).as(row[0]).hasSize(Integer.parseInt(row[1]));
            assertThat(result.status()).isEqualTo(row[1].equals("0") ? 2 : 0);
        });
    }
}
