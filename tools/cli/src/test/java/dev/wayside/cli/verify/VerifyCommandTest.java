package dev.wayside.cli.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCommandTest {
    private static final String START =
            record("trip_start", 0, "'time':0,'width':640,'height':480,'zoom':16,'model':'AM3'");
    private static final String ARC =
            record("camera", 1, "'start':0,'end':2000000,'lon':8,'lat':49,'bearing':0,'turn':0,'length':0");
    private static final String END = record("trip_end", 2, "'time':2000000,'reason':'ended'");

    @TempDir
    Path folder;

    private static String record(String type, int seq, String fields) {
        return ("{'type':'" + type + "','vehicle':'bus\\u001b','trip':'t','seq':" + seq + "," + fields + "}\n")
                .replace('\'', '"');
    }

    /** Both streams, together. */
    private String verify(int status, String records) throws IOException {
        Path file = Files.writeString(folder.resolve("records.jsonl"), records);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(Main.run(out, out, "verify", file.toString())).isEqualTo(status);
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void sumsUpGoodRecords() throws IOException {
        assertThat(verify(0, START + ARC + END).lines())
                .containsExactly("1 trip, 3 records, 0 shows, score 0.0: no faults");
    }

    @Test
    void printsAFaultWithIdsEscaped() throws IOException {
        assertThat(verify(1, START + ARC).lines())
                .containsExactly(
                        "trip_bounds: vehicle bus\\u001b, trip t, at 1970-01-01T00:00:02Z: the records stop without a trip_end",
                        "1 trip, 2 records, 0 shows, score 0.0: 1 fault (trip_bounds 1)");
    }

    @Test
    void listsTheFirstFaultsAndCountsAll() throws IOException {
        assertThat(verify(1, END.repeat(50)))
                .hasLineCount(VerifyCommand.MAX_LISTED + 1)
                .contains("50 faults");
    }

    @Test
    void refusesEmptyAndMalformedInput() throws IOException {
        assertThat(verify(2, "")).contains("records.jsonl: the file is empty");
        assertThat(verify(2, "\n\n")).contains("no records");
        assertThat(verify(2, START + "{\"type\":")).contains("records.jsonl, line 2");
    }
}
