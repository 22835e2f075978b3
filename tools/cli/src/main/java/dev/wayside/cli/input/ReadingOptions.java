package dev.wayside.cli.input;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.ReadOptions;
import dev.wayside.connectors.files.ReadOptions.DateOrder;
import dev.wayside.connectors.files.Times;
import dev.wayside.job.FieldOptions;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that settle what a drive file leaves open. */
final class ReadingOptions {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of text without a byte-order mark, such as windows-1251. Default: detected.")
    private @Nullable String encoding;

    @Option(
            names = "--timezone",
            paramLabel = "ZONE",
            description = "The zone of times without an offset, such as Europe/Berlin or +02:00. Default: UTC.")
    private String zone = "Z";

    @Option(
            names = "--date-order",
            paramLabel = "dmy|mdy|ymd",
            description = "How to read a date such as 01/02/2024. Default: as other dates in the file show.")
    private @Nullable DateOrder dateOrder;

    @Option(
            names = "--start-time",
            paramLabel = "TIME",
            description = "The moment that relative times count from, such as 2024-05-31T14:30:00Z.")
    private @Nullable String start;

    @Mixin
    private FieldOptions fields = new FieldOptions();

    @Option(names = "--strict", description = "Stop at the first bad row, with exit status 2.")
    private boolean strict;

    ReadOptions toOptions() {
        ReadOptions undated = new ReadOptions(encoding, zone(), dateOrder, null, strict);
        return fields.addTo(new ReadOptions(undated.encoding(), undated.zone(), dateOrder, start(undated), strict));
    }

    private ZoneId zone() {
        try {
            return ZoneId.of(zone);
        } catch (DateTimeException e) {
            throw new InputException("--timezone " + zone + " is unknown; give one such as Europe/Berlin or +02:00", e);
        }
    }

    private @Nullable Instant start(ReadOptions undated) {
        if (start == null) {
            return null;
        }
        try {
            String time = start.matches("\\d{4}-\\d\\d-\\d\\d") ? start + "T00:00" : start;
            return Instant.EPOCH.plus(new Times(undated).parse(time), ChronoUnit.MICROS);
        } catch (IllegalArgumentException e) {
            throw new InputException("--start-time " + start + " is not one moment, such as 2024-05-31T14:30:00Z", e);
        }
    }
}
