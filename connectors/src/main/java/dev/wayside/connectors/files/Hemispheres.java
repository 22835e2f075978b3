package dev.wayside.connectors.files;

import dev.wayside.model.geometry.Require;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/**
 * The N/S and E/W columns of a table, which give its coordinates their signs. A bad value gives an {@link
 * IllegalArgumentException} fit for a user.
 *
 * @param northSouth with {@code eastWest}, a place in the header, or -1
 */
public record Hemispheres(List<String> header, int northSouth, int eastWest) {
    private static final Pattern WORD = Pattern.compile("[NSEW]|NORTH|SOUTH|EAST|WEST");
    private static final Pattern NORTH_OR_EAST = Pattern.compile("(?i)[NE].*|.*[NE]");

    /** Takes the cell's text, and the degrees that it gives by itself. */
    public double latitude(String cell, double degrees, IntFunction<String> row) {
        String letter = letter(northSouth, cell, row);
        return letter.isEmpty() ? degrees : Coordinates.latitude(join(degrees, letter));
    }

    public double longitude(String cell, double degrees, IntFunction<String> row) {
        String letter = letter(eastWest, cell, row);
        return letter.isEmpty() ? degrees : Coordinates.longitude(join(degrees, letter));
    }

    /** The cell itself may have an exponent or a letter of its own, after which no letter could follow. */
    private static String join(double degrees, String letter) {
        return BigDecimal.valueOf(degrees).toPlainString() + " " + letter;
    }

    private String letter(int column, String cell, IntFunction<String> row) {
        String text = column < 0 ? "" : row.apply(column).trim().strip();
        if (text.isEmpty()) {
            return "";
        }
        String word = text.toUpperCase(Locale.ROOT);
        if (!WORD.matcher(word).matches()) {
            // Alone, a column such as "ns" may mean something else.
            Require.that(northSouth < 0 || eastWest < 0, describe(column, text) + " is not N, S, E or W");
            return "";
        }
        if ((word.startsWith("S") || word.startsWith("W"))
                && NORTH_OR_EAST.matcher(cell.strip()).matches()) {
            throw new IllegalArgumentException(describe(column, text) + " contradicts " + Messages.quote(cell));
        }
        return word.substring(0, 1);
    }

    private String describe(int column, String text) {
        return Messages.printable(header.get(column).strip()) + " " + Messages.quote(text);
    }
}
