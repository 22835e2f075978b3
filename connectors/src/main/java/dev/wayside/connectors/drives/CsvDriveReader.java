package dev.wayside.connectors.drives;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.CsvTable;
import dev.wayside.connectors.files.FieldName.Field;
import dev.wayside.connectors.files.FixFields;
import dev.wayside.connectors.files.Messages;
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
    private final List<BadRow> unplaced = new ArrayList<>();
    private final String otherColumns;
    private FixFields fields;
    private boolean hasFix;

    CsvDriveReader(DriveFile file) throws IOException {
        this.file = file;
        times = file.times();
        table = new CsvTable(file.input(), file.input().options().fields());
        fields = table.fixFields();
        String found = "the columns are " + Messages.list(table.header());
        if (!fields.unmatched().isEmpty()) {
            String cause = fields.unmatched().values().iterator().next() + " names no column; " + found;
            throw fields.hasPosition()
                    ? file.input().unusable(cause)
                    : file.input().wrongContent(cause);
        }
        if (!fields.missing().isEmpty()) {
            throw file.input()
                    .wrongContent("no column named " + String.join(", ", fields.missing()) + ": " + found + "; "
                            + fields.advice("COLUMN")
                            + ", with each column's name, or its number if there is no header");
        }
        for (Field field : List.of(Field.VEHICLE, Field.TIME, Field.DATE, Field.LAT, Field.LON)) {
            if (fields.index(field) != CsvTable.ABSENT && !fields.isChosen(field)) {
                table.requireUnique(fields.index(field));
            }
        }
        otherColumns = found + ", of which --field NAME=COLUMN picks others";
        file.offerFields(() -> otherColumns);
    }

    void read() throws IOException {
        while (table.next() && unplaced.size() < MAX_UNPLACED) {
            readRow();
        }
        if (!unplaced.isEmpty()) {
            BadRow first = unplaced.get(0);
            throw refusal(new BadRow(first.line, first.cause + "; " + otherColumns));
        }
    }

    private void readRow() throws IOException {
        int column = fields.index(Field.VEHICLE);
        String vehicle;
        Fix fix;
        try {
            table.checkShape();
            String mark = fields.noFixMark(table::text);
            if (mark != null) {
                file.skipNoFix(table.line(), mark);
                return;
            }
            vehicle = column == CsvTable.ABSENT ? null : file.vehicleNamed(table.text(column));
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
        if (vehicle == null) {
            file.rows().addUnnamed(fix, fields, table::text);
        } else {
            file.add(vehicle, fix);
        }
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
        for (FixFields others : fields.withOtherTimes()) {
            if (table.text(others.index(Field.TIME)).strip().length() >= "1000000000".length() && hasTime(others)) {
                fields = others;
                return true;
            }
        }
        return false;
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
