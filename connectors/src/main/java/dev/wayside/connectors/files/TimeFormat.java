package dev.wayside.connectors.files;

import dev.wayside.connectors.InputException;
import dev.wayside.model.geometry.Require;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pattern of {@code --time-format}, which rewrites the times that fit it in ISO 8601. */
final class TimeFormat {
    private static final ZonedDateTime SAMPLE = ZonedDateTime.parse("2024-05-31T14:30:15+02:00[Europe/Berlin]");
    private static final Pattern ISO = Pattern.compile("\\d{4}-\\d\\d-\\d\\d[T ]\\d.*");
    private static final Pattern COUNT = Pattern.compile("\\d{9,}(\\.\\d+)?");

    private final String pattern;
    private final DateTimeFormatter formatter;
    private final boolean looksLikeACount;

    /** Throws an {@link InputException} for a pattern that can give no date or time of day. */
    TimeFormat(String pattern) {
        this.pattern = pattern;
        try {
            formatter = new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(pattern)
                    // Strict parsing, which keeps 30 February from becoming the 29th, needs an era beside yyyy.
                    .parseDefaulting(ChronoField.ERA, 1)
                    .toFormatter(Locale.US)
                    .withResolverStyle(ResolverStyle.STRICT);
            String sample = formatter.format(SAMPLE);
            looksLikeACount = sample.matches("[\\d.]+");
            Require.that(isWhole(formatter.parse(sample)), "it gives only a part of the date or of the time of day");
        } catch (IllegalArgumentException | DateTimeException e) {
            throw new InputException(
                    "--time-format " + Messages.quote(pattern) + " is unusable: " + e.getMessage()
                            + "; give a DateTimeFormatter pattern such as 'dd.MM.yyyy HH:mm:ss'",
                    e);
        }
    }

    String pattern() {
        return pattern;
    }

    private static boolean isWhole(TemporalAccessor parsed) {
        boolean date = parsed.query(TemporalQueries.localDate()) != null;
        boolean clock = parsed.query(TemporalQueries.localTime()) != null;
        return (date || clock)
                && Stream.of(ChronoField.values())
                        .filter(field -> field != ChronoField.ERA && parsed.isSupported(field))
                        .allMatch(field -> field.isDateBased() ? date : clock || !field.isTimeBased());
    }

    /** A moment, a local time, a date or a time of day, as the pattern has it. Null if the text does not fit. */
    @Nullable
    String toIso(String text) {
        TemporalAccessor parsed;
        try {
            parsed = formatter.parse(text.strip());
        } catch (DateTimeException e) {
            return null;
        }
        if (parsed.isSupported(ChronoField.INSTANT_SECONDS)) {
            return Instant.from(parsed).toString();
        }
        LocalDate date = parsed.query(TemporalQueries.localDate());
        LocalTime clock = parsed.query(TemporalQueries.localTime());
        if (clock == null) {
            return date == null ? null : date.toString();
        }
        return (date == null ? "" : date + "T")
                + DateTimeFormatter.ISO_LOCAL_TIME.format(clock)
                + Objects.toString(parsed.query(TemporalQueries.offset()), "");
    }

    /** A text that does not fit passes only if it has one meaning, since guessing would overrule the user. */
    String standardise(String text) {
        String iso = toIso(text);
        String plain = text.strip();
        if (iso == null
                && !plain.isEmpty()
                && !ISO.matcher(plain).matches()
                && (looksLikeACount || !COUNT.matcher(plain).matches())) {
            throw new IllegalArgumentException(
                    "time " + Messages.quote(text) + " does not fit --time-format " + Messages.quote(pattern));
        }
        return iso == null ? text : iso;
    }
}
