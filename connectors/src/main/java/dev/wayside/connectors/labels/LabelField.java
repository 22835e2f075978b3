package dev.wayside.connectors.labels;

import java.util.List;

/** What a column or a property can say about a label, and its usual names, the best first. */
public enum LabelField {
    ID("id", "@id", "label_id", "poi_id", "osm_id", "stop_id", "uuid", "fid", "objectid"),
    TEXT(
            "text",
            "name",
            "label",
            "title",
            "stop_name",
            "poi_name",
            "place_name",
            "display_name",
            "caption",
            "names.primary"),
    WIDTH("width"),
    HEIGHT("height"),
    DX("dx"),
    DY("dy"),
    WEIGHT("weight"),
    CATEGORY("category", "categories.primary", "taxonomy.primary", "basic_category", "kind", "fclass", "class", "type"),
    MIN_ZOOM("min_zoom", "minzoom");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> names;

    LabelField(String... names) {
        this.names = List.of(names);
    }

    List<String> names() {
        return names;
    }
}
