package dev.wayside.connectors.drives;

import dev.wayside.connectors.files.FieldChoices.Choice;
import dev.wayside.connectors.files.FixFields;
import dev.wayside.connectors.files.Messages;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.smoothing.Fix;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Notices that rows without a vehicle are those of several, and finds the column that tells them apart: in time order,
 * a row then lies nearer to the last one with its value than to the row just before it.
 */
final class FleetCheck {
    private static final int MAX_ROWS = 20_000;
    private static final int MAX_COLUMNS = 100;
    private static final long WINDOW = TimeUnit.MINUTES.toMicros(10);
    private static final double METRES_PER_DEGREE = 111_200;
    private static final double NOISE_METRES = 50;
    private static final double IMPOSSIBLE_METRES_A_SECOND = 100;
    private static final double WIDEST_HOP_METRES = 2000;
    private static final double FLYING_METRES_A_SECOND = 400;
    private static final int MIN_LEAPS = 3;
    private static final int MIN_RETURNS = 3;
    private static final double MIN_SHARE_OF_RETURNS = 0.1;

    /** The values are kept as hashes, in the order of the columns. */
    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
    private record Row(long time, double lon, double lat, List<String> columns, int[] values) {}

    /** Whole windows of time, picked by a hash, so that the sample finds the vehicles in any order of rows. */
    private final TreeMap<Long, List<Row>> windows = new TreeMap<>();

    private long firstDropped = Long.MAX_VALUE;
    private int size;
    private List<String> labels = List.of();
    private List<String> columns = List.of();
    private int[] places = {};

    void add(Fix fix, FixFields fields, IntFunction<String> values) {
        long window = Math.floorDiv(fix.time(), WINDOW) * 0x9E3779B97F4A7C15L;
        if (window >= firstDropped) {
            return;
        }
        if (size == MAX_ROWS) {
            if (windows.size() == 1 && window >= windows.firstKey()) {
                return;
            }
            Map.Entry<Long, List<Row>> dropped = windows.pollLastEntry();
            firstDropped = dropped.getKey();
            size -= dropped.getValue().size();
            add(fix, fields, values);
            return;
        }
        if (!labels.equals(fields.labels())) {
            labels = fields.labels();
            places = IntStream.range(0, labels.size())
                    .filter(i -> !fields.uses(i))
                    .limit(MAX_COLUMNS)
                    .toArray();
            columns = IntStream.of(places).mapToObj(labels::get).toList();
        }
        int[] hashes = IntStream.of(places).map(i -> values.apply(i).hashCode()).toArray();
        windows.computeIfAbsent(window, unused -> new ArrayList<>())
                .add(new Row(fix.time(), fix.lon(), fix.lat(), columns, hashes));
        size++;
    }

    /** How to tell the vehicles apart, or null if the rows may well be one vehicle's. */
    @Nullable
    String advice() {
        List<Row> rows = windows.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingLong(Row::time))
                .toList();
        List<String> names = rows.stream()
                .flatMap(row -> row.columns.stream())
                .distinct()
                .limit(MAX_COLUMNS)
                .toList();
        String column = vehicleColumn(rows, names);
        if (column != null) {
            return "give " + new Choice("vehicle", column) + " to tell them apart";
        } else if (!isScattered(rows)) {
            return null;
        }
        return names.isEmpty()
                ? "no column tells them apart"
                : "give " + new Choice("vehicle", "COLUMN") + " with the one of " + Messages.list(names)
                        + " that tells them apart";
    }

    /** In a snapshot of a fleet no vehicle comes twice, so only the distances give it away. */
    private static boolean isScattered(List<Row> rows) {
        // Receivers without a fix write zeros.
        List<Row> placed =
                rows.stream().filter(row -> row.lat != 0 || row.lon != 0).toList();
        long leaps = IntStream.range(1, placed.size())
                .filter(i -> isFartherThan(WIDEST_HOP_METRES, FLYING_METRES_A_SECOND, placed.get(i - 1), placed.get(i)))
                .count();
        return leaps >= MIN_LEAPS && 2 * leaps > placed.size();
    }

    private static @Nullable String vehicleColumn(List<Row> rows, List<String> names) {
        String best = null;
        double mostReturns = Math.max(MIN_RETURNS, MIN_SHARE_OF_RETURNS * rows.size()) - 1;
        for (String column : names) {
            int returns = returns(rows, column);
            if (returns > mostReturns) {
                best = column;
                mostReturns = returns;
            }
        }
        return best;
    }

    /** A column that only groups the vehicles, such as their line, is marked down for the leaps within its groups. */
    private static int returns(List<Row> rows, String column) {
        Map<Integer, Row> lastByValue = new HashMap<>();
        int returns = 0;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            int place = row.columns.indexOf(column);
            Row same = place < 0 ? null : lastByValue.put(row.values[place], row);
            if (same == null) {
                continue;
            }
            Row before = rows.get(i - 1);
            // One vehicle on a circuit also comes back to a stop, but late and without a leap.
            boolean soon = row.time - same.time <= WINDOW || isLeap(before, row);
            if (isLeap(same, row) && row.time - same.time < Micros.SECOND) {
                returns--;
            } else if (soon && metres(before, row) > Math.max(NOISE_METRES, metres(same, row))) {
                returns++;
            }
        }
        return returns;
    }

    private static boolean isLeap(Row from, Row to) {
        return isFartherThan(NOISE_METRES, IMPOSSIBLE_METRES_A_SECOND, from, to);
    }

    private static boolean isFartherThan(double slack, double metresASecond, Row from, Row to) {
        return metres(from, to) > slack + metresASecond * (to.time - from.time) / Micros.SECOND;
    }

    private static double metres(Row from, Row to) {
        return METRES_PER_DEGREE
                * Math.hypot(to.lat - from.lat, (to.lon - from.lon) * Math.cos(Math.toRadians(to.lat)));
    }
}
