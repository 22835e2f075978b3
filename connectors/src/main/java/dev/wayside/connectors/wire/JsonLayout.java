package dev.wayside.connectors.wire;

import dev.wayside.connectors.files.FieldChoices;
import dev.wayside.connectors.files.FieldChoices.Choice;
import dev.wayside.connectors.files.FieldName;
import dev.wayside.connectors.files.FieldName.Field;
import dev.wayside.connectors.files.FixFields;
import dev.wayside.connectors.wire.JsonPaths.Leaf;
import dev.wayside.connectors.wire.JsonPaths.Scope;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the fix lies in JSON objects of one shape. Places count the object's leaves, and then its surroundings.
 *
 * @param inDialect whether a tracker's message holds the fix, so that the fields only amend it
 * @param own whether the object is a fix in its own right, whatever lists it has
 * @param rivals the number of places with coordinates, if there are several and none is chosen
 * @param nullFields those that the object has with the value null
 */
record JsonLayout(FixFields fields, boolean inDialect, boolean own, int rivals, Set<Field> nullFields) {
    private static final Pattern LIST_INDEX = Pattern.compile("\\[\\d+\\](?=\\.)");

    /**
     * Finds the layout.
     *
     * @param root the part of the object to look in
     * @param message a part that is in a tracker's dialect, or null
     * @param mayIgnoreChoices whether an object with none of the chosen paths is read by the usual names
     */
    static JsonLayout of(
            JsonPaths paths,
            Surroundings around,
            Scope root,
            @Nullable Scope message,
            FieldChoices given,
            boolean mayIgnoreChoices) {
        List<String> labels = Stream.concat(
                        paths.leaves().stream().map(Leaf::path),
                        around.outers().stream().map(Surroundings.Outer::label))
                .toList();
        Map<Field, Integer> chosen = given.locate(choice -> indexOf(choice, labels, paths, around));
        FieldChoices choices = mayIgnoreChoices && chosen.isEmpty() ? given.onlyExclusions() : given;
        Function<FixNames, FixFields> fieldsOf =
                taken -> new FixFields(withOuter(taken.names(), around), labels, choices, chosen);

        FixFields own = fieldsOf.apply(new FixNames(paths, root).takeOwn());
        int chosenPlace = chosen.getOrDefault(Field.LAT, chosen.getOrDefault(Field.POSITION, -1));
        Scope chosenHolder =
                chosenPlace < 0 || chosenPlace >= paths.leaves().size() ? null : paths.scopeOf(chosenPlace);
        boolean isOwn = own.missing().isEmpty()
                && (chosenHolder == null ? own.index(Field.LAT) >= 0 : chosenHolder.owner.number == root.owner.number);
        if (message != null
                && (message.number == root.number
                        || !isOwn
                        || (message.owner.number == root.owner.number && !isBareFix(paths, root)))) {
            FixFields amending = fieldsOf.apply(new FixNames(paths, root).takeAround(message));
            return new JsonLayout(amending, true, !message.inList, 0, Set.of());
        }
        if (isOwn) {
            return new JsonLayout(own, false, true, 0, nullFields(paths, root));
        }
        List<Scope> holders = chosenHolder == null ? new FixNames(paths, root).holders() : List.of(chosenHolder);
        Scope holder = holders.size() == 1 ? holders.get(0) : root;
        FixFields fields = fieldsOf.apply(new FixNames(paths, root).takeOutwardsFrom(holder));
        return new JsonLayout(fields, false, false, holders.size(), nullFields(paths, root));
    }

    private static boolean isBareFix(JsonPaths paths, Scope root) {
        FixFields bare = new FixFields(new FixNames(paths, root).takeBare().names());
        return bare.missing().isEmpty() && bare.index(Field.LAT) >= 0;
    }

    private static List<String> withOuter(List<String> names, Surroundings around) {
        boolean named = names.stream().anyMatch(name -> FieldName.means(name, Field.VEHICLE));
        return Stream.concat(
                        names.stream(),
                        around.outers().stream().map(outer -> outer.namesVehicle() && !named ? "vehicle" : ""))
                .toList();
    }

    private static Set<Field> nullFields(JsonPaths paths, Scope root) {
        Set<Field> fields = EnumSet.noneOf(Field.class);
        for (int i = 0; i < paths.leaves().size(); i++) {
            Leaf leaf = paths.leaves().get(i);
            FieldName meaning = leaf.isNull() ? FieldName.of(leaf.name()) : null;
            if (meaning != null && !paths.scopeOf(i).aside && paths.scopeOf(i).isWithin(root)) {
                fields.add(meaning.field());
            }
        }
        return fields;
    }

    /** A path may begin at the object, at the file's outermost one, or inside any wrapper if it is then unique. */
    private static int indexOf(Choice choice, List<String> labels, JsonPaths paths, Surroundings around) {
        int index = choice.indexIn(labels);
        if (index < 0) {
            List<String> fullPaths = Stream.concat(
                            paths.leaves().stream().map(leaf -> JsonPaths.join(around.listPath(), leaf.path())),
                            around.outers().stream().map(Surroundings.Outer::fullPath))
                    .toList();
            index = new Choice(
                            choice.name(), LIST_INDEX.matcher(choice.column()).replaceAll(""))
                    .indexIn(fullPaths);
        }
        List<String> tails = new ArrayList<>(labels);
        for (int i = 0; i < paths.leaves().size(); i++) {
            if (paths.scopeOf(i).aside) {
                tails.set(i, "");
            }
        }
        while (index < 0 && tails.stream().anyMatch(tail -> tail.contains("."))) {
            tails.replaceAll(tail -> tail.contains(".") ? tail.substring(tail.indexOf('.') + 1) : "");
            index = choice.indexIn(tails);
            if (index >= 0
                    && tails.subList(
                                    index + 1,
                                    Math.max(index + 1, paths.leaves().size()))
                            .contains(tails.get(index))) {
                return -1;
            }
        }
        return index;
    }
}
