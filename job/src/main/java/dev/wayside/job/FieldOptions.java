package dev.wayside.job;

import dev.wayside.connectors.files.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a fix's fields lie and how its time is written, in files and on topics. */
public final class FieldOptions {
    @Option(
            names = "--field",
            paramLabel = "NAME=COLUMN",
            description =
                    "The column or JSON path that holds vehicle, time, date, timezone, lat, lon, position, speed, "
                            + "heading, accuracy or valid. NAME may state a unit, as in speed_kmh. Repeat it for more fields.")
    private List<String> fields = new ArrayList<>();

    @Option(
            names = "--time-format",
            paramLabel = "PATTERN",
            description = "A DateTimeFormatter pattern for times that are not recognised, such as 'dd.MM.yy HH.mm.ss'.")
    private @Nullable String timeFormat;

    public ReadOptions addTo(ReadOptions options) {
        return options.withFields(fields, timeFormat);
    }
}
