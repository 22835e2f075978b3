package dev.wayside.connectors.files;

import dev.wayside.connectors.files.FieldName.Field;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a CSV file's header is, and what separates its cells.
 *
 * @param delimiter a space stands for any run of blanks
 * @param headerLine counted from 1; the lines above it are titles
 * @param numberedColumns 0, or the width of a table whose columns the user gives by number. Its data begins in that
 *     line
 */
record CsvLayout(char delimiter, long headerLine, int numberedColumns) {
    private static final String DELIMITERS = ",;\t|";
    private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\s]*");

    /**
     * The header is the first line that some delimiter splits into names that include a latitude and a longitude.
     * Failing that, it is the first line with the most cells.
     */
    static CsvLayout of(String head, FieldChoices choices) {
        List<String> lines = head.lines().toList();
        String delimiters = DELIMITERS;
        CsvLayout widest = new CsvLayout(',', 1, 0);
        long mostCells = 0;
        for (int i = 0; i < lines.size(); i++) {
            Matcher stated = SEP_LINE.matcher(lines.get(i));
            if (stated.matches()) {
                delimiters = stated.group(1).replace("\"", "") + DELIMITERS;
                continue;
            }
            for (char delimiter : (delimiters + " ").toCharArray()) {
                List<String> cells = Objects.requireNonNullElse(CsvRows.split(lines.get(i), delimiter), List.of());
                if (namesAPosition(cells, choices) && (delimiter != ' ' || isTableOfWords(lines, i, cells.size()))) {
                    return new CsvLayout(delimiter, i + 1L, 0);
                }
                if (hasNumberIn(cells, choices.numberOf(Field.LAT))
                        && hasNumberIn(cells, choices.numberOf(Field.LON))) {
                    return new CsvLayout(delimiter, i + 1L, cells.size());
                }
                long named = cells.stream()
                        .filter(cell -> cell.chars().anyMatch(Character::isLetter))
                        .count();
                if (delimiter != ' ' && named > mostCells) {
                    mostCells = named;
                    widest = new CsvLayout(delimiter, i + 1L, 0);
                }
            }
        }
        return widest;
    }

    static boolean namesAPosition(List<String> cells, FieldChoices choices) {
        return choices.isAmong(Field.LAT, cells) && choices.isAmong(Field.LON, cells);
    }

    private static boolean hasNumberIn(List<String> cells, int number) {
        return number > 0
                && number <= cells.size()
                && cells.get(number - 1).matches("\\s*[NSEW]?[-+]?\\d+[.,]\\d+[NSEW]?\\s*|\\s*-?\\d{6,}\\s*");
    }

    /** A title may well speak of latitude and longitude, but is not followed by a row of as many values. */
    private static boolean isTableOfWords(List<String> lines, int header, int width) {
        List<String> next = header + 1 < lines.size() ? CsvRows.split(lines.get(header + 1), ' ') : null;
        return next != null
                && next.size() == width
                && next.stream()
                                .filter(cell -> !Double.isNaN(Numbers.valueOrNaN(cell)))
                                .count()
                        >= 2;
    }
}
