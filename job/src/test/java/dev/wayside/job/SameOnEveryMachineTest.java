package dev.wayside.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.connectors.json.RecordJsonWriter;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.VehicleLabeler;
import dev.wayside.model.engine.View;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Promise 7, against records that another machine wrote. After a change that is meant to alter them, write them again
 * with {@code -Dwayside.rewrite=true}.
 */
class SameOnEveryMachineTest {
    private static final Path STORED = Path.of("src/test/resources/expected-records.jsonl");

    @Test
    void theRecordsEqualTheStoredOnesToTheLastDigit() throws IOException {
        List<String> lines = new ArrayList<>();
        replay("live", Options.DEFAULT, lines);
        replay(
                "capped",
                Options.builder()
                        .view(View.builder().maxLabels(6).build())
                        .delay(Duration.ofSeconds(6))
                        .build(),
                lines);
        if (Boolean.getBoolean("wayside.rewrite")) {
            Files.write(STORED, lines);
        }

        assertThat(lines).hasSizeGreaterThan(150).containsExactlyElementsOf(Files.readAllLines(STORED));
    }

    private static void replay(String vehicle, Options options, List<String> lines) {
        VehicleLabeler labeler = new Engine(FixedTown.LABELS, options)
                .vehicle(
                        vehicle,
                        record -> lines.add(new String(RecordJsonWriter.toBytes(record), StandardCharsets.UTF_8)),
                        rejection -> {});
        FixedTown.drive().forEach(labeler::accept);
    }
}
