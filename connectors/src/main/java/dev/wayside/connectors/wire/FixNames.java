package dev.wayside.connectors.wire;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wayside.connectors.files.FieldName;
import dev.wayside.connectors.files.FieldName.Field;
import dev.wayside.connectors.files.FixFields;
import dev.wayside.connectors.wire.JsonPaths.Leaf;
import dev.wayside.connectors.wire.JsonPaths.Scope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which values of a JSON object are about its fix: its own, or else those of the one object within it that has
 * coordinates, and then of the objects around that one, the nearest first.
 */
final class FixNames {
    /** Where GeoJSON and Esri's JSON keep what belongs to a geometry. */
    private static final Set<String> FEATURE_PARTS = Set.of("properties", "attributes");

    private final JsonPaths paths;
    private final Scope root;
    private final List<String> names;
    private final Set<Field> claimed = EnumSet.noneOf(Field.class);

    /** Looks only within the root. */
    FixNames(JsonPaths paths, Scope root) {
        this.paths = paths;
        this.root = root;
        names = new ArrayList<>(Collections.nCopies(paths.leaves().size(), ""));
    }

    /** The leaf that names the vehicle of the lists in an object, or -1. */
    static int vehicleAround(JsonPaths paths) {
        FixNames around = new FixNames(paths, paths.scopes().get(0));
        around.takeOwn();
        around.takeOnlyDistant(Field.VEHICLE, scope -> !scope.inList);
        return new FixFields(around.names).index(Field.VEHICLE);
    }

    /** The vehicle that an object names in its own fields, or null. */
    static @Nullable String ownVehicle(JsonNode object) {
        JsonPaths paths = new JsonPaths(object);
        int index = new FixFields(new FixNames(paths, paths.scopes().get(0)).takeOwn().names).index(Field.VEHICLE);
        return index < 0 || paths.text(index).isEmpty() ? null : paths.text(index);
    }

    /** For each leaf its name, or nothing if it does not count. */
    List<String> names() {
        return names;
    }

    /** Takes the root's values and those of its wrappers. */
    FixNames takeOwn() {
        take(scope -> scope.owner.number == root.owner.number && scope.isWithin(root));
        return this;
    }

    /** Takes the root's values alone. */
    FixNames takeBare() {
        take(scope -> scope.number == root.number);
        return this;
    }

    /** Takes the values of the objects around this one. */
    FixNames takeAround(Scope inner) {
        for (Scope outer = inner.parent; outer != null; outer = outer.parent) {
            int number = outer.number;
            take(scope -> scope.number == number);
        }
        return this;
    }

    /** Takes the values of the object with the coordinates, and then whatever they leave open from further out. */
    FixNames takeOutwardsFrom(Scope holder) {
        for (Scope outer = holder; outer != null && outer.isWithin(root); outer = outer.parent) {
            Scope level = outer;
            take(scope -> scope.number == holder.number);
            take(scope ->
                    scope.parent != null && scope.parent.number == level.number && FEATURE_PARTS.contains(scope.name));
            take(scope -> scope.owner.number == level.owner.number && scope.isWithin(level));
        }
        if (!root.object.has("properties")) {
            takeOnlyDistant(Field.TIME, scope -> true);
            takeOnlyDistant(Field.VEHICLE, scope -> true);
        }
        return this;
    }

    /** The objects that may hold the fix's coordinates. A geometry outranks properties, and a pair one value. */
    List<Scope> holders() {
        List<Scope> near = paths.scopes().stream()
                .filter(scope -> !scope.aside && scope.isWithin(root))
                .toList();
        return Stream.<Predicate<Scope>>of(
                        scope -> scope.name.equals("geometry") && scope.isPoint(),
                        scope -> scope.owner.number == root.owner.number && hasPair(scope),
                        this::hasPair,
                        scope -> fieldsOf(scope).index(Field.POSITION) >= 0)
                .map(test -> near.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** An accelerometer has an x and a y too. */
    private boolean hasPair(Scope scope) {
        FixFields fields = fieldsOf(scope);
        int lat = fields.index(Field.LAT);
        boolean isPlace = scope.isPoint()
                || scope.name.equals("geometry")
                || scope.number == root.number
                || scope.owner.number != scope.number;
        return lat >= 0
                && fields.index(Field.LON) >= 0
                && (isPlace || !fields.labels().get(lat).equalsIgnoreCase("y"));
    }

    private FixFields fieldsOf(Scope scope) {
        return new FixFields(paths.leaves().stream()
                .filter(leaf -> leaf.scope() == scope.number && !leaf.isNull())
                .map(Leaf::name)
                .toList());
    }

    private void take(Predicate<Scope> wanted) {
        Set<Field> earlier = EnumSet.copyOf(claimed);
        for (int i = 0; i < names.size(); i++) {
            Leaf leaf = paths.leaves().get(i);
            if (!leaf.isNull() && wanted.test(paths.scopeOf(i))) {
                FieldName meaning = FieldName.of(leaf.name());
                if (meaning == null || meaning.field() == Field.VALID) {
                    names.set(i, leaf.name());
                } else if (!earlier.contains(meaning.field())) {
                    names.set(i, leaf.name());
                    claim(meaning.field());
                }
            }
        }
    }

    private void claim(Field field) {
        claimed.add(field);
        if (field == Field.DATE) {
            claimed.add(Field.TIME);
        } else if (field == Field.POSITION) {
            claimed.addAll(List.of(Field.LAT, Field.LON));
        }
    }

    /** From a header or the like, if only one value in the whole object can be the field. */
    private void takeOnlyDistant(Field field, Predicate<Scope> allowed) {
        if (new FixFields(names).index(field) >= 0 || claimed.contains(field)) {
            return;
        }
        int[] found = IntStream.range(0, names.size())
                .filter(i -> {
                    Scope scope = paths.scopeOf(i);
                    return !scope.aside
                            && scope.isWithin(root)
                            && allowed.test(scope)
                            && FieldName.means(distantName(i), field);
                })
                .toArray();
        if (found.length == 1) {
            names.set(found[0], distantName(found[0]));
        }
    }

    /** The id within a vehicle is the vehicle's id. */
    private String distantName(int index) {
        Leaf leaf = paths.leaves().get(index);
        return leaf.isNull() ? "" : leaf.name().equalsIgnoreCase("id") ? paths.scopeOf(index).name + "id" : leaf.name();
    }
}
