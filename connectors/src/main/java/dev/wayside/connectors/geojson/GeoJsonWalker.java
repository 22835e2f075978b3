package dev.wayside.connectors.geojson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;

/**
 * Follows the nesting of GeoJSON: collections hold features, which hold geometries, which may hold more of them.
 *
 * <p>{@link #stream} goes through text of any length, down to its features. {@link #walk} goes through an object that
 * is in memory, down to its simple geometries. Neither refuses anything but malformed JSON, since a fault that ends a
 * route costs a label file only one label.
 */
public final class GeoJsonWalker {
    private static final String FEATURES = "features";

    /** Sees each object before those within it, and may throw to end the walk. */
    @FunctionalInterface
    public interface Visitor {
        void visit(GeoJsonType type, JsonNode object, String jsonPath);
    }

    private GeoJsonWalker() {}

    /** Reads to the end of the text, whose values may be features, collections, or arrays of either. */
    public static void stream(JsonParser json, FeatureReader reader) throws IOException {
        while (json.nextToken() != null) {
            if (json.isExpectedStartArrayToken()) {
                streamItems(json, reader);
            } else {
                streamItem(json, reader, true);
            }
        }
    }

    private static void streamItems(JsonParser json, FeatureReader reader) throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            streamItem(json, reader, false);
        }
    }

    /** The type may come last, so an object counts as a feature if it ends without having had features. */
    private static void streamItem(JsonParser json, FeatureReader reader, boolean outermost) throws IOException {
        long line = json.currentTokenLocation().getLineNr();
        if (!json.isExpectedStartObjectToken()) {
            reader.readNonObject(json, line);
            return;
        }
        reader.beginObject();
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        boolean collection = false;
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            if (json.nextToken() == JsonToken.START_ARRAY && name.equals(FEATURES)) {
                collection = true;
                streamItems(json, reader);
            } else {
                reader.readMember(json, object, name);
            }
        }
        if (!collection) {
            reader.endFeature(object, line, outermost);
        }
    }

    /** Visits the object, whose own path is given, and all within it in their order. */
    public static void walk(JsonNode object, String jsonPath, Visitor visitor) {
        GeoJsonType type = GeoJsonType.of(object);
        visitor.visit(type, object, jsonPath);
        if (type == GeoJsonType.FEATURE && object.hasNonNull("geometry")) {
            walk(object.get("geometry"), jsonPath + ".geometry", visitor);
        } else if (type == GeoJsonType.FEATURE_COLLECTION) {
            walkItems(object, FEATURES, jsonPath, visitor);
        } else if (type == GeoJsonType.GEOMETRY_COLLECTION) {
            walkItems(object, "geometries", jsonPath, visitor);
        }
    }

    private static void walkItems(JsonNode collection, String member, String jsonPath, Visitor visitor) {
        int index = 0;
        for (JsonNode item : collection.path(member)) {
            walk(item, jsonPath + "." + member + "[" + index++ + "]", visitor);
        }
    }
}
