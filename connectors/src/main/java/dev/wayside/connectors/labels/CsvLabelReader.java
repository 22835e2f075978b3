package dev.wayside.connectors.labels;

import dev.wayside.connectors.files.CsvTable;
import dev.wayside.connectors.files.FieldName.Field;
import dev.wayside.connectors.files.Hemispheres;
import dev.wayside.connectors.files.InputFile;
import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes a label of each row of a table with a text and a place. */
final class CsvLabelReader implements LabelRow {
    private final CsvTable table;
    private final Map<LabelField, Integer> columns = new EnumMap<>(LabelField.class);
    private final Map<String, Integer> translations = new HashMap<>();

    private CsvLabelReader(CsvTable table, Languages languages) {
        this.table = table;
        for (LabelField field : LabelField.values()) {
            columns.put(field, table.column(field.names().toArray(String[]::new)));
        }
        table.require("lon", "lat");
        if (columns.getOrDefault(LabelField.TEXT, CsvTable.ABSENT) == CsvTable.ABSENT) {
            throw table.lacks(List.of("text or name"), List.of("text", "lon", "lat"));
        }
        languages.keys().forEach(key -> translations.put(key, table.column(key)));
    }

    static void read(InputFile file, LabelCollector labels) throws IOException {
        CsvTable table = new CsvTable(file);
        Languages languages = labels.settings().languages();
        CsvLabelReader row = new CsvLabelReader(table, languages);
        int lon = table.column("lon");
        int lat = table.column("lat");
        Hemispheres hemispheres =
                new Hemispheres(table.header(), table.best(Field.NORTH_SOUTH), table.best(Field.EAST_WEST));
        for (long count = 1; table.next(); count++) {
            long ordinal = count;
            labels.add("line", table.line(), () -> {
                table.checkShape();
                return row.toLabel(
                        ordinal,
                        hemispheres.longitude(table.text(lon), table.number(lon), table::text),
                        hemispheres.latitude(table.text(lat), table.number(lat), table::text),
                        languages);
            });
        }
    }

    @Override
    public String text(LabelField field) {
        return table.exactText(columns.getOrDefault(field, CsvTable.ABSENT));
    }

    @Override
    public double numberOr(LabelField field, double ifAbsent) {
        return table.numberOr(columns.getOrDefault(field, CsvTable.ABSENT), ifAbsent);
    }

    @Override
    public String translation(String key) {
        return table.exactText(translations.getOrDefault(key, CsvTable.ABSENT));
    }
}
