package dev.wayside.connectors.roads;

import dev.wayside.model.roads.Road;
import dev.wayside.model.roads.Road.Rank;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What kind of road an OpenStreetMap way is, by its tags. */
final class RoadTags {
    private RoadTags() {}

    /** Null if it is no road. Service roads and tracks are none: paths would cut through every yard and car park. */
    static @Nullable Road road(Map<String, String> tags) {
        Rank rank = switch (tags.getOrDefault("highway", "")) {
            case "motorway", "motorway_link" -> Rank.MOTORWAY;
            case "trunk", "trunk_link" -> Rank.TRUNK;
            case "primary", "primary_link" -> Rank.PRIMARY;
            case "secondary", "secondary_link" -> Rank.SECONDARY;
            case "tertiary", "tertiary_link" -> Rank.TERTIARY;
            case "unclassified", "residential", "road" -> Rank.LOCAL;
            case "living_street" -> Rank.LIVING_STREET;
            default -> null;
        };
        if (rank == null || "yes".equals(tags.get("area"))) {
            return null;
        }
        String name = tags.getOrDefault("name", tags.get("ref"));
        return new Road(rank, isRoundabout(tags), name == null ? 0 : name.hashCode());
    }

    static boolean isRoundabout(Map<String, String> tags) {
        String junction = tags.get("junction");
        return "roundabout".equals(junction) || "circular".equals(junction);
    }
}
