package dev.wayside.connectors.routes;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.geojson.GeoJsonType;
import dev.wayside.connectors.geojson.GeoJsonWalker;

/** Joins the lines of a GeoJSON object in their order. Markers and areas beside them are passed over. */
final class GeoJsonRoute {
    private GeoJsonRoute() {}

    /** The place is the object's JSON path, for messages. */
    static void addTo(Points points, JsonNode node, String place) {
        GeoJsonWalker.walk(node, place, (type, object, path) -> addLines(points, type, object, path));
    }

    private static void addLines(Points points, GeoJsonType type, JsonNode object, String place) {
        switch (type) {
            case LINE_STRING -> addPositions(points, object.path("coordinates"), place + ".coordinates");
            case MULTI_LINE_STRING -> {
                JsonNode lines = object.path("coordinates");
                requireArray(lines, place + ".coordinates");
                for (int i = 0; i < lines.size(); i++) {
                    addPositions(points, lines.get(i), place + ".coordinates[" + i + "]");
                }
            }
            case FEATURE_COLLECTION -> requireArray(object.path("features"), place + ".features");
            case GEOMETRY_COLLECTION -> requireArray(object.path("geometries"), place + ".geometries");
            case UNKNOWN ->
                throw new IllegalArgumentException(
                        place + " is not GeoJSON: its type is " + Messages.quote(GeoJsonType.textOf(object)));
            default -> {}
        }
    }

    private static void addPositions(Points points, JsonNode line, String place) {
        requireArray(line, place);
        for (int i = 0; i < line.size(); i++) {
            JsonNode lon = line.get(i).path(0);
            JsonNode lat = line.get(i).path(1);
            if (!lon.isNumber() || !lat.isNumber()) {
                throw new IllegalArgumentException(place + "[" + i + "] is not [longitude, latitude] in numbers");
            }
            points.add(lon.doubleValue(), lat.doubleValue());
        }
    }

    private static void requireArray(JsonNode node, String place) {
        if (!node.isArray()) {
            throw new IllegalArgumentException(place + " is not an array");
        }
    }
}
