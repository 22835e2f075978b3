package dev.wayside.connectors.drives;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wayside.connectors.geojson.GeoJsonType;
import dev.wayside.connectors.wire.Surroundings;
import dev.wayside.model.geometry.Require;
import dev.wayside.model.smoothing.Fix;
import org.jspecify.annotations.Nullable;

/** Makes fixes of GeoJSON features: points with a time among their properties, and lines with a list of times. */
final class FeatureFixes {
    private static final String UNTIMED_LINE = "the line has no coordTimes; for a planned route, use --route";

    private final DriveFile file;
    private final Tracks tracks;
    private final RowFixes rows;

    FeatureFixes(DriveFile file, Tracks tracks, RowFixes rows) {
        this.file = file;
        this.tracks = tracks;
        this.rows = rows;
    }

    static boolean recognises(JsonNode object) {
        GeoJsonType type = GeoJsonType.of(object);
        return type == GeoJsonType.FEATURE || type.isLine() || (object.has("geometry") && object.has("properties"));
    }

    /** The feature's coordinates and times are in {@code lists}. */
    void add(long line, JsonNode feature, TimedLine lists, Surroundings around) {
        JsonNode geometry = feature.has("geometry") ? feature.path("geometry") : feature;
        GeoJsonType type = GeoJsonType.of(geometry);
        try {
            if (lists.hasTimes()) {
                addLine(line, rows.vehicleOf(rows.finder().find(feature, around)), lists);
            } else if (type == GeoJsonType.POINT) {
                Require.that(restorePoint(feature, lists), TimedLine.BAD_POSITION);
                rows.add(line, rows.finder().find(feature, around));
            } else if (!GeoJsonType.textOf(geometry).endsWith("Polygon")) {
                file.skip(line, type.isLine() ? UNTIMED_LINE : "the feature has no point and no timed line");
            }
        } catch (IllegalArgumentException e) {
            file.skip(line, e);
        }
    }

    private void addLine(long line, @Nullable String vehicle, TimedLine lists) {
        if (vehicle == null) {
            lists.pairAll(line, tracks::add);
            tracks.endTrack();
        } else {
            lists.pairAll(line, fix -> file.add(vehicle, fix));
        }
    }

    /** Puts the coordinates back into the object's geometry, if they are one good position. */
    static boolean restorePoint(JsonNode object, TimedLine lists) {
        if (lists.positionCount() != 1 || !(object.get("geometry") instanceof ObjectNode geometry)) {
            return false;
        }
        Fix place = lists.firstPosition();
        geometry.putArray("coordinates").add(place.lon()).add(place.lat());
        return !Double.isNaN(place.lon() + place.lat());
    }
}
