package dev.wayside.connectors.drives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.files.ReadOptions;
import dev.wayside.connectors.files.ReadOptions.DateOrder;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files in the shape of those that real devices and services write. */
class FieldDrivesTest extends DriveReading {
    private List<String> readSample(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("/field/" + name))) {
            return read(in.readAllBytes());
        }
    }

    private static List<String> threeFixes(String vehicle) {
        return List.of(
                vehicle + " 2024-05-03T14:30:00Z 48.000000 9.000000",
                vehicle + " 2024-05-03T14:30:10Z 48.001000 9.000000",
                vehicle + " 2024-05-03T14:30:20Z 48.002000 9.000000");
    }

    @ParameterizedTest
    @CsvSource({
        "local-date-time.csv,bus",
        "position-cell.csv,bus",
        "takeout-records.json,bus",
        "wrapped.jsonl,101",
        "recorder.rec,bus",
        "timestamp-points.kml,bus",
        "ride.tcx,bus"
    })
    void readsWithoutAnOption(String name, String vehicle) throws IOException {
        assertThat(readSample("drives/" + name)).isEqualTo(threeFixes(vehicle));
        assertThat(seen.problems).isEmpty();
        assertThat(seen.warnings).isEmpty();
    }

    @Test
    void aircraftAreToldApart() throws IOException {
        readSample("drives/fleet-icao24.csv");
        assertThat(seen.read).hasSize(12).map(VehicleMessage::vehicle).containsOnly("aaa000", "aaa001");
    }

    @Test
    void rowsMarkedAsNoFixAreLeftOutAndCounted() throws IOException {
        assertThat(readSample("drives/no-fix-rows.csv"))
                .hasSize(6)
                .first()
                .asString()
                .contains("14:30:04Z");
        assertThat(seen.problems).isEmpty();
        assertThat(seen.warnings).singleElement().asString().contains("4 rows", "line 2", "--field valid=");
        choose("valid=");
        assertThat(readSample("drives/no-fix-rows.csv")).hasSize(10);
    }

    @Test
    void aPackedClockIsNeverTakenForACountFromTheStart() throws IOException {
        for (DateOrder order : Arrays.asList(null, DateOrder.DMY)) {
            for (Instant start : Arrays.asList(null, Instant.parse("2024-05-03T00:00:00Z"))) {
                options = new ReadOptions(null, ZoneOffset.UTC, order, start, true);
                readSample("drives/packed-date-time.csv");
                assertThat(seen.fixes)
                        .map(fix -> fix.time() / 1000 - 1_714_746_600_000L)
                        .containsExactly(0L, 100L, 200L, 300L, 400L);
            }
        }
    }

    @Test
    void aNullVehicleIsABadRow() throws IOException {
        assertThat(readSample("drives/null-vehicle.geojson")).hasSize(2).allMatch(fix -> fix.startsWith("van "));
        assertThat(seen.problems).containsExactly("1: the vehicle is missing");
    }

    @Test
    void jsonThatACodePageBreaksAsksForTheEncoding() throws IOException {
        assertThatThrownBy(() -> readSample("drives/shift-jis.geojson")).hasMessageContaining("--encoding");
        options = ReadOptions.ofText("Shift_JIS", true);
        assertThat(readSample("drives/shift-jis.geojson")).hasSize(2).allMatch(fix -> fix.startsWith("表示車 "));
    }

    @Test
    void sixDigitDatesNeedTheirOrder() throws IOException {
        assertThatThrownBy(() -> readSample("drives/six-digit-date.csv")).hasMessageContaining("--date-order");
        options = new ReadOptions(null, ZoneOffset.UTC, DateOrder.YMD, null, true);
        assertThat(readSample("drives/six-digit-date.csv")).isEqualTo(threeFixes("bus"));
    }

    @Test
    void aNameMayEndInThatOfTheTime() throws IOException {
        assertThat(readSample("drives/prefixed-time.csv"))
                .map(fix -> fix.substring(4, 24))
                .containsExactly("2024-05-23T14:30:00Z", "2024-05-23T14:31:00Z", "2024-05-23T14:32:00Z");
    }

    @Test
    void savedFeedsReadAsOnATopic() throws IOException {
        assertThat(readSample("feeds/connect-wrapped-traccar.jsonl"))
                .containsExactly("7 2024-05-31T14:30:00Z 49.000000 8.400000");
        assertThat(seen.fixes.get(0).speed()).isBetween(10.28, 10.29);
        assertThat(readSample("feeds/debezium-envelope.jsonl"))
                .hasSize(2)
                .containsOnly("van-7 2024-05-31T14:30:00Z 49.000000 8.400000");
    }
}
