package dev.wayside.connectors.labels;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.files.Numbers;
import dev.wayside.connectors.geojson.GeoJsonType;
import dev.wayside.connectors.geojson.GeoJsonWalker;
import dev.wayside.model.geometry.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** Finds where the label of a GeoJSON geometry goes. */
final class GeoJsonAnchor {
    private final List<Geometry> parts = new ArrayList<>();
    private boolean hasLines;

    private GeoJsonAnchor() {}

    /** Null for lines. Throws an {@link IllegalArgumentException} for a geometry that is broken or absent. */
    static @Nullable Coordinate of(JsonNode geometry) {
        GeoJsonAnchor anchor = new GeoJsonAnchor();
        GeoJsonWalker.walk(geometry, "geometry", (type, part, path) -> anchor.add(type, part));
        return anchor.interiorPoint();
    }

    private @Nullable Coordinate interiorPoint() {
        parts.removeIf(Geometry::isEmpty);
        if (parts.isEmpty()) {
            Require.that(hasLines, "its geometry is empty or encloses nothing");
            return null;
        }
        Coordinate anchor =
                Shapes.FACTORY.buildGeometry(parts).getInteriorPoint().getCoordinate();
        Require.that(anchor != null, "its geometry is not in degrees");
        return anchor;
    }

    private void add(GeoJsonType type, JsonNode geometry) {
        Require.that(geometry.isObject(), "it has no geometry");
        JsonNode coordinates = geometry.path("coordinates");
        switch (type) {
            case POINT -> parts.add(Shapes.FACTORY.createPoint(position(coordinates)));
            case MULTI_POINT -> parts.add(Shapes.FACTORY.createMultiPointFromCoords(positions(coordinates)));
            case POLYGON -> parts.add(polygon(coordinates));
            case MULTI_POLYGON -> coordinates.forEach(rings -> parts.add(polygon(rings)));
            case LINE_STRING, MULTI_LINE_STRING -> hasLines = true;
            case GEOMETRY_COLLECTION -> {}
            default ->
                throw new IllegalArgumentException(
                        Messages.quote(GeoJsonType.textOf(geometry)) + " is not a type of geometry");
        }
    }

    private static Geometry polygon(JsonNode coordinates) {
        List<LinearRing> rings = new ArrayList<>();
        coordinates.forEach(ring -> rings.add(Shapes.ring(positions(ring))));
        return rings.isEmpty() || rings.get(0).isEmpty()
                ? Shapes.FACTORY.createPolygon()
                : Shapes.FACTORY.createPolygon(
                        rings.get(0),
                        rings.stream().skip(1).filter(ring -> !ring.isEmpty()).toArray(LinearRing[]::new));
    }

    private static Coordinate[] positions(JsonNode list) {
        return IntStream.range(0, list.size())
                .mapToObj(i -> position(list.path(i)))
                .toArray(Coordinate[]::new);
    }

    private static Coordinate position(JsonNode pair) {
        Require.that(pair.isArray() && pair.size() >= 2, "a position is not [longitude, latitude]");
        return new Coordinate(
                Numbers.parse("lon", pair.get(0).asText()),
                Numbers.parse("lat", pair.get(1).asText()));
    }
}
