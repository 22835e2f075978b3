package dev.wayside.connectors.drives;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.CsvTable;
import dev.wayside.connectors.files.FieldName.Field;
import dev.wayside.connectors.files.FixFields;
import dev.wayside.connectors.files.Times;
import dev.wayside.connectors.files.UnresolvedTimeException;
import dev.wayside.model.smoothing.Fix;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads CSV and TSV with a time, a latitude and a longitude, under any of their usual names. */
final class CsvDriveReader {
    /** After so many rows without one time that can be placed, the fault is the file's and not the rows'. */
    private static final int MAX_UNPLACED = 1000;

    private record BadRow(long line, String cause) {}

    private final DriveFile file;
    private final CsvTable table;
    private final Times times;
    private final String defaultVehicle;
    private final List<BadRow> unplaced = new ArrayList<>();
    private FixFields fields;
    private boolean hasFix;

    CsvDriveReader(DriveFile file) throws IOException {
        this.file = file;
        times = file.times();
        defaultVehicle = file.defaultVehicle();
        table = new CsvTable(file.input());
        fields = new FixFields(table.header());
        if (!fields.missing().isEmpty()) {
            throw table.lacks(fields.missing(), List.of("time", "lat", "lon"));
        }
        for (Field field : List.of(Field.VEHICLE, Field.TIME, Field.DATE, Field.LAT, Field.LON)) {
            if (fields.index(field) != CsvTable.ABSENT) {
                table.requireUnique(fields.index(field));
            }
        }
    }

    void read() throws IOException {
        while (table.next() && unplaced.size() < MAX_UNPLACED) {
            readRow();
        }
        if (!unplaced.isEmpty()) {
            throw refusal(unplaced.get(0));
        }
    }

    private void readRow() throws IOException {
        int column = fields.index(Field.VEHICLE);
        String vehicle;
        Fix fix;
        try {
            table.checkShape();
            vehicle = column == CsvTable.ABSENT ? defaultVehicle : file.vehicleNamed(table.text(column));
            fix = fields.fix(table::text, times, file.origin(table.line()));
        } catch (UnresolvedTimeException e) {
            resolveTime(e);
            return;
        } catch (IllegalArgumentException e) {
            file.skip(table.line(), String.valueOf(e.getMessage()));
            return;
        }
        hasFix = true;
        unplaced.forEach(row -> file.skip(row.line, row.cause));
        unplaced.clear();
        file.add(vehicle, fix);
    }

    private void resolveTime(UnresolvedTimeException problem) throws IOException {
        BadRow row = new BadRow(table.line(), String.valueOf(problem.getMessage()));
        if (!hasFix && switchToOtherTimeColumn()) {
            readRow();
        } else if (problem.isAboutDateOrder()) {
            if (times.knowsDateOrder() || !table.lookAhead(() -> hasTime(fields) && times.knowsDateOrder())) {
                throw refusal(row);
            }
            readRow();
        } else if (hasFix) {
            file.skip(row.line, row.cause);
        } else {
            unplaced.add(row);
        }
    }

    /** Loggers often write the time since the start beside a full timestamp. */
    private boolean switchToOtherTimeColumn() {
        if (fields.index(Field.TIME) == CsvTable.ABSENT) {
            return false;
        }
        List<String> names = new ArrayList<>(table.header());
        names.set(fields.index(Field.TIME), "");
        FixFields others = new FixFields(names);
        boolean better = others.index(Field.TIME) != CsvTable.ABSENT
                && table.text(others.index(Field.TIME)).strip().length() >= "1000000000".length()
                && hasTime(others);
        fields = better ? others : fields;
        return better;
    }

    private boolean hasTime(FixFields candidate) {
        try {
            table.checkShape();
            candidate.time(table::text, times);
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private InputException refusal(BadRow row) {
        return new InputException(file.input().name() + ", line " + row.line + ": " + row.cause);
    }
}
