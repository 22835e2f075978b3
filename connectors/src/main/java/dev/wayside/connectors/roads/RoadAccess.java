package dev.wayside.connectors.roads;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which way a car may drive along a road, by its tags. */
enum RoadAccess {
    NONE,
    FORWARD,
    BACKWARD,
    BOTH;

    private static final List<String> ACCESS_KEYS_MOST_SPECIFIC_FIRST =
            List.of("motorcar", "motor_vehicle", "vehicle", "access");
    private static final Set<String> CLOSED =
            Set.of("no", "private", "agricultural", "forestry", "emergency", "psv", "bus");

    static RoadAccess of(Map<String, String> tags) {
        if (isClosed(tags)) {
            return NONE;
        }
        boolean oneWayByKind = "motorway".equals(tags.get("highway")) || RoadTags.isRoundabout(tags);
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
                return Arrays.stream(tags.get(key).split(";", -1))
                        .map(String::strip)
                        .allMatch(CLOSED::contains);
            }
        }
        return false;
    }
}
