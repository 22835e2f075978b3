package dev.wayside.cli.replay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.cli.CommandResult;
import dev.wayside.connectors.json.RecordJsonReader;
import dev.wayside.research.simulate.Town;
import dev.wayside.verify.Verifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayNavigationTest {
    @TempDir
    Path folder;

    private Path map;
    private Path drive;
    private Path pins;

    @BeforeEach
    void simulateADriveToAPin() throws IOException {
        map = Town.copyMapTo(folder);
        List<String> rows = CommandResult.of("simulate", "--map", map)
                .out()
                .lines()
                .limit(40)
                .toList();
        drive = Files.write(folder.resolve("drive.csv"), rows);
        pins = Files.write(folder.resolve("pins.csv"), List.of("text,note,lat,lon", rows.get(39)));
    }

    private CommandResult replay(Path labels, Object... options) {
        return CommandResult.of(Stream.concat(Stream.of("replay", "--labels", labels, drive), Stream.of(options))
                .toArray());
    }

    @Test
    void thePresetIsItsOptionsSpeltOutAndAlikeInBothEngines() {
        String records = replay(map, "--preset", "navigation", "--pins", pins).out();

        assertThat(records).contains("\"label\":\"pin:#1\"", "\"category\":\"street\"", "\"marker_size\":18.0");
        assertThat(Verifier.faultsOf(
                        records.lines().map(RecordJsonReader::parse).toList()))
                .isEmpty();
        assertThat(replay(
                                map,
                                "--engine=flink",
                                "--pins",
                                pins,
                                "--roads",
                                map,
                                "--street-names",
                                "--markers",
                                "--pitch=45",
                                "--camera-offset=120",
                                "--keep-out=298,338,44,44",
                                "--auto-zoom=14",
                                "--padding=14",
                                "--return-after=5s",
                                "--repeat-distance=200")
                        .out())
                .isEqualTo(records);
    }

    @Test
    void eachPartOfThePresetCanBeLeftOut() {
        assertThat(replay(
                                map,
                                "--no-markers",
                                "--preset=navigation",
                                "--no-street-names",
                                "--roads=none",
                                "--pitch=0",
                                "--model=AM1")
                        .out())
                .contains("\"type\":\"show\"", "repeat_distance")
                .doesNotContain("marker_size", "\"street\"", "\"pitch\"", "return_after");
    }

    @Test
    void thePresetTakesAnyLabelFileButStreetNamesDoNot() {
        CommandResult result = replay(pins, "--preset=navigation");

        assertThat(result.out()).contains("marker_size");
        assertThat(result.err()).doesNotContain("warning");
        replay(pins, "--street-names").assertRefused("needs an OpenStreetMap file");
    }

    @Test
    void unusablePinsAreRefused() throws IOException {
        replay(map, "--pins", pins, "--model=AM1").assertRefused("--pins needs AM2 or AM3");
        replay(map, "--pins", map).assertRefused("more than 100 labels");
        replay(map, "--pins", Files.writeString(pins, "text,lon,lat\nA,7,43\nB,7,x\n"))
                .assertRefused("pins.csv, line 3: lat 'x' is not a number; no pin may be skipped");
    }
}
