package dev.wayside.connectors.drives;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wayside.connectors.files.FieldName.Field;
import dev.wayside.connectors.files.LineSpool;
import dev.wayside.connectors.json.JsonMappers;
import dev.wayside.connectors.wire.Surroundings;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The placemarks of KML that are a point with a time, read as GeoJSON's points are. They wait for the file's end,
 * because beside a track they only mark places on it.
 */
final class KmlPoints implements Closeable {
    private static final int MAX_PROPERTIES = 200;

    private final DriveFile file;
    private final ObjectNode properties = JsonNodeFactory.instance.objectNode();
    private @Nullable LineSpool waiting;
    private @Nullable String coordinates;
    private long line;

    KmlPoints(DriveFile file) {
        this.file = file;
    }

    void begin(long firstLine, String folder) {
        line = firstLine;
        coordinates = null;
        // The first place, so that the time stamp outranks any time among the extended data.
        properties.removeAll().putNull("time").put("folder", folder);
    }

    void setTime(String text) {
        properties.put("time", text);
    }

    void setCoordinates(String text) {
        coordinates = text;
    }

    void addProperty(String name, String text) {
        if (properties.size() < MAX_PROPERTIES && !properties.hasNonNull(name)) {
            properties.put(name, text);
        }
    }

    /** A point without a time is a place, not a fix. */
    void end() throws IOException {
        boolean timed = properties.hasNonNull("time")
                || file.input().options().fields().byField().containsKey(Field.TIME);
        if (coordinates == null || !timed) {
            return;
        }
        ObjectNode feature = JsonNodeFactory.instance.objectNode();
        feature.set("properties", properties);
        ArrayNode position = feature.putObject("geometry").put("type", "Point").putArray("coordinates");
        String[] numbers = coordinates.split("\\s*,\\s*|\\s+", -1);
        position.add(numbers[0]).add(numbers.length > 1 ? numbers[1] : "");
        if (waiting == null) {
            waiting = new LineSpool();
        }
        waiting.add(line + " " + feature);
    }

    void readAll() throws IOException {
        if (waiting == null) {
            return;
        }
        waiting.rewind();
        for (String next = waiting.next(); next != null; next = waiting.next()) {
            String[] parts = next.split(" ", 2);
            JsonNode feature = JsonMappers.RECORDS.readTree(parts[1]);
            file.rows().add(Long.parseLong(parts[0]), file.rows().finder().find(feature, Surroundings.NONE));
        }
    }

    @Override
    public void close() throws IOException {
        if (waiting != null) {
            waiting.close();
        }
    }
}
