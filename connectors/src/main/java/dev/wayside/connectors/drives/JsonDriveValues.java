package dev.wayside.connectors.drives;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wayside.connectors.MessageLimits;
import dev.wayside.connectors.files.Numbers;
import dev.wayside.connectors.geojson.FeatureReader;
import dev.wayside.connectors.geojson.GeoJsonWalker;
import dev.wayside.connectors.wire.JsonPaths;
import dev.wayside.connectors.wire.Surroundings;
import java.io.IOException;
import java.util.Set;

/**
 * Finds the fixes in JSON values: position messages, GeoJSON features, and arrays, collections and wrappers of them.
 *
 * <p>Members may come in any order, so an object is judged at its end. A line's times and coordinates wait in a
 * {@link TimedLine}, and the objects in other lists in {@link WrappedFixes}. The rest is kept as a tree, with the first
 * few items of each list.
 */
final class JsonDriveValues implements FeatureReader, AutoCloseable {
    private static final int MAX_MEMBERS = 10_000;
    private static final int CHARACTERS_PER_MEMBER = 100;
    private static final Set<String> TIME_LISTS = Set.of("coordTimes", "times", "timestamps");
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final DriveFile file;
    private final TimedLine timedLine;
    private final FeatureFixes features;
    private final WrappedFixes wrapped;
    private Surroundings around = Surroundings.NONE;
    private long firstLine;
    private int members;
    private long characters;

    JsonDriveValues(DriveFile file, Tracks tracks) {
        this.file = file;
        timedLine = new TimedLine(file);
        features = new FeatureFixes(file, tracks, file.rows());
        wrapped = new WrappedFixes(file, file.rows());
    }

    /** The parser's text begins in the given line of the file. */
    void readAll(JsonParser json, long line, Surroundings prefix) throws IOException {
        firstLine = line;
        around = prefix;
        GeoJsonWalker.stream(json, this);
    }

    /** Call where the text breaks off. */
    void readWhatIsWhole() {
        wrapped.readWaiting();
    }

    @Override
    public void beginObject() {
        timedLine.clear();
        wrapped.reset(around);
        members = 0;
        characters = 0;
    }

    @Override
    public void endFeature(ObjectNode item, long parserLine, boolean outermost) {
        long line = lineInFile(parserLine);
        if (FeatureFixes.recognises(item)) {
            wrapped.reset(around);
            features.add(line, item, timedLine, around);
        } else {
            FeatureFixes.restorePoint(item, timedLine);
            wrapped.end(item, line);
        }
    }

    @Override
    public void readNonObject(JsonParser json, long parserLine) throws IOException {
        json.skipChildren();
        file.skip(lineInFile(parserLine), "the value is not a JSON object");
    }

    @Override
    public void readMember(JsonParser json, ObjectNode object, String name) throws IOException {
        wrapped.within(object);
        readMember(json, object, name, name, name);
    }

    /** The section is the member of the outermost object in which this one lies, and is empty in a list. */
    private void readMember(JsonParser json, ObjectNode parent, String name, String path, String section)
            throws IOException {
        characters += name.length() + (json.hasToken(JsonToken.VALUE_STRING) ? json.getTextLength() : 0);
        if (++members > MAX_MEMBERS || characters > MessageLimits.BYTES) {
            throw new StreamConstraintsException("an object has more than " + MAX_MEMBERS + " members or "
                    + MessageLimits.BYTES + " characters of text");
        }
        if (json.isExpectedStartObjectToken()) {
            readObject(json, parent.putObject(name), path, section);
        } else if (!json.isExpectedStartArrayToken()) {
            parent.set(name, scalar(json));
        } else if (section.equals("geometry") && name.equals("coordinates")) {
            readCoordinates(json);
        } else if (section.equals("properties") && TIME_LISTS.contains(name) && !timedLine.hasTimes()) {
            readTimes(json);
        } else {
            readList(json, parent.putArray(name), path, !section.equals("geometry") && !section.equals("properties"));
        }
    }

    private void readObject(JsonParser json, ObjectNode object, String path, String section) throws IOException {
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            json.nextToken();
            readMember(json, object, name, JsonPaths.join(path, name), section);
        }
    }

    private void readList(JsonParser json, ArrayNode firstItems, String path, boolean mayHoldFixes) throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            boolean kept = firstItems.size() < JsonPaths.MAX_LIST_ITEMS && wrapped.holdsAll();
            if (json.isExpectedStartObjectToken() && mayHoldFixes) {
                readItem(json, kept ? firstItems.addObject() : NODES.objectNode(), path);
            } else if (json.currentToken().isStructStart()) {
                json.skipChildren();
            } else if (firstItems.size() < JsonPaths.MAX_LIST_ITEMS) {
                firstItems.add(json.getTextLength() > CHARACTERS_PER_MEMBER ? NODES.nullNode() : scalar(json));
            }
        }
    }

    /** The limits on an object hold for each item anew. */
    private void readItem(JsonParser json, ObjectNode item, String listPath) throws IOException {
        int outerMembers = members;
        long outerCharacters = characters;
        members = 0;
        characters = 0;
        wrapped.beginItem(item, line(json), listPath);
        readObject(json, item, "", "");
        wrapped.endItem(members + characters / CHARACTERS_PER_MEMBER);
        members = outerMembers;
        characters = outerCharacters;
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
