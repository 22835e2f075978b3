package dev.wayside.connectors.avro;

import dev.wayside.model.geometry.Label;
import org.apache.avro.generic.GenericRecord;

/** A label's fields, which have the same names in every record that holds one. */
final class LabelAvro {
    private LabelAvro() {}

    static boolean needsNavigationType(Label label) {
        return label.markerSize() > 0;
    }

    static void write(Label label, GenericRecord record) {
        record.put("label", label.id());
        record.put("text", label.text());
        record.put("lon", label.lon());
        record.put("lat", label.lat());
        record.put("width", label.width());
        record.put("height", label.height());
        record.put("dx", label.dx());
        record.put("dy", label.dy());
        record.put("weight", label.weight());
        record.put("category", label.category());
        record.put("min_zoom", label.minZoom());
        if (needsNavigationType(label)) {
            record.put("marker_size", label.markerSize());
            record.put("text_dx", label.textDx());
        }
    }

    static Label read(GenericRecord record) {
        return new Label(
                (String) record.get("label"),
                (String) record.get("text"),
                (double) record.get("lon"),
                (double) record.get("lat"),
                (double) record.get("width"),
                (double) record.get("height"),
                (double) record.get("dx"),
                (double) record.get("dy"),
                (double) record.get("weight"),
                (String) record.get("category"),
                (double) record.get("min_zoom"),
                AvroValues.optional(record, "marker_size") instanceof Double size ? size : 0);
    }
}
