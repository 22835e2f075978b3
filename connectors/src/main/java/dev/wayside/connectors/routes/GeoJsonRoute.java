package dev.wayside.connectors.routes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.geojson.GeoJsonType;
import dev.wayside.connectors.geojson.GeoJsonWalker;

/** The route in the lines of a GeoJSON object. Markers and areas beside them are passed over. */
final class GeoJsonRoute {
    private final Pieces pieces = new Pieces();
    private final JsonNode document;
    private JsonNode feature = MissingNode.getInstance();

    private GeoJsonRoute(JsonNode document) {
        this.document = document;
    }

    /** The place is the object's JSON path, for messages. */
    static Points read(JsonNode document, String place) {
        GeoJsonRoute route = new GeoJsonRoute(document);
        GeoJsonWalker.walk(document, place, route::addLines);
        return route.pieces.route();
    }

    private void addLines(GeoJsonType type, JsonNode object, String place) {
        switch (type) {
            case FEATURE -> feature = object;
            case LINE_STRING, MULTI_LINE_STRING -> {
                Points line = line(type, object.path("coordinates"), place + ".coordinates");
                if (object.equals(feature.path("geometry"))) {
                    StatedLength.ofFeature(feature, document).check(line);
                }
                pieces.add(line);
            }
            case FEATURE_COLLECTION -> requireArray(object.path("features"), place + ".features");
            case GEOMETRY_COLLECTION -> requireArray(object.path("geometries"), place + ".geometries");
            case UNKNOWN ->
                throw new IllegalArgumentException(
                        place + " is not GeoJSON: its type is " + Messages.quote(GeoJsonType.textOf(object)));
            default -> {}
        }
    }

    private static Points line(GeoJsonType type, JsonNode coordinates, String place) {
        Points points = new Points();
        if (type == GeoJsonType.LINE_STRING) {
            addPositions(points, coordinates, place);
        } else {
            requireArray(coordinates, place);
            for (int i = 0; i < coordinates.size(); i++) {
                addPositions(points, coordinates.get(i), place + "[" + i + "]");
            }
        }
        return points;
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
