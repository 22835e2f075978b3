package dev.wayside.connectors.files;

import dev.wayside.model.geometry.Require;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Joins a date and a time of day that lie in two columns. */
final class SplitTimes {
    private static final Pattern CLOCK = Pattern.compile("\\d\\d?:.*");
    private static final Pattern PACKED = Pattern.compile("(\\d\\d)(\\d\\d)(\\d\\d)(?:\\.(\\d+)|(\\d{3}))?");
    private static final Pattern MAYBE_PACKED = Pattern.compile("\\d{5}(\\.\\d+)?|\\d{3,4}|\\d{7,8}");

    private SplitTimes() {}

    /**
     * Text for {@link Times#parseStandard}. A time that has a date, or is a count, needs no other date.
     *
     * @param hasUnit whether the column's name says that its numbers count something else than seconds
     */
    static String join(String date, String time, boolean hasUnit, Times times) {
        TimeFormat format = times.format();
        if (format == null) {
            boolean mayCount = time.length() <= 5 || time.contains(".");
            if (!hasUnit
                    && !date.isEmpty()
                    && MAYBE_PACKED.matcher(time).matches()
                    && !(mayCount && times.hasStart())) {
                throw new UnresolvedTimeException("time " + Messages.quote(time) + " may be a time of day in packed "
                        + "digits; give --time-format, such as Hmm, Hmmss, HmmssSSS or HHmmssSS"
                        + (mayCount ? ", or --start-time if it counts seconds" : ""));
            }
            return joinStandard(date, time, hasUnit);
        }
        String isoTime = format.toIso(time);
        String isoDate = isoTime == null ? format.toIso(date) : null;
        if (isoTime != null || isoDate != null) {
            return joinStandard(isoDate == null ? date : isoDate, isoTime == null ? time : isoTime, hasUnit);
        }
        return Stream.of(" ", "", "T", ",")
                .map(between -> format.toIso(date + between + time))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> format.standardise(joinStandard(date, time, hasUnit)));
    }

    private static String joinStandard(String date, String time, boolean hasUnit) {
        Matcher packed = PACKED.matcher(time);
        // From 315532800 on, nine digits are seconds since 1970.
        boolean isPacked = packed.matches() && (packed.group(5) == null || (!hasUnit && time.compareTo("24") < 0));
        if (!isPacked && !CLOCK.matcher(time).matches()) {
            return time;
        }
        Require.that(!date.isEmpty(), "the date is missing");
        // Spreadsheets and databases give a date a midnight of its own.
        return date.replaceFirst("[ T]00:00(:00(\\.0+)?)?$", "") + " "
                + (isPacked ? packed.replaceFirst("$1:$2:$3.$4$5").replaceFirst("\\.$", "") : time);
    }
}
