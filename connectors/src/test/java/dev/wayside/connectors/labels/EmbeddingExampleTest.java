package dev.wayside.connectors.labels;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddingExampleTest {
    @Test
    void theExampleShowsTheCastle(@TempDir Path folder) throws IOException {
        Path labels = Files.writeString(folder.resolve("labels.csv"), "id,text,lon,lat\ncastle,Castle,8.4,49.001\n");
        ByteArrayOutputStream printed = new ByteArrayOutputStream();

        EmbeddingExample.run(labels, new PrintStream(printed, true, StandardCharsets.UTF_8));

        assertThat(printed.toString(StandardCharsets.UTF_8).lines()).containsExactly("show Castle");
    }

    @Test
    void theManualShowsTheTestedExample() throws IOException {
        String source = Files.readString(Path.of("src/test/java/dev/wayside/connectors/labels/EmbeddingExample.java"));
        String example = source.substring(source.indexOf("// begin") + "// begin".length(), source.indexOf("// end"));
        assertThat(Files.readString(Path.of("../docs/using/embedding.md"))).containsIgnoringWhitespaces(example);
    }
}
