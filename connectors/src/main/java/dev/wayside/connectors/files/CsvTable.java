package dev.wayside.connectors.files;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.FieldChoices.Choice;
import dev.wayside.connectors.files.FieldName.Field;
import dev.wayside.model.geometry.Require;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A cursor over the rows of a CSV or TSV file with a header. It finds the delimiter, and passes over titles, comments,
 * empty rows and repeats of the header. Columns are found by name, whatever their case, punctuation and order.
 */
public final class CsvTable {
    /** The index of a column that the file does not have. Its cells are empty. */
    public static final int ABSENT = -1;

    private static final int MAX_COLUMNS = 10_000;
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("\\s*-?[1-9]\\d{0,2},\\d{3}\\s*");

    private final InputFile file;
    private final FieldChoices choices;
    private final CsvLayout layout;
    private final CsvRows rows;
    private final Set<List<String>> titles = new HashSet<>();
    private final List<String> header;
    private final List<String> keys;
    private final int lat;
    private final int lon;
    private final FixFields fixFields;
    private CsvRows.Row row = new CsvRows.Row(0, List.of(), true);

    public CsvTable(InputFile file) throws IOException {
        this(file, FieldChoices.NONE);
    }

    /** The choices help to find the header, and may give the columns of a table without one by their numbers. */
    public CsvTable(InputFile file, FieldChoices choices) throws IOException {
        this.file = file;
        this.choices = choices;
        layout = CsvLayout.of(file.textHead(), choices);
        rows = new CsvRows(file, layout.delimiter());
        for (long title = 1; title < layout.headerLine(); title++) {
            titles.add(rows.nextLine());
        }
        header = layout.numberedColumns() == 0
                ? names(rows.nextLine())
                : IntStream.rangeClosed(1, layout.numberedColumns())
                        .mapToObj(String::valueOf)
                        .toList();
        if (header.isEmpty()) {
            throw file.wrongContent(file.textHead().isBlank() ? "the file is empty" : "the file has no header row");
        }
        if (header.size() > MAX_COLUMNS) {
            throw file.wrongContent("the header has more than " + MAX_COLUMNS + " columns");
        }
        keys = keys(header);
        lat = best(Field.LAT);
        lon = best(Field.LON);
        fixFields = new FixFields(header, header, choices, choices.locate(this::indexOf));
    }

    private int indexOf(Choice choice) {
        int named = choice.indexIn(header);
        return named == ABSENT && choice.number() <= header.size() ? choice.number() - 1 : named;
    }

    /** The columns that hold a fix, by the user's choices and the usual names. */
    public FixFields fixFields() {
        return fixFields;
    }

    /** Whether one of the lines is a header that names a latitude and a longitude. */
    public static boolean hasHeader(String lines, FieldChoices choices) {
        CsvLayout layout = CsvLayout.of(lines, choices);
        return lines.lines()
                .skip(layout.headerLine() - 1)
                .limit(1)
                .map(line -> Objects.requireNonNullElse(CsvRows.split(line, layout.delimiter()), List.<String>of()))
                .anyMatch(cells -> CsvLayout.namesAPosition(cells, choices));
    }

    /** The columns' names as the file spells them. */
    public List<String> header() {
        return header;
    }

    /** Refuses a file that lacks one of the columns. */
    public void require(String... names) {
        List<String> missing =
                Stream.of(names).filter(name -> column(name) == ABSENT).toList();
        if (!missing.isEmpty()) {
            throw lacks(missing, List.of(names));
        }
    }

    public InputException lacks(List<String> missing, List<String> expected) {
        return file.wrongContent("no column named " + String.join(", ", missing) + ": expected CSV with the columns "
                + String.join(",", expected) + ", but line " + layout.headerLine() + " is "
                + Messages.quote(String.join(String.valueOf(layout.delimiter()), header)));
    }

    /**
     * The index of the first of the names that the file has, or {@link #ABSENT}. Any usual name serves for lat and lon.
     */
    public int column(String... names) {
        for (String name : names) {
            int index = name.equals("lat") ? lat : name.equals("lon") ? lon : keys.indexOf(FieldName.key(name));
            if (index != ABSENT) {
                requireUnique(index);
                return index;
            }
        }
        return ABSENT;
    }

    /** Refuses a file in which another column has the same name. */
    public void requireUnique(int column) {
        if (Collections.frequency(keys, keys.get(column)) > 1) {
            throw file.unusable("two columns are named " + Messages.printable(header.get(column)));
        }
    }

