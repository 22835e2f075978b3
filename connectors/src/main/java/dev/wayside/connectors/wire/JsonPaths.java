package dev.wayside.connectors.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.wayside.connectors.files.FieldName;
import dev.wayside.connectors.geojson.GeoJsonType;
import dev.wayside.model.geometry.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values of one JSON object, each under its path, and the objects that they lie in. */
public final class JsonPaths {
    /** Only so many items of a list have a path. */
    public static final int MAX_LIST_ITEMS = 8;

    /** Objects whose fields count as their owner's. */
    private static final Set<String> WRAPPERS =
            Set.of("position", "location", "coords", "coordinates", "gps", "payload");

    /** Avro's JSON encoding and MongoDB's put a value inside an object that names its type. */
    private static final Set<String> TYPE_TAGS =
            Set.of("string", "double", "float", "long", "int", "boolean", "$date", "$numberLong", "$numberDouble");

    private static final int MAX_OWN_FIELDS = 1000;
    private static final int MAX_OTHER_FIELDS = 2000;
    private static final int MAX_PATH_LENGTH = 200;

    /** An object. Its values are the leaves that have its number. */
    static final class Scope {
        final int number;
        final JsonNode object;
        final String name;
        final @Nullable Scope parent;
        /** The nearest object that is no wrapper, which may be this one. */
        final Scope owner;
        /** Whether it is about something else, as a destination is, or is one of several in a list. */
        final boolean aside;

        final boolean inList;

        private Scope(int number, JsonNode object, String name, @Nullable Scope parent, int listSize) {
            this.number = number;
            this.object = object;
            this.name = FieldName.key(name);
            this.parent = parent;
            owner = parent != null && listSize == 0 && WRAPPERS.contains(this.name) ? parent.owner : this;
            aside = listSize > 1 || (parent != null && (parent.aside || FieldName.isAboutSomethingElse(this.name)));
            inList = listSize > 0 || (parent != null && parent.inList);
        }

        boolean isWithin(Scope other) {
            return number == other.number || (parent != null && parent.isWithin(other));
        }

        boolean isPoint() {
            return GeoJsonType.of(object) == GeoJsonType.POINT;
        }
    }

    /**
     * Where a value lies. Objects of one shape have equal leaves.
     *
     * @param name empty for an item of a list
     */
    record Leaf(String path, String name, int scope, boolean isNull) {}

    private final List<Scope> scopes = new ArrayList<>();
    private final List<Leaf> leaves = new ArrayList<>();
    private final List<JsonNode> values = new ArrayList<>();
    private int ownFields;

    JsonPaths(JsonNode object) {
        addObject(object, "", "", null, 0);
    }

    /** Each comes before those within it, so the first is the whole. */
    List<Scope> scopes() {
        return scopes;
    }

    List<Leaf> leaves() {
        return leaves;
    }

    Scope scopeOf(int leaf) {
        return scopes.get(leaves.get(leaf).scope);
    }

    String text(int leaf) {
        return WireJson.textOf(values.get(leaf));
    }

    /** Throws an {@link IllegalArgumentException} if the object has more fields of its own than any fix. */
    void requireFewFields() {
        Require.atMost("the number of fields", ownFields, MAX_OWN_FIELDS);
    }

    private void addObject(JsonNode object, String path, String name, @Nullable Scope parent, int listSize) {
        Scope scope = new Scope(scopes.size(), object, name, parent, listSize);
        boolean own = scope.owner.number == 0;
        if (!hasRoom(own)) {
            return;
        }
        scopes.add(scope);
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            JsonNode value = untagged(field.getValue());
            if (value.isValueNode()) {
                ownFields += own && !value.isNull() ? 1 : 0;
                if (hasRoom(own && !value.isNull())) {
                    addLeaf(join(path, field.getKey()), field.getKey(), scope, value);
                }
            }
        }
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            JsonNode value = untagged(field.getValue());
            if (value.isObject()) {
                addObject(value, join(path, field.getKey()), field.getKey(), scope, 0);
            } else if (value.isArray() && hasRoom(false)) {
                addList(value, join(path, field.getKey()), field.getKey(), scope);
            }
        }
    }

    private void addList(JsonNode list, String path, String name, Scope scope) {
        boolean point = name.equals("coordinates") && scope.isPoint();
        if (!point
                && list.size() <= 3
                && list.path(0).isNumber()
                && list.path(1).isNumber()) {
            addLeaf(path, name, scope, TextNode.valueOf("[" + list.get(0) + "," + list.get(1) + "]"));
        }
        for (int i = 0; i < Math.min(list.size(), MAX_LIST_ITEMS); i++) {
            JsonNode item = list.get(i);
            if (item.isObject()) {
                addObject(item, path + "[" + i + "]", name, scope, list.size());
            } else if (item.isValueNode()) {
                addLeaf(path + "[" + i + "]", point && i < 2 ? List.of("x", "y").get(i) : "", scope, item);
            }
        }
    }

    private void addLeaf(String path, String name, Scope scope, JsonNode value) {
        leaves.add(new Leaf(path, shortened(name), scope.number, value.isNull()));
        values.add(value);
    }

    /** However much else a message carries, its own fields are found. */
    private boolean hasRoom(boolean own) {
        return leaves.size() + scopes.size() < MAX_OTHER_FIELDS + (own ? 2 * MAX_OWN_FIELDS : 0);
    }

    private static JsonNode untagged(JsonNode value) {
        boolean tagged = value.isObject()
                && value.size() == 1
                && TYPE_TAGS.contains(value.fieldNames().next());
        return tagged ? untagged(value.elements().next()) : value;
    }

    public static String join(String path, String name) {
        return shortened(path.isEmpty() ? name : path + "." + name);
    }

    private static String shortened(String text) {
        return text.length() > MAX_PATH_LENGTH ? text.substring(0, MAX_PATH_LENGTH) : text;
    }
}
