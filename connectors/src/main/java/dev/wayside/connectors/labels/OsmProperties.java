package dev.wayside.connectors.labels;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Properties that are OpenStreetMap's tags, as in exports of overpass turbo, osmtogeojson, osmium and OSMnx. */
final class OsmProperties {
    private static final Pattern ID = Pattern.compile("(node|way|relation)/-?\\d+");
    private static final List<String> ID_KEYS = List.of("id", "@id");
    private static final List<String> KIND_KEYS = List.of("@type", "osm_type", "element_type", "element");
    private static final Set<String> KINDS = Set.of("node", "way", "relation");
    private static final List<String> LABEL_KEYS = List.of("text", "dx", "dy", "weight", "category");

    /** As tags, these describe the thing on the ground and not its label. */
    private static final Set<String> FALSE_FRIENDS = Set.of("width", "height", "type", "class", "kind");

    private OsmProperties() {}

    static boolean recognises(Map<String, String> properties, boolean nestsTags) {
        String type = properties.getOrDefault("type", "");
        return ID_KEYS.stream()
                        .anyMatch(key ->
                                ID.matcher(properties.getOrDefault(key, "")).matches())
                || KIND_KEYS.stream().anyMatch(key -> KINDS.contains(properties.getOrDefault(key, "")))
                || type.equals("multipolygon")
                || (nestsTags && KINDS.contains(type));
    }

    /** By default osmium writes tags and no id. A file that was made for labels has fields of theirs too. */
    static void dropSizeBesideTags(Map<String, String> properties) {
        if (LABEL_KEYS.stream().noneMatch(properties::containsKey)
                && !Category.of(properties).equals(Category.of(Map.of()))) {
            properties.remove("width");
            properties.remove("height");
        }
    }

    /** Gives the category and weight that an OSM file would, unless someone has added their own. */
    static void toLabelFields(Map<String, String> properties) {
        properties.keySet().removeAll(FALSE_FRIENDS);
        if (LabelField.CATEGORY.names().stream().noneMatch(properties::containsKey)) {
            Category category = Category.of(properties);
            properties.put("category", category.name());
            properties.putIfAbsent("weight", String.valueOf(category.weight()));
        }
    }
}
