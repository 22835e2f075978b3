package dev.wayside.connectors.drives;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wayside.connectors.files.FieldName.Field;
import dev.wayside.connectors.files.FixFields;
import dev.wayside.connectors.geojson.GeoJsonType;
import dev.wayside.model.geometry.Require;
import dev.wayside.model.smoothing.Fix;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes fixes of GeoJSON features: points with a time among their properties, and lines with a list of times. */
final class FeatureFixes {
    private static final String UNTIMED_LINE = "the line has no coordTimes; for a planned route, use --route";

    private final DriveFile file;
    private final Tracks tracks;
    private final String defaultVehicle;
    // Features nearly always have the same properties as the one before, and looking names up is slow.
    private List<String> lastNames = List.of();
    private FixFields fields = new FixFields(lastNames);

    FeatureFixes(DriveFile file, Tracks tracks) {
        this.file = file;
        this.tracks = tracks;
        defaultVehicle = file.defaultVehicle();
    }

    static boolean recognises(JsonNode object) {
        GeoJsonType type = GeoJsonType.of(object);
        return type == GeoJsonType.FEATURE || type.isLine() || (object.has("geometry") && object.has("properties"));
    }

    /** The feature's arrays are in {@code lists}. */
    void add(long line, JsonNode feature, TimedLine lists) {
        JsonNode geometry = feature.has("geometry") ? feature.path("geometry") : feature;
        GeoJsonType type = GeoJsonType.of(geometry);
        try {
            if (lists.hasTimes()) {
                addLine(line, properties(feature), lists);
            } else if (type == GeoJsonType.POINT) {
                addPoint(line, properties(feature), lists);
            } else if (!GeoJsonType.textOf(geometry).endsWith("Polygon")) {
                file.skip(line, type.isLine() ? UNTIMED_LINE : "the feature has no point and no timed line");
            }
        } catch (IllegalArgumentException e) {
            file.skip(line, e);
        }
    }

    private void addLine(long line, List<String> values, TimedLine lists) {
        String vehicle = vehicle(values);
        if (vehicle == null) {
            lists.pairAll(line, tracks::add);
            tracks.endTrack();
        } else {
            lists.pairAll(line, fix -> file.add(vehicle, fix));
        }
    }

    private void addPoint(long line, List<String> values, TimedLine lists) {
        Require.that(lists.positionCount() == 1, TimedLine.BAD_POSITION);
        Fix place = lists.firstPosition();
        Require.that(!Double.isNaN(place.lon() + place.lat()), TimedLine.BAD_POSITION);
        Require.that(fields.missing().isEmpty(), "the point has no time among its properties");
        values.set(0, Double.toString(place.lon()));
        values.set(1, Double.toString(place.lat()));
        String vehicle = vehicle(values);
        file.add(vehicle == null ? defaultVehicle : vehicle, fields.fix(values::get, file.times(), file.origin(line)));
    }

    /** The first two places are for the geometry, which so outranks any coordinates among the properties. */
    private List<String> properties(JsonNode feature) {
        List<String> names = new ArrayList<>(List.of("lon", "lat"));
        List<String> values = new ArrayList<>(List.of("", ""));
        for (Map.Entry<String, JsonNode> property : feature.path("properties").properties()) {
            if (property.getValue().isValueNode() && !property.getValue().isNull()) {
                names.add(property.getKey());
                values.add(property.getValue().asText());
            }
        }
        if (!names.equals(lastNames)) {
            lastNames = names;
            fields = new FixFields(names);
        }
        return values;
    }

    private @Nullable String vehicle(List<String> values) {
        int index = fields.index(Field.VEHICLE);
        return index < 0 ? null : file.vehicleNamed(values.get(index));
    }
}
