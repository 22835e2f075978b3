package dev.wayside.connectors.labels;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How much a road's name is worth to a driver, and from which zoom on, by the class of the road. */
record StreetClass(double weight, double minZoom) {
    static final StreetClass SERVICE = new StreetClass(1, 15);

    private static final Map<String, StreetClass> BY_HIGHWAY = Map.ofEntries(
            Map.entry("motorway", new StreetClass(8, 0)),
            Map.entry("trunk", new StreetClass(7, 0)),
            Map.entry("primary", new StreetClass(6, 0)),
            Map.entry("secondary", new StreetClass(5, 12)),
            Map.entry("tertiary", new StreetClass(4, 13)),
            Map.entry("unclassified", new StreetClass(3, 14)),
            Map.entry("residential", new StreetClass(3, 14)),
            Map.entry("road", new StreetClass(3, 14)),
            Map.entry("living_street", new StreetClass(2, 14)),
            Map.entry("pedestrian", new StreetClass(1.5, 15)),
            Map.entry("service", SERVICE));

    /** Null for a way that is no road. A slip road has the class of its road. */
    static @Nullable StreetClass of(Map<String, String> tags) {
        return "yes".equals(tags.get("area"))
                ? null
                : BY_HIGHWAY.get(tags.getOrDefault("highway", "").replace("_link", ""));
    }
}
