package dev.wayside.connectors.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wayside.connectors.InputException;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.KeepOut;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.smoothing.EndReason;
import dev.wayside.model.solvers.ActivityModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordJsonTest {
    private static final String END =
            "{\"type\":\"trip_end\",\"vehicle\":\"v\",\"trip\":\"t\",\"seq\":1,\"time\":5,\"reason\":\"gap\"}";

    @Test
    void everyKindOfRecordReadsBackEqual() {
        Label label = new Label("n1", "\"東京\"\n🚉", 1e-7, -49.1, 30.5, 16, -2, 3, 4, "station", 12);
        View view = new View(new Viewport(800, 600, 15.5, 100, true, 2), ActivityModel.AM2, 7);
        List<TripRecord> records = List.of(
                new TripRecord.TripStart("v", "t", 0, 1_700_000_000_000_001L, View.DEFAULT),
                new TripRecord.TripStart("v", "t", 0, 0, view),
                new TripRecord.Camera("v", "t", 1, 1, 2, 0.1 + 0.2, 49, 359.9, -0.0, -3),
                new TripRecord.Show("v", "t", 2, 1, label, TripRecord.ShowReason.UNBLOCKED, "n2"),
                new TripRecord.Hide("v", "t", 3, 2, "n1", TripRecord.HideReason.TRIP_END, null),
                new TripRecord.TripEnd("v", "t", 4, 2, EndReason.ENDED));

        assertThat(read(write(records))).isEqualTo(records);
        assertThat(write(records))
                .hasLineCount(6)
                .contains("\"max_labels\":null", "\"reason\":\"unblocked\",\"witness\":\"n2\"");
    }

    @Test
    void navigationFieldsAreWrittenOnlyWhenOn() {
        Viewport screen = Viewport.builder()
                .pitch(45)
                .autoZoom(14.0)
                .keepOut(List.of(new KeepOut(0, 1, 2, 3.5)))
                .build();
        View view = View.builder()
                .viewport(screen)
                .lead(Duration.ofSeconds(2))
                .returnAfter(Duration.ofSeconds(5))
                .build();
        List<TripRecord> on = List.of(
                new TripRecord.TripStart("v", "t", 0, 0, view),
                new TripRecord.Camera("v", "t", 1, 1, 2, 8, 49, 0, 0, 3, 15.5, -0.25));
        List<TripRecord> off = List.of(
                new TripRecord.TripStart("v", "t", 0, 0, View.DEFAULT),
                new TripRecord.Camera("v", "t", 1, 1, 2, 8, 49, 0, 0, 3));
        String nulls = ",\"pitch\":null,\"auto_zoom\":null,\"keep_out\":null,\"lead\":null,\"zoom_change\":null}";

        assertThat(read(write(on))).isEqualTo(on);
        assertThat(write(on))
                .contains(
                        "\"pitch\":45.0,\"auto_zoom\":14.0,",
                        "\"keep_out\":[{\"x\":0.0,\"y\":1.0,\"width\":2.0,\"height\":3.5}],\"lead\":2000000,\"return_after\":5000000}",
                        "\"zoom\":15.5,\"zoom_change\":-0.25}");
        assertThat(write(off)).contains("\"max_labels\":null}", "\"length\":3.0}");
        assertThat(read(write(off).replace("}", nulls))).isEqualTo(off);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"keep_out\":[[0,0,1,1]]|'keep_out' must be a list of objects",
                "\"keep_out\":{}|'keep_out' must be a list of objects",
                "\"keep_out\":[{\"x\":0}]|'y' is missing",
                "\"keep_out\":[{\"x\":0|malformed JSON",
                "\"lead\":9223372036854775807|the lead in seconds",
                "\"pitch\":61|the pitch"
            })
    void refusesAnImpossibleView(String field, String cause) {
        String start = write(List.of(new TripRecord.TripStart("v", "t", 0, 0, View.DEFAULT)));

        assertThatThrownBy(() -> read(start.replace("}", "," + field + "}")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void writesTheShortestDigitsOnEveryJdk() {
        // JDK 17 prints this as 1.9999999999999998E23.
        assertThat(write(List.of(new TripRecord.Camera("v", "t", 1, 1, 2, 0, 0, 0, 0, Double.parseDouble("2e23")))))
                .endsWith("\"length\":2.0E23}\n");
    }

    @Test
    void skipsWhatALaterVersionMayAdd() {
        String text = Character.toString(0xfeff) + "{\"type\":\"weather\"}\r\n\n"
                + END.replace("{", "{\"more\":{\"seq\":[9]},");

        assertThat(read(text)).containsExactly(new TripRecord.TripEnd("v", "t", 1, 5, EndReason.GAP));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"time\":5,||the field 'time' is missing",
                ":5|:5.5|the field 'time' must be a whole number",
                "gap|nap|unknown reason 'nap'",
                "}||malformed JSON",
                "}|}{}|more than one JSON value",
                "\"time\"|\"seq\"|the field 'seq' occurs twice"
            })
    void namesTheLineAndCause(String good, String bad, String cause) {
        assertThatThrownBy(() -> read(END + "\n" + END.replace(good, bad == null ? "" : bad)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("records, line 2: " + cause);
    }

    @Test
    void refusesAnEndlessLine() {
        assertThatThrownBy(() -> read("x".repeat(2 << 20))).hasMessageContaining("line 1: the line is longer");
    }

    private static String write(List<TripRecord> records) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (RecordJsonWriter writer = new RecordJsonWriter(out)) {
            records.forEach(writer);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    private static List<TripRecord> read(String text) {
        RecordJsonReader reader =
                new RecordJsonReader("records", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
        return Stream.generate(reader::next).takeWhile(Objects::nonNull).toList();
    }
}
