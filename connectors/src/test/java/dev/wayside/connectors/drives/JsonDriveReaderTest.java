package dev.wayside.connectors.drives;

import static dev.wayside.connectors.drives.DriveSamples.FIXES;
import static dev.wayside.connectors.drives.DriveSamples.JSON_LINES;
import static dev.wayside.connectors.drives.DriveSamples.LINE;
import static dev.wayside.connectors.drives.DriveSamples.POINTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wayside.connectors.VehicleMessage;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JsonDriveReaderTest extends DriveReading {
    @Test
    void losesOnlyTheDamagedLines() throws IOException {
        assertThat(read("8.2}\n" + JSON_LINES + "{\"lat\": 4\n{\"lat\": 4}\n")).isEqualTo(FIXES);
        assertThat(String.join("\n", seen.problems)).contains("1: ", "5: malformed JSON", "6: ");
    }

    @Test
    void readsTheMessagesOfTrackers() throws IOException {
        assertThat(read("""
                {"class":"VERSION","release":"3.25"}
                {"class":"TPV","mode":1}
                {"class":"TPV","device":"/dev/gps0","mode":3,"time":"2024-05-31T23:59:59Z","lat":49.5,"lon":-8.25}
                {"_type":"location","tst":1717200000,"lat":49.75,"lon":-8.5,"vel":36}
                """)).hasSize(2).startsWith(FIXES.get(0));
        assertThat(seen.fixes.get(1).speed()).isEqualTo(10);
        assertThat(seen.problems).isEmpty();
    }

    @Test
    void takesVehiclesFromProperties() throws IOException {
        read(LINE.replace("name", "vehicle_id") + POINTS.replace("\"x\"", "\"device\""));

        assertThat(seen.read).extracting(VehicleMessage::vehicle).containsExactly("Café", "Café", "1", "bus");
    }

    @Test
    void pairsALineThatIsTooLongForMemory() throws IOException {
        int count = 120_000;
        read("{\"geometry\":{\"type\":\"LineString\",\"coordinates\":["
                + IntStream.range(0, count).mapToObj(i -> "[" + i + ",1]").collect(Collectors.joining(","))
                + "]},\"properties\":{\"coordTimes\":["
                + IntStream.range(0, count)
                        .mapToObj(i -> "" + (1_700_000_000 + i))
                        .collect(Collectors.joining(","))
                + "]}}");

        assertThat(seen.fixes).hasSize(count).allMatch(fix -> fix.time() / 1_000_000 - 1_700_000_000 == fix.lon());
    }

    @Test
    void explainsWhatItCannotUse() {
        assertThatThrownBy(() -> read(LINE.replace("coordTimes", "other"))).hasMessageContaining("--route");
        assertThatThrownBy(() -> read(LINE.replace(", 1717200000500", "")))
                .hasMessageContaining("1 time for 2 positions");
        assertThatThrownBy(() -> read("// May\n{\n\"a\": 1\n}")).hasMessageContaining("begins with a comment");
        assertThatThrownBy(() -> read("{\"a\":".repeat(200))).hasMessageContaining("nesting depth");
        assertThatThrownBy(() -> read("{" + "\"a\":1,".repeat(20_000))).hasMessageContaining("10000 members");
    }

    @Test
    void aVehiclesNameMayBeAsLongAsOnKafka() throws IOException {
        String line = "{\"vehicle\":\"%s\",\"time\":\"2024-05-31T14:30:00Z\",\"lat\":49,\"lon\":8}\n";
        String longest = "v".repeat(1000);
        assertThat(read(line.formatted(longest) + line.formatted(longest + "v")))
                .containsExactly(longest + " 2024-05-31T14:30:00Z 49.000000 8.000000");
        assertThat(seen.problems).singleElement().asString().startsWith("2: ").contains("vehicle");
    }
}
