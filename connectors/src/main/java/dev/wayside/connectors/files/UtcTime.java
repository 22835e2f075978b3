package dev.wayside.connectors.files;

import dev.wayside.model.geometry.Micros;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.OptionalLong;

/**
 * A short cut for the commonest time, such as 2024-05-31T14:30:00.5Z. The general patterns take half of a CSV row's
 * time.
 */
final class UtcTime {
    private static final String SHAPE = "0000-00-00T00:00:00.000000";
    private static final int WITHOUT_FRACTION = SHAPE.indexOf('.');

    private UtcTime() {}

    /** In microseconds. Empty for all else, which includes every faulty time. */
    static OptionalLong parse(String text) {
        int length = text.length() - 1;
        if (length < WITHOUT_FRACTION
                || length == WITHOUT_FRACTION + 1
                || length > SHAPE.length()
                || text.charAt(length) != 'Z') {
            return OptionalLong.empty();
        }
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (SHAPE.charAt(i) == '0' ? c < '0' || c > '9' : c != SHAPE.charAt(i)) {
                return OptionalLong.empty();
            }
        }
        int year = digits(text, 0, 4);
        int month = digits(text, 5, 7);
        int day = digits(text, 8, 10);
        int hour = digits(text, 11, 13);
        int minute = digits(text, 14, 16);
        int second = digits(text, 17, 19);
        if (year < 1980
                || year > 2100
                || month < 1
                || month > 12
                || day < 1
                || day > Month.of(month).length(Year.isLeap(year))
                || hour > 23
                || minute > 59
                || second > 59) {
            return OptionalLong.empty();
        }
        long micros = 0;
        for (int i = WITHOUT_FRACTION + 1; i < SHAPE.length(); i++) {
            micros = 10 * micros + (i < length ? text.charAt(i) - '0' : 0);
        }
        return OptionalLong.of(LocalDate.of(year, month, day).toEpochDay() * Micros.DAY
                + ((hour * 60L + minute) * 60 + second) * Micros.SECOND
                + micros);
    }

    private static int digits(String text, int from, int until) {
        return Integer.parseInt(text, from, until, 10);
    }
}
