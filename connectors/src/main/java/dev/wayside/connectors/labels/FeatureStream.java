package dev.wayside.connectors.labels;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.InputFile;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.json.JsonErrors;
import dev.wayside.connectors.json.JsonFactories;
import java.io.IOException;
import java.util.function.ObjLongConsumer;
import java.util.regex.Pattern;

/** Hands out the features of GeoJSON one at a time, each as a tree of limited size with the line where it starts. */
final class FeatureStream {
    private static final int MAX_VALUES = 3_000_000;
    private static final Pattern START = Pattern.compile("[\\s\\x1e]*+(\\{|\\[\\s*+[{\\]])");
    private static final Pattern DEGREES = Pattern.compile("(?i).*(CRS:?84|\\b(4326|4979|4258|4269))\\b.*");
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final InputFile file;
    private final JsonParser json;
    private final ObjLongConsumer<JsonNode> features;
    private int values;

    private FeatureStream(InputFile file, JsonParser json, ObjLongConsumer<JsonNode> features) {
        this.file = file;
        this.json = json;
        this.features = features;
    }

    static boolean recognises(InputFile file) {
        return START.matcher(file.textHead()).lookingAt();
    }

    static void read(InputFile file, ObjLongConsumer<JsonNode> features) throws IOException {
        try (JsonParser json = JsonFactories.LABEL_FILES.createParser(file.text())) {
            try {
                FeatureStream stream = new FeatureStream(file, json, features);
                while (json.nextToken() != null) {
                    stream.readItem(true);
                }
            } catch (JsonProcessingException e) {
                throw new InputException(
                        file.name() + ", line " + json.currentLocation().getLineNr() + ": unusable JSON: "
                                + Messages.printable(JsonErrors.problemInLabelFile(e)),
                        e);
            }
        }
    }

    /** Members come in any order, so an object counts as a feature if it ends without having had features. */
    private void readItem(boolean outermost) throws IOException {
        long line = json.currentTokenLocation().getLineNr();
        values = 0;
        if (json.isExpectedStartArrayToken() && outermost) {
            readItems();
            return;
        } else if (!json.isExpectedStartObjectToken()) {
            features.accept(readValue(), line);
            return;
        }
        ObjectNode item = NODES.objectNode();
        boolean collection = false;
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            if (json.nextToken() == JsonToken.START_ARRAY && name.equals("features")) {
                collection = true;
                readItems();
            } else if (name.equals("crs")) {
                checkSystem(readValue().path("properties").path("name").asText());
            } else {
                item.set(name, readValue());
            }
        }
        if (collection) {
            return;
        } else if (outermost
                && !item.has("geometry")
                && !item.path("type").asText().equals("Feature")) {
            throw file.unusable(
                    "not a label file: the JSON in line " + line + " is no GeoJSON Feature or FeatureCollection");
        }
        features.accept(item, line);
    }

    private void readItems() throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            readItem(false);
        }
    }

    private void checkSystem(String name) {
        if (!name.isEmpty() && !DEGREES.matcher(name).matches()) {
            throw file.unusable("its coordinates are in " + Messages.quote(name)
                    + "; convert it to WGS 84, for instance with `ogr2ogr -t_srs EPSG:4326`");
        }
    }

    private JsonNode readValue() throws IOException {
        if (++values > MAX_VALUES) {
            throw new StreamConstraintsException("a feature has more than " + MAX_VALUES + " values");
        } else if (json.isExpectedStartObjectToken()) {
            ObjectNode object = NODES.objectNode();
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                json.nextToken();
                object.set(name, readValue());
            }
            return object;
        } else if (json.isExpectedStartArrayToken()) {
            ArrayNode array = NODES.arrayNode(2);
            while (json.nextToken() != JsonToken.END_ARRAY) {
                array.add(readValue());
            }
            return array;
        }
        // Numbers stay as written, since a name or an id may look like one.
        return json.hasToken(JsonToken.VALUE_NULL) || json.isNaN() ? NODES.nullNode() : NODES.textNode(json.getText());
    }
}
