package dev.wayside.connectors.files;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.FieldName.Field;
import java.io.Serializable;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the user says with {@code --field}: which column or JSON path holds a field of the fix. */
public record FieldChoices(Map<Field, Choice> byField) implements Serializable {
    public static final FieldChoices NONE = new FieldChoices(Map.of());

    public FieldChoices {
        byField = Collections.unmodifiableMap(new TreeMap<>(byField));
    }

    /**
     * The column is read as if it had this name, which may state a unit.
     *
     * @param column empty if no column holds the field, whatever the names suggest
     */
    public record Choice(String name, String column) implements Serializable {
        /** The place of the column among the names, or -1. An exact spelling comes first. */
        public int indexIn(List<String> names) {
            int exact = column.isEmpty() ? -1 : names.indexOf(column);
            String key = FieldName.key(column);
            return exact >= 0 || key.isEmpty()
                    ? exact
                    : names.stream().map(FieldName::key).toList().indexOf(key);
        }

        /** The column's number, counted from 1, or 0 if it is given by name. */
        int number() {
            return column.matches("\\d{1,4}") ? Integer.parseInt(column) : 0;
        }

        /** As typed on a command line. */
        @Override
        public String toString() {
            String value = Messages.printable(name + "=" + column);
            return "--field " + (value.matches("[\\p{L}\\p{N}_.=/-]*") ? value : "'" + value.replace("'", "") + "'");
        }
    }

    /** Takes values of the form NAME=COLUMN. Throws an {@link InputException} for a bad one. */
    public static FieldChoices parse(List<String> options) {
        Map<Field, Choice> choices = new EnumMap<>(Field.class);
        for (String option : options) {
            String[] parts = option.split("=", 2);
            FieldName name = FieldName.of(parts[0]);
            if (parts.length < 2 || name == null) {
                throw new InputException("--field " + Messages.quote(option) + " is not NAME=COLUMN with a NAME of "
                        + Stream.of(Field.values()).map(Field::usualName).collect(Collectors.joining(", ")));
            }
            if (choices.put(name.field(), new Choice(parts[0].strip(), parts[1].strip())) != null) {
                throw new InputException("--field names the " + name.field().usualName() + " twice");
            }
        }
        return new FieldChoices(choices);
    }

    /** The places of the chosen columns that the lookup finds. It gives -1 for the others. */
    public Map<Field, Integer> locate(ToIntFunction<Choice> lookup) {
        Map<Field, Integer> places = new EnumMap<>(Field.class);
        byField.forEach((field, choice) -> places.put(field, lookup.applyAsInt(choice)));
        places.values().removeIf(place -> place < 0);
        return places;
    }

    /** Only the choices that say that no column holds a field. */
    public FieldChoices onlyExclusions() {
        Map<Field, Choice> kept = new TreeMap<>(byField);
        kept.values().removeIf(choice -> !choice.column.isEmpty());
        return new FieldChoices(kept);
    }

    /** Whether one of the names stands for the field, by choice or as usual. */
    boolean isAmong(Field field, List<String> names) {
        Choice choice = byField.get(field);
        return (choice != null && choice.number() == 0 && choice.indexIn(names) >= 0)
                || names.stream().anyMatch(name -> FieldName.means(name, field));
    }

    /** The number by which the field's column is given, or 0. */
    int numberOf(Field field) {
        Choice choice = byField.get(field);
        return choice == null ? 0 : choice.number();
    }
}
