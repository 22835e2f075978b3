package dev.wayside.connectors.files;

import dev.wayside.model.geometry.Require;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the times of one file, in file order, as microseconds since the epoch. Earlier times settle what a later one
 * leaves open. A bad one gives an {@link IllegalArgumentException} fit for a user.
 */
public final class Times {
    private static final int MAX_LENGTH = 100;
    private static final long SECOND = 1_000_000;
    private static final long DAY = 86_400 * SECOND;
    private static final long NEAR = 900 * SECOND;

    /** 1980 and 2100. Within them, no count of one unit is also a count of another. */
    private static final double FIRST_EPOCH_SECOND = 315_532_800;

    private static final double LAST_EPOCH_SECOND = 4_102_444_800.0;

    private static final String CLOCK = "(?<hour>\\d\\d?)%1$s(?<minute>\\d\\d)(?:%1$s(?<second>\\d\\d)"
            + "(?:[.,](?<fraction>\\d+))?)? ?(?:(?<half>[AP])\\.? ?M\\.?)?";
    private static final String ZONE = " ?(?<zone>[A-Z]{1,4})? ?(?<offset>[+-]\\d\\d?(?::?\\d\\d)?)?"
            + "(?<year> \\d{4})?(?: ?\\[[^\\]]+\\]| \\([^)]+\\)| (?<=\\d )[A-Z]{1,4})?";
    private static final List<Pattern> SPELLINGS = List.of(
            Pattern.compile("(?<date>.{6,}?)(?:T|_|,? ++(?:AT |- )?)" + CLOCK.formatted(":") + ZONE),
            Pattern.compile("(?<date>\\d{8}|\\d{4}-\\d\\d-\\d\\d)[T_ -]?(?=\\d\\d[-.]?\\d\\d(?:[-.]?\\d\\d)?(?!\\d))"
                    + CLOCK.formatted("[-.]?") + ZONE));
    private static final Pattern COMPACT = Pattern.compile("(19|20)\\d{10}(\\d\\d(\\.\\d+)?)?");
    private static final Pattern NO_DATE = Pattern.compile("(\\d{1,4}):([0-5]\\d):([0-5]\\d(?:[.,]\\d+)?)");
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}([ ,.'])\\d{3}(\\1\\d{3}){2,}");
    private static final Pattern SPREADSHEET_DAY = Pattern.compile("[345]\\d{4}([.,]\\d+)?");
    private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d{1,5})?E\\+\\d+");

    private final ReadOptions options;
    private final @Nullable TimeFormat format;
    private final Dates dates;
    private String lastDateText = "";
    private LocalDate lastDate = LocalDate.EPOCH;
    private long previous = Long.MIN_VALUE / 2;

    public Times(ReadOptions options) {
        this(options, options.timeFormat() == null ? null : new TimeFormat(options.timeFormat()));
    }

    private Times(ReadOptions options, @Nullable TimeFormat format) {
        this.options = options;
        this.format = format;
        dates = new Dates(options.dateOrder());
    }

    /** With the same options, and nothing learnt from earlier times. */
    public Times afresh() {
        return new Times(options, format);
    }

    /** Reads a date and time, a count since the epoch, or seconds since the start. */
    public long parse(String text) {
        return parse(text, 1, false);
    }

    /**
     * As {@link #parse(String)}, with what a field's name tells.
     *
     * @param secondsPerUnit the unit of a relative time
     * @param utc whether the field is known to be UTC, whatever zone the options give
     */
    public long parse(String text, double secondsPerUnit, boolean utc) {
        return parseStandard(standardise(text), secondsPerUnit, utc, "");
    }

    /** Applies the user's pattern, if there is one. */
    String standardise(String text) {
        return format == null ? text : format.standardise(text);
    }

    @Nullable
    TimeFormat format() {
        return format;
    }

    boolean hasStart() {
        return options.start() != null;
    }

    /** Takes text that is past the user's pattern, and the zone that its row names, which may be empty. */
    long parseStandard(String text, double secondsPerUnit, boolean utc, String rowZone) {
        String plain = Numbers.plain(text).toUpperCase(Locale.ROOT);
        Require.that(!plain.isEmpty(), "the time is missing");
        try {
            if (plain.length() > MAX_LENGTH) {
                throw new DateTimeException("too long");
            }
            previous = read(plain, secondsPerUnit, () -> utc ? ZoneOffset.UTC : unstatedZone(rowZone));
            return previous;
        } catch (DateTimeException | ArithmeticException | NumberFormatException e) {
            throw new IllegalArgumentException(
                    "time " + Messages.quote(text)
                            + " is not a date and time such as 2024-05-31T14:30:00Z; give --time-format",
                    e);
        }
    }

    /** Whether an option or a date has told if the day or the month comes first. */
    public boolean knowsDateOrder() {
        return dates.knowsOrder();
    }

    private ZoneId unstatedZone(String rowZone) {
        return Numbers.isUnknown(rowZone) ? options.zone() : Zones.of(rowZone, options.zone());
    }

    /** The zone is asked for only if the text needs it, so that an unknown one costs no other time. */
    private long read(String text, double secondsPerUnit, Supplier<ZoneId> zone) {
        OptionalLong common = UtcTime.parse(text);
        if (common.isPresent()) {
            return common.getAsLong();
        }
        if (text.indexOf(':') < 0 && !COMPACT.matcher(text).matches()) {
            String digits = GROUPED.matcher(text).matches() ? text.replaceAll("\\D", "") : text;
            if (!Double.isNaN(Numbers.valueOrNaN(digits))) {
                return count(digits, secondsPerUnit);
            }
        }
        for (Pattern spelling : SPELLINGS) {
            Matcher parts = spelling.matcher(text);
            if (parts.matches()) {
                return place(text, date(parts).atTime(clock(parts)), zone(parts, zone));
            }
        }
        Matcher clock = NO_DATE.matcher(text);
        if (!clock.matches()) {
            throw new DateTimeException(text);
        }
        long minutes = Long.parseLong(clock.group(1)) * 60 + Long.parseLong(clock.group(2));
        long time = start(text) + minutes * 60 * SECOND + Math.round(Numbers.valueOrNaN(clock.group(3)) * SECOND);
        // A clock starts again at midnight.
        return time + Math.max(0, Math.floorDiv(previous - time + DAY / 2, DAY)) * DAY;
    }

    private long count(String digits, double secondsPerUnit) {
        double value = Numbers.valueOrNaN(digits);
        double seconds = value;
        for (int shift = 6; shift >= -3; shift -= 3, seconds /= 1000) {
            if (seconds >= FIRST_EPOCH_SECOND && seconds < LAST_EPOCH_SECOND) {
                Require.that(
                        !ROUNDED.matcher(digits).matches(),
                        "time " + Messages.quote(digits) + " has lost its last digits, as in a spreadsheet");
                return new BigDecimal(digits.replace(',', '.'))
                        .scaleByPowerOfTen(shift)
                        .setScale(0, RoundingMode.FLOOR)
                        .longValueExact();
            }
        }
        if (Math.abs(value * secondsPerUnit) >= FIRST_EPOCH_SECOND) {
            throw new DateTimeException(digits);
        }
        return start(digits) + Math.round(value * secondsPerUnit * SECOND);
    }

    private long start(String text) {
        Instant start = options.start();
        if (start == null) {
            throw new UnresolvedTimeException("time " + Messages.quote(text)
                    + " is relative, with no date; give the moment that it counts from with --start-time"
                    + (SPREADSHEET_DAY.matcher(text).matches()
                            ? ". If it is a spreadsheet's day number, format the column as date and time instead"
                            : text.matches("\\d{6,}")
                                    ? ", or --time-format if it is a date or time in packed digits"
                                    : ""));
        }
        return micros(start);
    }

    private LocalDate date(Matcher parts) {
        String text = parts.group("date") + Objects.requireNonNullElse(parts.group("year"), "");
        if (!text.equals(lastDateText)) {
            lastDate = dates.parse(text);
            lastDateText = text;
        }
        return lastDate;
    }

    private static LocalTime clock(Matcher parts) {
        int hour = Integer.parseInt(parts.group("hour"));
        String half = parts.group("half");
        if (half != null) {
            if (hour > 12) {
                throw new DateTimeException(half);
            }
            hour = hour % 12 + (half.equals("P") ? 12 : 0);
        }
        String fraction = Objects.requireNonNullElse(parts.group("fraction"), "") + "000000";
        return LocalTime.of(
                hour,
                Integer.parseInt(parts.group("minute")),
                Integer.parseInt(Objects.requireNonNullElse(parts.group("second"), "0")),
                Integer.parseInt(fraction, 0, 6, 10) * 1000);
    }

    private static ZoneId zone(Matcher parts, Supplier<ZoneId> unstated) {
        String offset = parts.group("offset");
        if (offset != null) {
            return ZoneOffset.of(offset.replaceFirst("^(.)(\\d:)", "$10$2"));
        }
        String name = parts.group("zone");
        if (name == null) {
            if (parts.group().endsWith("]") || parts.group().endsWith(")")) {
                throw new DateTimeException("a zone's name without its offset");
            }
            return unstated.get();
        }
        return Zones.isAbbreviation(name) ? Zones.of(name, ZoneOffset.UTC) : Zones.of(name, unstated.get());
    }

    private long place(String text, LocalDateTime local, ZoneId zone) {
        if (zone instanceof ZoneOffset offset) {
            return micros(local.toInstant(offset));
        }
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
        for (ZoneOffset offset : offsets) {
            long time = micros(local.toInstant(offset));
            if (offsets.size() == 1 || Math.abs(time - previous) <= NEAR) {
                return time;
            }
        }
        throw new IllegalArgumentException("time " + Messages.quote(text)
                + (offsets.isEmpty()
                        ? " does not exist in " + zone + ", where the clocks went forward; check --timezone"
                        : " comes twice in " + zone + ", where the clocks went back; give --timezone " + offsets.get(0)
                                + " or " + offsets.get(1)));
    }

    private static long micros(Instant time) {
        return time.getEpochSecond() * SECOND + time.getNano() / 1000;
    }
}
