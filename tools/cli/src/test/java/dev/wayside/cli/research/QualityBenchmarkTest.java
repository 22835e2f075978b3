package dev.wayside.cli.research;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.cli.CommandResult;
import dev.wayside.research.simulate.ZigzagMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QualityBenchmarkTest {
    @TempDir
    Path folder;

    @Test
    void aSimulatedDriveMeasuresTheSameWhenReadFromItsFiles() throws IOException {
        Path map = ZigzagMap.write(folder.resolve("town.osm.pbf"));
        CommandResult.of("simulate", "--map", map, "--output", folder);
        Path drive = folder.resolve("town-sim1.csv");
        String[] fix = Files.readAllLines(drive).get(50).split(",", -1);
        Path labels = Files.writeString(
                folder.resolve("labels.csv"), "id,text,lat,lon\na,Inn," + fix[1] + "," + fix[2] + "\n");

        CommandResult simulated =
                CommandResult.of("benchmark", "quality", "--map", map, "--labels", labels, "--drives", 1);
        CommandResult recorded = CommandResult.of("benchmark", "quality", "--labels", labels, "--roads", map, drive);

        assertThat(simulated.out()).containsPattern("AM3, cap 10 \\| town, zoom 16.0 (\\| 1.0000 +){7}\\| 0 of 1");
        assertThat(recorded.out()).containsPattern("AM1 +\\| town-sim1 (\\| 1.0000 +){7}\\| 0 of 1");
        assertThat(simulated.out())
                .containsPattern("Per frame +\\| 1.0000 \\| 0 +\\| 0 of 2 ")
                .containsPattern("Roads, returns after 5 s \\| 1.0000 \\| 0 +\\| 0 of 2 ")
                .contains("town, zoom 16.0, roads");
        assertThat(recorded.out())
                .endsWith(simulated.out().substring(simulated.out().indexOf("Camera")));
    }

    @Test
    void withoutLabelsOrTruthItMeasuresTheCameraAgainstTheFixes() throws IOException {
        Path drive = Files.writeString(
                folder.resolve("a.csv"), "time,lat,lon\n2026-01-01T08:00:00Z,49,8\n2026-01-01T08:00:01Z,49,8\n");

        assertThat(CommandResult.of("benchmark", "quality", drive).out())
                .startsWith("Camera")
                .containsPattern("\\| a +\\| 0.0 +\\| - +\\| 0 +\\| - +\\| - +\\| 0.0");

        Files.writeString(
                folder.resolve("a.truth.csv"), "time,lat,lon,true_speed_mps,true_heading_deg\nnoon,49,8,0,0\n");
        CommandResult.of("benchmark", "quality", drive).assertRefused("a.truth.csv", "line 2", "noon");
    }

    @Test
    void refusesOptionsThatDoNotFit() {
        CommandResult.of("benchmark", "quality", "--map", "a.pbf", "b.csv").assertRefused("not both");
        CommandResult.of("benchmark", "quality", "--zoom", 16, "--zoom", 17).assertRefused("once for each --map");
        CommandResult.of("benchmark", "quality", "--zoom", 99).assertRefused("--zoom");
        CommandResult.of("benchmark", "quality", "--drives", 0).assertRefused("--drives");
    }
}
