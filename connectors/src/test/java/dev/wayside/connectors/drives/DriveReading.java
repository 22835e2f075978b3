package dev.wayside.connectors.drives;

import dev.wayside.connectors.files.ReadOptions;
import dev.wayside.model.smoothing.Fix;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;

/** Reads contents as the drive file {@code bus.dat}. */
abstract class DriveReading {
    @TempDir
    Path folder;

    RecordingListener seen = new RecordingListener();
    ReadOptions options = ReadOptions.DEFAULT;

    void choose(String... fields) {
        options = ReadOptions.DEFAULT.withFields(List.of(fields), null);
    }

    List<String> read(String content) throws IOException {
        return read(content.getBytes(StandardCharsets.UTF_8));
    }

    /** The vehicle, time, latitude and longitude of each fix. */
    List<String> read(byte[] content) throws IOException {
        seen = new RecordingListener();
        DriveFile.read(Files.write(folder.resolve("bus.dat"), content).toString(), options, seen);
        return IntStream.range(0, seen.fixes.size()).mapToObj(this::describe).toList();
    }

    static Instant time(Fix fix) {
        return Instant.EPOCH.plus(fix.time(), ChronoUnit.MICROS);
    }

    private String describe(int index) {
        Fix fix = seen.fixes.get(index);
        return String.format(
                Locale.ROOT, "%s %s %.6f %.6f", seen.read.get(index).vehicle(), time(fix), fix.lat(), fix.lon());
    }
}
