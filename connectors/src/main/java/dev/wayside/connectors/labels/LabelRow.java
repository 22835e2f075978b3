package dev.wayside.connectors.labels;

import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Require;

/** A CSV row, a GeoJSON feature or a pin. Its methods throw an {@link IllegalArgumentException} for a bad value. */
public interface LabelRow {
    /** Empty if the field is absent. */
    String text(LabelField field);

    double numberOr(LabelField field, double ifAbsent);

    /** Empty if the row has no such column or property. */
    String translation(String key);

    /** The ordinal is the row's number among the file's rows, and serves as the id if the row has none. */
    default Label toLabel(long ordinal, double lon, double lat, Languages languages) {
        if (!Mercator.covers(lon, lat)) {
            Require.that(
                    !Mercator.covers(lat, lon) || Math.abs(lat) <= 90,
                    "lat is " + lat + "; latitude and longitude look swapped");
            Require.that(
                    Math.abs(lon) < 1000 && Math.abs(lat) < 1000,
                    "the place is not in degrees; convert the file to WGS 84 (EPSG:4326)");
        }
        String id = text(LabelField.ID).strip();
        String text = languages.choose(this::translation, text(LabelField.TEXT).strip());
        Require.that(!text.isBlank() || !text(LabelField.WIDTH).isBlank(), "it has no text or name");
        TextSize size = TextSize.of(text);
        return new Label(
                id.isEmpty() ? "#" + ordinal : id,
                text,
                lon,
                lat,
                numberOr(LabelField.WIDTH, size.width()),
                numberOr(LabelField.HEIGHT, size.height()),
                numberOr(LabelField.DX, 0),
                numberOr(LabelField.DY, 0),
                numberOr(LabelField.WEIGHT, 1),
                text(LabelField.CATEGORY).strip(),
                numberOr(LabelField.MIN_ZOOM, 0));
    }
}
