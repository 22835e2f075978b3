package dev.wayside.connectors.drives;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wayside.connectors.MessageLimits;
import dev.wayside.connectors.files.Numbers;
import dev.wayside.connectors.geojson.FeatureReader;
import dev.wayside.connectors.geojson.GeoJsonWalker;
import dev.wayside.connectors.wire.JsonDialect;
import java.io.IOException;
import java.util.Set;

/**
 * Finds the fixes in JSON values: position messages, GeoJSON features, and arrays and collections of them.
 *
 * <p>Members may come in any order, so an object is judged at its end. Only a line's times and coordinates can be
 * many, and they wait in a {@link TimedLine}; the other members are kept as a tree without arrays.
 */
final class JsonDriveValues implements FeatureReader, AutoCloseable {
    private static final int MAX_MEMBERS = 10_000;
    private static final Set<String> TIME_LISTS = Set.of("coordTimes", "times", "timestamps");
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final DriveFile file;
    private final TimedLine timedLine;
    private final FeatureFixes features;
    private long firstLine;
    private int members;
    private long characters;

    JsonDriveValues(DriveFile file, Tracks tracks) {
        this.file = file;
        timedLine = new TimedLine(file);
        features = new FeatureFixes(file, tracks);
    }

    /** The parser's text begins in the given line of the file. */
    void readAll(JsonParser json, long line) throws IOException {
        firstLine = line;
        GeoJsonWalker.stream(json, this);
    }

    @Override
    public void beginObject() {
        timedLine.clear();
        members = 0;
        characters = 0;
    }

    @Override
    public void endFeature(ObjectNode item, long parserLine, boolean outermost) {
        long line = lineInFile(parserLine);
        if (FeatureFixes.recognises(item)) {
            features.add(line, item, timedLine);
        } else {
            MessageFixes.add(file, line, origin -> JsonDialect.of(item).read(item, file.times(), origin));
        }
    }

    @Override
    public void readNonObject(JsonParser json, long parserLine) throws IOException {
        json.skipChildren();
        file.skip(lineInFile(parserLine), "the value is not a JSON object");
    }

    @Override
    public void readMember(JsonParser json, ObjectNode object, String name) throws IOException {
        readMember(json, object, name, name);
    }

    /** The section is the member of the outermost object in which this one lies. */
    private void readMember(JsonParser json, ObjectNode parent, String name, String section) throws IOException {
        characters += name.length() + (json.hasToken(JsonToken.VALUE_STRING) ? json.getTextLength() : 0);
        if (++members > MAX_MEMBERS || characters > MessageLimits.BYTES) {
            throw new StreamConstraintsException("an object has more than " + MAX_MEMBERS + " members or "
                    + MessageLimits.BYTES + " characters of text");
        }
        if (json.isExpectedStartObjectToken()) {
            ObjectNode child = parent.putObject(name);
            for (String inner = json.nextFieldName(); inner != null; inner = json.nextFieldName()) {
                json.nextToken();
                readMember(json, child, inner, section);
            }
        } else if (!json.isExpectedStartArrayToken()) {
            parent.set(name, scalar(json));
        } else if (section.equals("geometry") && name.equals("coordinates")) {
            readCoordinates(json);
        } else if (section.equals("properties") && TIME_LISTS.contains(name) && !timedLine.hasTimes()) {
            readTimes(json);
        } else {
            json.skipChildren();
        }
    }

    private static JsonNode scalar(JsonParser json) throws IOException {
        return switch (json.currentToken()) {
            case VALUE_NULL -> NODES.nullNode();
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(json.getBooleanValue());
            case VALUE_NUMBER_INT -> NODES.numberNode(json.getBigIntegerValue());
            case VALUE_NUMBER_FLOAT -> json.isNaN() ? NODES.nullNode() : NODES.numberNode(json.getDoubleValue());
            default -> NODES.textNode(json.getText());
        };
    }

    /** A position, or arrays of them to any depth. */
    private void readCoordinates(JsonParser json) throws IOException {
        long line = line(json);
        if (json.nextToken() == JsonToken.START_ARRAY) {
            for (; !json.hasToken(JsonToken.END_ARRAY); json.nextToken()) {
                if (json.isExpectedStartArrayToken()) {
                    readCoordinates(json);
                } else {
                    timedLine.addPosition(line(json), Double.NaN, Double.NaN);
                    json.skipChildren();
                }
            }
        } else if (!json.hasToken(JsonToken.END_ARRAY)) {
            double[] position = {Double.NaN, Double.NaN};
            for (int i = 0;
                    !json.hasToken(JsonToken.END_ARRAY);
                    json.skipChildren().nextToken()) {
                if (i < position.length) {
                    position[i++] = coordinate(json);
                }
            }
            timedLine.addPosition(line, position[0], position[1]);
        }
    }

    private static double coordinate(JsonParser json) throws IOException {
        try {
            return Numbers.parse("coordinate", json.getText());
        } catch (IllegalArgumentException e) {
            return Double.NaN;
        }
    }

    private void readTimes(JsonParser json) throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (json.isExpectedStartArrayToken()) {
                readTimes(json);
            } else {
                timedLine.addTime(line(json), json.hasToken(JsonToken.VALUE_NULL) ? "" : json.getText());
                json.skipChildren();
            }
        }
    }

    private long line(JsonParser json) {
        return lineInFile(json.currentTokenLocation().getLineNr());
    }

    private long lineInFile(long parserLine) {
        return firstLine - 1 + parserLine;
    }

    @Override
    public void close() {
        timedLine.close();
    }
}
