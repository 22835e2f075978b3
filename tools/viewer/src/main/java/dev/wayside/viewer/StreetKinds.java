package dev.wayside.viewer;

import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts OSM ways into the few kinds that streets.js draws. */
final class StreetKinds {
    static final String COAST = "coast";

    private static final Set<String> AREAS = Set.of("green", "water", "building");
    private static final Set<String> HIGHWAYS = Set.of("motorway", "trunk", "primary", "secondary");
    private static final Set<String> STREETS =
            Set.of("tertiary", "residential", "unclassified", "living_street", "pedestrian", "busway", "road");
    private static final Set<String> PATHS = Set.of("service", "footway", "path", "cycleway", "steps", "track");
    private static final Set<String> RAILS = Set.of("rail", "tram", "light_rail");
    private static final Set<String> GREENS =
            Set.of("park", "garden", "pitch", "grass", "forest", "wood", "meadow", "cemetery");

    private StreetKinds() {}

    static boolean isArea(String kind) {
        return AREAS.contains(kind);
    }

    /** Null for a way that is not drawn. */
    static @Nullable String of(Map<String, String> tags, boolean closed) {
        String road = tags.getOrDefault("highway", "").replace("_link", "");
        if (tags.getOrDefault("layer", "").startsWith("-") && !HIGHWAYS.contains(road) && !STREETS.contains(road)) {
            return null;
        } else if ("yes".equals(tags.get("tunnel")) && (HIGHWAYS.contains(road) || STREETS.contains(road))) {
            return "tunnel";
        } else if (HIGHWAYS.contains(road)) {
            return "highway";
        } else if (STREETS.contains(road) || PATHS.contains(road)) {
            return STREETS.contains(road) && !tags.containsKey("area") ? "street" : "path";
        } else if (RAILS.contains(tags.getOrDefault("railway", "")) && !tags.containsKey("tunnel")) {
            return "rail";
        } else if ("coastline".equals(tags.get("natural"))) {
            return COAST;
        } else if ("river".equals(tags.get("waterway"))) {
            return "river";
        } else if (!closed) {
            return null;
        } else if (tags.containsKey("building")) {
            return "building";
        } else if ("water".equals(tags.get("natural"))) {
            return "water";
        }
        return Stream.of("leisure", "landuse", "natural").anyMatch(key -> GREENS.contains(tags.getOrDefault(key, "")))
                ? "green"
                : null;
    }
}
