package dev.wayside.research.simulate;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which way a car may drive along an OpenStreetMap way, by its tags. */
enum RoadAccess {
    NONE,
    FORWARD,
    BACKWARD,
    BOTH;

    /** Service roads and tracks are left out: shortest paths would cut through every yard and car park. */
    private static final Set<String> ROADS = Set.of(
            "motorway",
            "motorway_link",
            "trunk",
            "trunk_link",
            "primary",
            "primary_link",
            "secondary",
            "secondary_link",
            "tertiary",
            "tertiary_link",
            "unclassified",
            "residential",
            "living_street",
            "road");

    private static final List<String> ACCESS_KEYS_MOST_SPECIFIC_FIRST =
            List.of("motorcar", "motor_vehicle", "vehicle", "access");
    private static final Set<String> CLOSED = Set.of("no", "private", "agricultural", "forestry", "emergency");

    static RoadAccess of(Map<String, String> tags) {
        String highway = tags.getOrDefault("highway", "");
        if (!ROADS.contains(highway) || "yes".equals(tags.get("area")) || isClosed(tags)) {
            return NONE;
        }
        boolean oneWayByKind = highway.equals("motorway")
                || "roundabout".equals(tags.get("junction"))
                || "circular".equals(tags.get("junction"));
        return switch (tags.getOrDefault("oneway", "")) {
            case "yes", "true", "1" -> FORWARD;
            case "-1", "reverse" -> BACKWARD;
            case "no", "false", "0" -> BOTH;
            default -> oneWayByKind ? FORWARD : BOTH;
        };
    }

    private static boolean isClosed(Map<String, String> tags) {
        for (String key : ACCESS_KEYS_MOST_SPECIFIC_FIRST) {
            if (tags.containsKey(key)) {
                return CLOSED.contains(tags.get(key));
            }
        }
        return false;
    }
}