    /** Moves to the next row of data. */
    public boolean next() throws IOException {
        for (CsvRows.Row next = rows.next(); next != null; next = rows.next()) {
            row = next;
            if (!isBlankFrom(0) && !isComment() && !isHeaderAgain()) {
                return true;
            }
        }
        return false;
    }

    /** Visits the rows that follow until one passes the test, and comes back to this one. Works once for a table. */
    public boolean lookAhead(BooleanSupplier test) throws IOException {
        CsvRows.Row current = row;
        rows.mark();
        boolean found = false;
        while (!found && next()) {
            found = test.getAsBoolean();
        }
        rows.rewind();
        row = current;
        return found;
    }

    /** The line on which the row begins. */
    public long line() {
        return row.line();
    }

    /** Throws an {@link IllegalArgumentException} for a row whose cells may be cut off or under the wrong names. */
    public void checkShape() {
        Require.that(row.wellQuoted(), "a quote is not closed, or text follows a closing quote");
        if (row.cells().size() < header.size() || !isBlankFrom(header.size())) {
            throw new IllegalArgumentException("the row has "
                    + Messages.count(row.cells().size(), "field", "fields") + ", but the header has " + header.size());
        }
    }

    public String text(int column) {
        return column == ABSENT ? "" : row.cells().get(column);
    }

    /** For text that is kept: see {@link InputFile#exact}. */
    public String exactText(int column) {
        return column == ABSENT ? "" : file.exact(header.get(column), text(column));
    }

    /** Throws an {@link IllegalArgumentException} that names the column. */
    public double number(int column) {
        String text = text(column);
        if (column == lat || column == lon) {
            return column == lat ? Coordinates.latitude(text) : Coordinates.longitude(text);
        }
        if (layout.delimiter() == ',' && MAYBE_THOUSANDS.matcher(text).matches()) {
            throw new IllegalArgumentException(header.get(column) + " " + Messages.quote(text)
                    + " may have a decimal comma or a thousands separator; write it without a comma");
        }
        return Numbers.parse(header.get(column), text);
    }

    public double numberOr(int column, double ifEmpty) {
        return Numbers.plain(text(column)).isEmpty() ? ifEmpty : number(column);
    }

    /** The column with the most usual name for the field, or {@link #ABSENT}. */
    public int best(Field field) {
        int best = ABSENT;
        int bestRank = Integer.MAX_VALUE;
        for (int i = 0; i < header.size(); i++) {
            FieldName name = FieldName.of(header.get(i));
            if (name != null && name.field() == field && name.rank() < bestRank) {
                best = i;
                bestRank = name.rank();
            }
        }
        return best;
    }

    /** An id may begin with a hash too, so a row of full width is data. */
    private boolean isComment() {
        return (row.cells().size() < header.size() && row.cells().get(0).startsWith("#"))
                || (!titles.isEmpty() && titles.contains(row.cells()));
    }

    /** Files that were joined end to end repeat their header. */
    private boolean isHeaderAgain() {
        List<String> cells = row.cells();
        int place = Math.max(fixFields.index(Field.LAT), fixFields.index(Field.POSITION));
        boolean hasNumber = place != ABSENT
                && place < cells.size()
                && cells.get(place).chars().anyMatch(Character::isDigit);
        if (hasNumber && !cells.get(place).equals(header.get(place))) {
            return false;
        }
        if (keys(names(cells)).equals(keys)) {
            return true;
        }
        if (CsvLayout.namesAPosition(cells, choices)) {
            throw new InputException(file.name() + ", line " + line()
                    + ": a second header has other columns than the first; give each table as a file of its own");
        }
        return false;
    }

    /** Without the nameless columns that a delimiter at the line's end makes. */
    private static List<String> names(List<String> cells) {
        int count = cells.size();
        while (count > 0 && cells.get(count - 1).isBlank()) {
            count--;
        }
        return cells.stream().limit(count).map(String::strip).toList();
    }

    private static List<String> keys(List<String> names) {
        return names.stream().map(FieldName::key).toList();
    }

    /** Control characters count as blank: DOS ends a file with one, and a logger that lost power with many. */
    private boolean isBlankFrom(int first) {
        for (int i = first; i < row.cells().size(); i++) {
            if (!Numbers.plain(row.cells().get(i)).trim().isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
