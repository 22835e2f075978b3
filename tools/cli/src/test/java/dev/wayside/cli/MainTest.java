package dev.wayside.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    @Test
    void helpIsAResultButNoCommandIsBadUsage() {
        assertThat(CommandResult.of("--help").out()).contains("replay", "fixes", "Exit status");
        assertThat(CommandResult.of("replay", "--help").out()).contains("--labels", "--min-shown", "Example");
        assertThat(CommandResult.of().status()).isEqualTo(2);
        assertThat(CommandResult.of().err()).contains("replay");
    }

    @Test
    void suggestsTheIntendedCommand() {
        CommandResult.of("replai").assertRefused("Unknown command 'replai'", "Did you mean replay?");
    }

    @Test
    void aClosedPipeEndsQuietlyButAFullDiskFails(@TempDir Path folder) throws IOException {
        String drive = Files.writeString(folder.resolve("a.csv"), "time,lat,lon\n2024-01-01T00:00:00Z,1,2\n")
                .toString();
        ByteArrayOutputStream err = new ByteArrayOutputStream();

        assertThat(Main.run(failing("Broken pipe"), err, "fixes", drive)).isZero();
        assertThat(err.size()).isZero();
        assertThat(Main.run(failing("No space left on device"), err, "fixes", drive))
                .isEqualTo(1);
        assertThat(err.toString(StandardCharsets.UTF_8))
                .contains("No space left")
                .hasLineCount(1);
    }

    private static OutputStream failing(String cause) {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(cause);
            }
        };
    }
}
