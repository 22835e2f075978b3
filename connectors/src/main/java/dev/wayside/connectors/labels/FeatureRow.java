package dev.wayside.connectors.labels;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wayside.connectors.files.InputFile;
import dev.wayside.connectors.files.Numbers;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The properties of a GeoJSON feature, with names in any case. Those in an object are named like {@code names.primary}.
 */
final class FeatureRow implements LabelRow {
    private final InputFile file;
    private final Map<String, String> properties = new HashMap<>();
    private final boolean fromOsm;

    FeatureRow(InputFile file, JsonNode feature, LabelConfig config) {
        this.file = file;
        JsonNode given = feature.path("properties");
        takeTranslations(given.path("names").path("common"));
        given.properties().forEach(member -> take(member.getKey() + ".", member.getValue()));
        // osmtogeojson and others nest OpenStreetMap's tags.
        take("", given.path("tags"));
        take("", given);
        if (feature.hasNonNull("id")) {
            properties.put("id", feature.get("id").asText());
        }
        // Alone, either is more likely the size of a building than of its label.
        if (!properties.containsKey("width") || !properties.containsKey("height")) {
            properties.remove("width");
            properties.remove("height");
        }
        Optional<String> configured = config.categoryOf(properties);
        fromOsm = OsmProperties.recognises(properties, given.path("tags").isObject());
        if (fromOsm) {
            OsmProperties.toLabelFields(properties);
        } else {
            OsmProperties.dropSizeBesideTags(properties);
        }
        configured.ifPresent(category -> properties.put("category", category));
    }

    /** Most of OpenStreetMap has no name, which is no fault of an export. */
    boolean isUnnamedOsmElement(Languages languages) {
        return fromOsm
                && LabelField.TEXT.names().stream().noneMatch(properties::containsKey)
                && languages.choose(this::property, "").isEmpty();
    }

    /** Tools write Overture's map of languages as an object, or as a list of its entries. */
    private void takeTranslations(JsonNode byLanguage) {
        take("name:", byLanguage);
        for (JsonNode entry : byLanguage) {
            if (entry.isArray()) {
                put("name:" + entry.path(0).asText(), entry.path(1));
            } else {
                put("name:" + entry.path("key").asText(), entry.path("value"));
            }
        }
    }

    private void take(String prefix, JsonNode object) {
        object.properties().forEach(member -> put(prefix + member.getKey(), member.getValue()));
    }

    private void put(String name, JsonNode value) {
        if (!value.isNull() && !value.asText().isBlank()) {
            properties.put(name.strip().toLowerCase(Locale.ROOT), value.asText());
        }
    }

    private String property(String name) {
        return properties.getOrDefault(name.toLowerCase(Locale.ROOT), "");
    }

    @Override
    public String text(LabelField field) {
        for (String name : field.names()) {
            String value = properties.get(name);
            if (value != null) {
                return file.exact(name, value);
            }
        }
        return "";
    }

    @Override
    public double numberOr(LabelField field, double ifAbsent) {
        String text = text(field);
        return text.isEmpty() ? ifAbsent : Numbers.parse(field.names().get(0), text);
    }

    @Override
    public String translation(String key) {
        return file.exact(key, property(key));
    }
}
