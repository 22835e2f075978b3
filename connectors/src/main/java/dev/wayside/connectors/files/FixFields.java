package dev.wayside.connectors.files;

import dev.wayside.connectors.files.FieldChoices.Choice;
import dev.wayside.connectors.files.FieldName.Field;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fields of a fix among named values, such as a CSV row or a JSON object, and reads them. A bad value gives
 * an {@link IllegalArgumentException} fit for a user.
 */
public final class FixFields {
    private static final List<Field> REQUIRED = List.of(Field.TIME, Field.LAT, Field.LON);

    /**
     * One value's place and meaning.
     *
     * @param label what the user knows it by
     * @param name what it is read as
     */
    private record Column(int index, String label, String name, FieldName meaning) {}

    private final List<String> names;
    private final List<String> labels;
    private final FieldChoices choices;
    private final Map<Field, Integer> chosen;
    private final Map<Field, Column> columns = new EnumMap<>(Field.class);
    private final List<Column> marks = new ArrayList<>();
    private final Hemispheres hemispheres;
    private final String headerOffset;

    public FixFields(List<String> names) {
        this(names, names, FieldChoices.NONE, Map.of());
    }

    /**
     * Of several names for one field, the most usual counts, and then the first.
     *
     * @param names empty for a value that counts only if it is chosen
     * @param labels for messages, a header or path for each name
     * @param chosen the places of those choices that are there
     */
    public FixFields(List<String> names, List<String> labels, FieldChoices choices, Map<Field, Integer> chosen) {
        this.names = names;
        this.labels = labels;
        this.choices = choices;
        this.chosen = chosen;
        for (int i = 0; i < names.size(); i++) {
            FieldName meaning = FieldName.of(names.get(i));
            if (meaning != null && isOpen(meaning.field(), i)) {
                add(new Column(i, labels.get(i).strip(), names.get(i), meaning));
            }
        }
        chosen.forEach((field, index) -> {
            String name = Objects.requireNonNull(choices.byField().get(field)).name();
            add(new Column(index, labels.get(index), name, FieldName.chosen(name, labels.get(index))));
        });
        if (chosen.containsKey(Field.POSITION)) {
            columns.keySet().removeAll(List.of(Field.LAT, Field.LON));
        }
        REQUIRED.stream().filter(field -> !has(field)).forEach(this::addOnlyQualified);
        if (index(Field.LAT) >= 0 && index(Field.LON) >= 0) {
            columns.remove(Field.POSITION);
        }
        hemispheres = new Hemispheres(labels, index(Field.NORTH_SOUTH), index(Field.EAST_WEST));
        Column time = columns.get(Field.TIME);
        headerOffset = time == null ? "" : Zones.offsetIn(time.label);
        if (saysUtc(time)) {
            preferUtcDate();
        }
    }

    /** Around midnight, a local date beside a time in UTC is a day off. */
    private void preferUtcDate() {
        for (int i = 0; i < names.size(); i++) {
            FieldName meaning = FieldName.of(names.get(i));
            if (meaning != null && meaning.field() == Field.DATE && meaning.utc() && isOpen(Field.DATE, i)) {
                columns.put(Field.DATE, new Column(i, labels.get(i).strip(), names.get(i), meaning));
                return;
            }
        }
    }

    private boolean isOpen(Field field, int index) {
        return !choices.byField().containsKey(field) && !chosen.containsValue(index);
    }

    private void add(Column column) {
        if (column.meaning.field() == Field.VALID) {
            marks.add(column);
        }
        columns.merge(
                column.meaning.field(),
                column,
                (first, next) -> next.meaning.rank() < first.meaning.rank() ? next : first);
    }

