package dev.wayside.cli.replay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.cli.CommandResult;
import dev.wayside.research.simulate.Town;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayRoadsTest {
    @TempDir
    Path folder;

    private Path map;
    private Path drive;

    @BeforeEach
    void simulateADrive() throws IOException {
        map = Town.copyMapTo(folder);
        drive = Files.write(
                folder.resolve("drive.csv"),
                CommandResult.of("simulate", "--map", map)
                        .out()
                        .lines()
                        .limit(60)
                        .toList());
    }

    @Test
    void roadsChangeTheRecordsAlikeInBothEngines() {
        String direct = replay("--roads", map).out();

        assertThat(direct).isNotEmpty().isNotEqualTo(replay().out());
        assertThat(replay("--roads", map, "--engine", "flink").out()).isEqualTo(direct);
    }

    @Test
    void refusesAFileThatIsNoMapOrWouldBeOverwritten() throws IOException {
        Path roads = Files.writeString(folder.resolve("roads.csv"), "lon,lat\n7.4,43.7\n");

        replay("--roads", roads).assertRefused("roads.csv: not an OSM file");
        replay("--roads", roads, "--output", roads).assertRefused("--output");
    }

    private CommandResult replay(Object... options) {
        return CommandResult.of(Stream.concat(Stream.of("replay", "--labels", map, drive), Stream.of(options))
                .toArray());
    }
}
