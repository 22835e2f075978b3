package dev.wayside.connectors.files;

import dev.wayside.connectors.files.ReadOptions.DateOrder;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the dates of one file, and learns from them whether the day or the month comes first. */
final class Dates {
    private static final Pattern NUMERIC =
            Pattern.compile("(\\d{1,4}) ?([-/.:年]) ?(\\d\\d?) ?[-/.:月] ?(\\d{1,4})[.日]?");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
    /** Six digits, or eight with the year last, since no month is 19 or 20. */
    private static final Pattern PACKED = Pattern.compile("(\\d\\d)(\\d\\d)((?:19|20)?\\d\\d)");

    private static final Pattern TOKEN = Pattern.compile("(\\d{1,4}+)(?:ST|ND|RD|TH)?|\\p{L}+");
    private static final Map<String, Month> MONTHS = monthNames();

    private final boolean chosen;
    private @Nullable DateOrder order;

    Dates(@Nullable DateOrder order) {
        this.order = order;
        chosen = order != null;
    }

    /** Takes upper case. Throws a {@link DateTimeException} if the text is no date. */
    LocalDate parse(String text) {
        Matcher packed = PACKED.matcher(text);
        if (packed.matches()) {
            if (!chosen && packed.group(3).length() == 2) {
                throw yearFirstOrLast(text);
            }
            return parse(packed.replaceFirst("$1/$2/$3"));
        }
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches()) {
            return date(compact.group(1), Integer.parseInt(compact.group(2)), compact.group(3));
        }
        Matcher numeric = NUMERIC.matcher(text);
        if (!numeric.matches()) {
            return withMonthName(text);
        }
        String first = numeric.group(1);
        String middle = numeric.group(3);
        String last = numeric.group(4);
        if (first.length() > 2 || (order == DateOrder.YMD && last.length() <= 2)) {
            return date(first, Integer.parseInt(middle), last);
        }
        String separator = numeric.group(2);
        if (!chosen && last.length() == 2 && !"/.".contains(separator)) {
            throw yearFirstOrLast(text);
        }
        return yearLast(text, Integer.parseInt(first), Integer.parseInt(middle), last, separator.equals("."));
    }

    private static UnresolvedTimeException yearFirstOrLast(String text) {
        return new UnresolvedTimeException("the date " + Messages.quote(text)
                + " may have the year first or last; give --date-order ymd, dmy or mdy");
    }

    private LocalDate yearLast(String text, int first, int second, String year, boolean dotted) {
        boolean monthFirst = second > 12;
        // Checked first, so that an impossible date teaches nothing.
        LocalDate date = LocalDate.of(year(year), monthFirst ? first : second, monthFirst ? second : first);
        if (first == second) {
            return date;
        }
        // No country writes the month first with dots.
        if (first > 12 || monthFirst || (dotted && order == null)) {
            DateOrder shown = monthFirst ? DateOrder.MDY : DateOrder.DMY;
            if (order != null && order != shown) {
                throw new UnresolvedTimeException(
                        "the date " + Messages.quote(text) + " has the "
                                + (monthFirst ? "month" : "day") + " first, unlike "
                                + (chosen ? "--date-order" : "others in the file; give --date-order dmy or mdy"),
                        true);
            }
            order = shown;
            return date;
        }
        if (order == null || order == DateOrder.YMD) {
            throw new UnresolvedTimeException(
                    "the date " + Messages.quote(text)
                            + " may have the day or the month first; give --date-order dmy or mdy",
                    true);
        }
        return order == DateOrder.DMY ? date : LocalDate.of(date.getYear(), first, second);
    }

    boolean knowsOrder() {
        return order != null;
    }

    private LocalDate withMonthName(String text) {
        List<String> numbers = new ArrayList<>();
        Month month = null;
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            if (token.group(1) != null) {
                numbers.add(token.group(1));
            } else {
                // Other words are weekdays and fillers. A weekday that is spelled like a month comes before it.
                month = MONTHS.getOrDefault(token.group(), month);
            }
        }
        if (month == null || numbers.size() != 2) {
            throw new DateTimeException(text);
        }
        boolean yearFirst = numbers.get(0).length() > 2
                || (order == DateOrder.YMD && numbers.get(1).length() <= 2);
        return date(numbers.get(yearFirst ? 0 : 1), month.getValue(), numbers.get(yearFirst ? 1 : 0));
    }

    private static LocalDate date(String year, int month, String day) {
        return LocalDate.of(year(year), month, Integer.parseInt(day));
    }

    private static int year(String digits) {
        int year = Integer.parseInt(digits);
        return switch (digits.length()) {
            case 4 -> year;
            case 2 -> year + (year < 70 ? 2000 : 1900);
            default -> throw new DateTimeException(digits);
        };
    }

    private static Map<String, Month> monthNames() {
        List<String> spellings = List.of(
                "JAN JANUARY JANUAR JANVIER JANV ENERO ENE",
                "FEB FEBRUARY FEBRUAR FÉVRIER FÉVR FEBRERO",
                "MAR MARCH MÄRZ MÄR MRZ MARS MARZO",
                "APR APRIL AVRIL AVR ABRIL ABR",
                "MAY MAI MAYO",
                "JUN JUNE JUNI JUIN JUNIO",
                "JUL JULY JULI JUILLET JUIL JULIO",
                "AUG AUGUST AOÛT AGOSTO AGO",
                "SEP SEPT SEPTEMBER SEPTEMBRE SEPTIEMBRE",
                "OCT OCTOBER OKTOBER OKT OCTOBRE OCTUBRE",
                "NOV NOVEMBER NOVEMBRE NOVIEMBRE",
                "DEC DECEMBER DEZEMBER DEZ DÉCEMBRE DÉC DICIEMBRE DIC");
        Map<String, Month> names = new HashMap<>();
        for (Month month : Month.values()) {
            Arrays.stream(spellings.get(month.getValue() - 1).split(" ")).forEach(name -> names.put(name, month));
        }
        return names;
    }
}