    /** Of two names such as sent_time and receive_time, only the user knows the right one. */
    private void addOnlyQualified(Field field) {
        List<Column> found = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            FieldName meaning = FieldName.qualified(names.get(i), field);
            if (meaning != null && isOpen(field, i)) {
                found.add(new Column(i, labels.get(i).strip(), names.get(i), meaning));
            }
        }
        if (found.size() == 1) {
            add(found.get(0));
        }
    }

    private boolean has(Field field) {
        return index(field) >= 0 || (field == Field.TIME ? index(Field.DATE) >= 0 : chosen.containsKey(Field.POSITION));
    }

    /** The place of the field among the names, or -1. */
    public int index(Field field) {
        Column column = columns.get(field);
        return column == null ? -1 : column.index;
    }

    public boolean isChosen(Field field) {
        return choices.byField().containsKey(field);
    }

    public boolean hasPosition() {
        return (index(Field.LAT) >= 0 && index(Field.LON) >= 0) || index(Field.POSITION) >= 0;
    }

    /** Those of time, lat and lon that no name stands for. */
    public List<String> missing() {
        return REQUIRED.stream()
                .filter(field -> !has(field) && (field == Field.TIME || !hasPosition()))
                .map(Field::usualName)
                .toList();
    }

    /** The user's choices that name none of the values. */
    public Map<Field, Choice> unmatched() {
        Map<Field, Choice> unmatched = new EnumMap<>(Field.class);
        choices.byField().forEach((field, choice) -> {
            if (!chosen.containsKey(field) && !choice.column().isEmpty()) {
                unmatched.put(field, choice);
            }
        });
        return unmatched;
    }

    /** The options that would supply what is {@link #missing}. */
    public String advice(String placeholder) {
        return "give "
                + missing().stream()
                        .map(name -> new Choice(name, placeholder).toString())
                        .collect(Collectors.joining(" "));
    }

    public List<String> labels() {
        return labels;
    }

    /** Whether the value at this place is a field of the fix. */
    public boolean uses(int index) {
        return columns.values().stream().anyMatch(column -> column.index == index);
    }

    /** The same fields with each other column that may hold the time, best first. None if the user chose the time. */
    public List<FixFields> withOtherTimes() {
        record Other(int index, String name, int rank) {}
        List<Other> others = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            // Mostly the time since a start or a part of the second, so it is no name of the time in its own right.
            boolean millis = FieldName.key(names.get(i)).equals("millis");
            FieldName meaning = FieldName.of(names.get(i));
            if (i != index(Field.TIME) && isOpen(Field.TIME, i)) {
                if (millis) {
                    others.add(new Other(i, "time_ms", Integer.MAX_VALUE));
                } else if (meaning != null && meaning.field() == Field.TIME) {
                    others.add(new Other(i, names.get(i), meaning.rank()));
                }
            }
        }
        return others.stream()
                .sorted(Comparator.comparingInt(Other::rank))
                .map(other -> withTime(other.index, other.name))
                .toList();
    }

    private FixFields withTime(int index, String name) {
        List<String> renamed = new ArrayList<>(names);
        renamed.replaceAll(old -> FieldName.means(old, Field.TIME) ? "" : old);
        renamed.set(index, name);
        return new FixFields(renamed, labels, choices, chosen);
    }

    /** How the values say that there is no fix, or null if they do not. */
    public @Nullable String noFixMark(IntFunction<String> values) {
        for (Column mark : marks) {
            String value = values.apply(mark.index);
            if (NoFixMarks.saysNoFix(mark.name, value)) {
                return Messages.printable(mark.label) + " is " + Messages.quote(value.trim())
                        + ", which marks no fix; if it means something else, give " + new Choice("valid", "");
            }
        }
        return null;
    }

    /** Takes the text of each value by the place of its name. */
    public Fix fix(IntFunction<String> values, Times times, Origin origin) {
        return read(field -> true, Fix.of(0, 0, 0), values, times, origin);
    }

    /** For a fix that was read in another way: the fields that the user chose replace its own. */
    public Fix withChosen(Fix fix, IntFunction<String> values, Times times) {
        return read(chosen::containsKey, fix, values, times, fix.origin());
    }

    private Fix read(Predicate<Field> wanted, Fix others, IntFunction<String> values, Times times, Origin origin) {
        long time = wanted.test(Field.TIME) ? time(values, times) : others.time();
        double lon = others.lon();
        double lat = others.lat();
        Column position = columns.get(Field.POSITION);
        if (position != null && wanted.test(Field.POSITION)) {
            PositionCell cell = PositionCell.parse(text(Field.POSITION, values), position.name, position.label);
            lon = longitude(cell.lon(), values);
            lat = latitude(cell.lat(), values);
        } else {
            if (wanted.test(Field.LON)) {
                lon = longitude(text(Field.LON, values), values);
            }
            if (wanted.test(Field.LAT)) {
                lat = latitude(text(Field.LAT, values), values);
            }
        }
        return new Fix(
                time,
                lon,
                lat,
                wanted.test(Field.SPEED) ? measure(Field.SPEED, values) : others.speed(),
                wanted.test(Field.HEADING) ? measure(Field.HEADING, values) : others.heading(),
                wanted.test(Field.ACCURACY) ? measure(Field.ACCURACY, values) : others.accuracy(),
                origin);
    }

    public long time(IntFunction<String> values, Times times) {
        Column time = columns.get(Field.TIME);
        Column date = columns.get(Field.DATE);
        double unit = time == null ? 1 : time.meaning.scale();
        String text = time == null || date == null
                ? times.standardise(text(time == null ? Field.DATE : Field.TIME, values))
                : SplitTimes.join(text(Field.DATE, values), text(Field.TIME, values), unit != 1, times);
        return headerOffset.isEmpty()
                ? times.parseStandard(text, unit, saysUtc(time) || saysUtc(date), text(Field.ZONE, values))
                : times.parseStandard(text, unit, false, headerOffset);
    }

    private static boolean saysUtc(@Nullable Column column) {
        return column != null && column.meaning.utc();
    }

    private double longitude(String cell, IntFunction<String> values) {
        return hemispheres.longitude(cell, degrees(Field.LON, Coordinates.longitude(cell)), values);
    }

    private double latitude(String cell, IntFunction<String> values) {
        return hemispheres.latitude(cell, degrees(Field.LAT, Coordinates.latitude(cell)), values);
    }

    /** Dividing by a whole power of ten gives the same double as the decimal text would. */
    private double degrees(Field field, double value) {
        Column column = Objects.requireNonNull(columns.getOrDefault(Field.POSITION, columns.get(field)));
        return value / Math.rint(1 / column.meaning.scale());
    }

    /** A speed, heading or accuracy: NaN where the device had none. */
    private double measure(Field field, IntFunction<String> values) {
        Column column = columns.get(field);
        String text = text(field, values);
        String number = field == Field.HEADING ? text.replace("°", "") : text;
        if (column == null || Numbers.isUnknown(number)) {
            return Double.NaN;
        }
        try {
            return Numbers.parse(column.label, number) * column.meaning.scale();
        } catch (IllegalArgumentException e) {
            // A loose name may mean something else, as "direction" does with "outbound". That costs no position.
            if (text.chars().anyMatch(Character::isLetter) && !isOwnName(column.name)) {
                return Double.NaN;
            }
            throw e;
        }
    }

    private static boolean isOwnName(String name) {
        return Set.of("speedmps", "headingdeg", "accuracym").contains(FieldName.key(name));
    }

    /** Some loggers pad their cells with zero bytes, which only trim removes. */
    private String text(Field field, IntFunction<String> values) {
        int index = index(field);
        return index < 0 ? "" : values.apply(index).trim().strip();
    }
}
