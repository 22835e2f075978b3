package dev.wayside.connectors.labels;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wayside.connectors.files.InputFile;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.geojson.FeatureReader;
import dev.wayside.connectors.geojson.GeoJsonType;
import dev.wayside.connectors.osm.DownloadFaults;
import java.io.IOException;
import java.util.function.ObjLongConsumer;
import java.util.regex.Pattern;

/** Keeps each feature of a label file as a tree of limited size, and passes it on with the line where it starts. */
final class FeatureTrees implements FeatureReader {
    private static final int MAX_VALUES = 3_000_000;
    private static final Pattern DEGREES = Pattern.compile("(?i).*(CRS:?84|\\b(4326|4979|4258|4269))\\b.*");
    private static final String CUT_OFF = "exceededTransferLimit";
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final InputFile file;
    private final ObjLongConsumer<JsonNode> features;
    private int values;

    FeatureTrees(InputFile file, ObjLongConsumer<JsonNode> features) {
        this.file = file;
        this.features = features;
    }

    @Override
    public void beginObject() {
        values = 0;
    }

    @Override
    public void readMember(JsonParser json, ObjectNode object, String name) throws IOException {
        JsonNode value = readValue(json);
        refusePartialDownload(name, value);
        if (name.equals("crs")) {
            requireDegrees(value.path("properties").path("name").asText());
        } else {
            object.set(name, value);
        }
        if (name.startsWith("number")) {
            refuseOnePage(object);
        }
    }

    @Override
    public void endFeature(ObjectNode feature, long line, boolean outermost) {
        if (outermost && !feature.has("geometry") && GeoJsonType.of(feature) != GeoJsonType.FEATURE) {
            throw file.unusable(
                    "not a label file: the JSON in line " + line + " is no GeoJSON Feature or FeatureCollection");
        }
        features.accept(feature, line);
    }

    @Override
    public void readNonObject(JsonParser json, long line) throws IOException {
        values = 0;
        features.accept(readValue(json), line);
    }

    private void refusePartialDownload(String name, JsonNode value) {
        // ArcGIS says so beside the features, or in the collection's properties.
        JsonNode cutOff = name.equals(CUT_OFF) ? value : value.path(CUT_OFF);
        if (cutOff.asBoolean()) {
            throw DownloadFaults.incomplete(file, CUT_OFF);
        } else if (name.equals("remark") && value.asText().strip().startsWith("runtime error")) {
            throw DownloadFaults.incomplete(file, value.asText());
        }
    }

    /** WFS and OGC API servers cut an answer off at their page size. */
    private void refuseOnePage(JsonNode collection) {
        long matched = collection.path("numberMatched").asLong(-1);
        long returned = collection.path("numberReturned").asLong(-1);
        if (returned >= 0 && returned < matched) {
            throw DownloadFaults.incomplete(file, "numberMatched " + matched + ", numberReturned " + returned);
        }
    }

    private void requireDegrees(String name) {
        if (!name.isEmpty() && !DEGREES.matcher(name).matches()) {
            throw file.unusable("its coordinates are in " + Messages.quote(name)
                    + "; convert it to WGS 84, for instance with `ogr2ogr -t_srs EPSG:4326`");
        }
    }

    private JsonNode readValue(JsonParser json) throws IOException {
        if (++values > MAX_VALUES) {
            throw new StreamConstraintsException("a feature has more than " + MAX_VALUES + " values");
        } else if (json.isExpectedStartObjectToken()) {
            ObjectNode object = NODES.objectNode();
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                json.nextToken();
                object.set(name, readValue(json));
            }
            return object;
        } else if (json.isExpectedStartArrayToken()) {
            ArrayNode array = NODES.arrayNode(2);
            while (json.nextToken() != JsonToken.END_ARRAY) {
                array.add(readValue(json));
            }
            return array;
        }
        // Numbers stay as written, since a name or an id may look like one.
        return json.hasToken(JsonToken.VALUE_NULL) || json.isNaN() ? NODES.nullNode() : NODES.textNode(json.getText());
    }
}
