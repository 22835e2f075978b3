package dev.wayside.cli.replay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.cli.CommandResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayLabelsTest {
    @TempDir
    Path folder;

    @Test
    void namesEachVehicleThatSawNoLabelAndWhy() throws IOException {
        String drives =
                drive("good", 49, 8.4) + drive("swapped", 8.4, 49) + drive("away", 50, 9) + drive("near", 49.007, 8.4);
        assertThat(replay("name,lat,lon\nA,49,8.4\n", drives).err())
                .contains(
                        "'swapped': no label was shown; latitude and longitude look swapped in its drive",
                        "'away': no label was shown; its drive passes no label",
                        "'near': no label was shown; there are labels within 1 km")
                .doesNotContain("'good'", "or in the labels");
    }

    @Test
    void suspectsTheLabelsIfNoVehicleSawOne() throws IOException {
        String drives =
                IntStream.range(0, 12).mapToObj(i -> drive("car" + i, 49, 8.4)).collect(Collectors.joining());
        assertThat(replay("name,lon,lat\nA,49,8.4\n", drives).err())
                .contains("swapped in its drive or in the labels", "2 more vehicles");
    }

    @Test
    void takesALanguageAndAConfig() throws IOException {
        Path config = Files.writeString(folder.resolve("labels.ini"), "[*]\nweight = 7\n");
        CommandResult result = replay(
                "name,name:en,lat,lon\nBurg,Castle,49,8.4\n",
                drive("car", 49, 8.4),
                "--language=en",
                "--label-config=" + config);
        assertThat(result.out()).contains("\"text\":\"Castle\"", "\"weight\":7");
    }

    @Test
    void strictRefusesABadLabel() throws IOException {
        replay("name,lat,lon\nA,49,8.4\nB,x,8\n", drive("car", 49, 8.4), "--strict")
                .assertRefused("line 3");
    }

    private static String drive(String vehicle, double lat, double lon) {
        return IntStream.range(0, 9)
                .mapToObj(i -> vehicle + ",2024-05-31T14:30:0" + i + "Z," + lat + "," + (lon + i * 1e-4) + "\n")
                .collect(Collectors.joining());
    }

    private CommandResult replay(String labels, String drives, String... options) throws IOException {
        List<String> args = new ArrayList<>(List.of("replay", "--labels"));
        args.add(Files.writeString(folder.resolve("labels.csv"), labels).toString());
        args.add(Files.writeString(folder.resolve("drives.csv"), "vehicle,time,lat,lon\n" + drives)
                .toString());
        args.addAll(List.of(options));
        return CommandResult.of(args.toArray());
    }
}
