package dev.wayside.connectors.wire;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wayside.connectors.files.FieldChoices;
import dev.wayside.connectors.wire.JsonPaths.Leaf;
import dev.wayside.connectors.wire.JsonPaths.Scope;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;

/** Finds the fix in JSON objects and Avro records, however it is wrapped. Not thread-safe. */
public final class JsonFixFinder {
    private static final int MAX_SHAPES = 32;

    private record Shape(
            List<Leaf> leaves,
            int root,
            int message,
            List<Integer> points,
            String listPath,
            List<Surroundings.Outer> outers) {}

    private final FieldChoices choices;
    private final boolean mayIgnoreChoices;

    /** Looking names up is slow, and a source has few shapes. */
    private final Map<Shape, JsonLayout> layouts = new HashMap<>();

    private JsonFixFinder(FieldChoices choices, boolean mayIgnoreChoices) {
        this.choices = choices;
        this.mayIgnoreChoices = mayIgnoreChoices;
    }

    public static JsonFixFinder forFile(FieldChoices choices) {
        return new JsonFixFinder(choices, false);
    }

    /** All topics share the choices, so a message that has none of their paths is read by the usual names. */
    static JsonFixFinder forTopics(FieldChoices choices) {
        return new JsonFixFinder(choices, true);
    }

    /** Logical types settle the unit of a time. */
    public JsonFix find(GenericRecord record) {
        return find(AvroJson.of(record), Surroundings.NONE);
    }

    public JsonFix find(JsonNode object, Surroundings around) {
        JsonFix fix = findIn(object, around);
        if (fix.hasPosition()) {
            return fix;
        }
        JsonNode unquoted = object.deepCopy();
        return unquote(unquoted) ? findIn(unquoted, around) : fix;
    }

    private JsonFix findIn(JsonNode object, Surroundings around) {
        JsonPaths paths = new JsonPaths(object);
        Scope change = first(paths, paths.scopes().get(0), JsonFixFinder::isChangeEvent);
        Scope row = change == null ? null : first(paths, change, scope -> scope.name.equals("after"));
        Scope root = row != null ? row : paths.scopes().get(0);
        Scope message = first(paths, root, scope -> JsonDialect.of(scope.object) != JsonDialect.FLAT);
        Shape shape = new Shape(
                paths.leaves(),
                root.number,
                message == null ? -1 : message.number,
                paths.scopes().stream()
                        .filter(Scope::isPoint)
                        .map(scope -> scope.number)
                        .toList(),
                around.listPath(),
                around.outers());
        if (layouts.size() > MAX_SHAPES) {
            layouts.clear();
        }
        JsonLayout layout = layouts.computeIfAbsent(
                shape, unused -> JsonLayout.of(paths, around, root, message, choices, mayIgnoreChoices));
        return new JsonFix(
                paths,
                around,
                layout,
                layout.inDialect() && message != null ? message.object : null,
                change != null && row == null);
    }

    private static @Nullable Scope first(JsonPaths paths, Scope within, Predicate<Scope> test) {
        for (Scope scope : paths.scopes()) {
            if (!scope.aside && test.test(scope) && scope.isWithin(within)) {
                return scope;
            }
        }
        return null;
    }

    /** Debezium's envelope, whose own time is that of the copying, and whose "before" is an earlier fix. */
    private static boolean isChangeEvent(Scope scope) {
        JsonNode object = scope.object;
        return object.has("op")
                && (object.has("after")
                        || object.has("before")
                        || object.path("source").has("connector"));
    }

    /** Bridges and loggers pass a message on as a text inside their own. Returns whether there was one. */
    private static boolean unquote(JsonNode node) {
        boolean found = false;
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            JsonNode inner = field.getValue().isTextual()
                    ? WireJson.objectOrNull(field.getValue().textValue())
                    : null;
            if (inner != null) {
                field.setValue(inner);
            }
            found |= inner != null || unquote(field.getValue());
        }
        return found;
    }
}
