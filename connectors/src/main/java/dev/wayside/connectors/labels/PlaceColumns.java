package dev.wayside.connectors.labels;

import dev.wayside.connectors.files.Coordinates;
import dev.wayside.connectors.files.CsvTable;
import dev.wayside.connectors.files.FieldName.Field;
import dev.wayside.connectors.files.Messages;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;

/** The place of a table's current row, with the hemispheres that N/S and E/W columns give. */
final class PlaceColumns {
    private static final Pattern HEMISPHERE = Pattern.compile("[NSEW]|NORTH|SOUTH|EAST|WEST");

    private final CsvTable table;
    private final int lon;
    private final int lat;
    private final int eastWest;
    private final int northSouth;

    PlaceColumns(CsvTable table) {
        this.table = table;
        lon = table.column("lon");
        lat = table.column("lat");
        eastWest = table.best(Field.EAST_WEST);
        northSouth = table.best(Field.NORTH_SOUTH);
    }

    double lon() {
        return Coordinates.longitude(withLetter(lon, eastWest));
    }

    double lat() {
        return Coordinates.latitude(withLetter(lat, northSouth));
    }

    private String withLetter(int angle, int hemisphere) {
        String word = table.text(hemisphere).strip().toUpperCase(Locale.ROOT);
        if (HEMISPHERE.matcher(word).matches()) {
            // The cell may have an exponent or a letter of its own, after which no letter could follow.
            return BigDecimal.valueOf(table.number(angle)).toPlainString() + " " + word.charAt(0);
        }
        // Alone, a column such as "ns" may mean something else.
        boolean paired = eastWest != CsvTable.ABSENT && northSouth != CsvTable.ABSENT;
        if (paired && !word.isEmpty()) {
            throw new IllegalArgumentException(Messages.printable(table.header().get(hemisphere)) + " "
                    + Messages.quote(table.text(hemisphere)) + " is not N, S, E or W");
        }
        return table.text(angle);
    }
}
