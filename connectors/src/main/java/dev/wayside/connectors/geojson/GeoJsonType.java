package dev.wayside.connectors.geojson;

import com.fasterxml.jackson.databind.JsonNode;

/** The types of GeoJSON objects. */
public enum GeoJsonType {
    POINT,
    MULTI_POINT,
    LINE_STRING,
    MULTI_LINE_STRING,
    POLYGON,
    MULTI_POLYGON,
    GEOMETRY_COLLECTION,
    FEATURE,
    FEATURE_COLLECTION,
    UNKNOWN;

    public static GeoJsonType of(JsonNode object) {
        return switch (textOf(object)) {
            case "Point" -> POINT;
            case "MultiPoint" -> MULTI_POINT;
            case "LineString" -> LINE_STRING;
            case "MultiLineString" -> MULTI_LINE_STRING;
            case "Polygon" -> POLYGON;
            case "MultiPolygon" -> MULTI_POLYGON;
            case "GeometryCollection" -> GEOMETRY_COLLECTION;
            case "Feature" -> FEATURE;
            case "FeatureCollection" -> FEATURE_COLLECTION;
            default -> UNKNOWN;
        };
    }

    /** The type as written, or empty text if there is none. */
    public static String textOf(JsonNode object) {
        return object.path("type").asText();
    }

    public boolean isLine() {
        return this == LINE_STRING || this == MULTI_LINE_STRING;
    }
}
