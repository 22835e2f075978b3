package dev.wayside.connectors.avro;

import static dev.wayside.connectors.avro.AvroValues.optional;

import dev.wayside.model.engine.TripRecord;
import org.apache.avro.generic.GenericRecord;

/** An arc's fields, which have the same names in every record that holds one. Its times differ in type among them. */
final class CameraAvro {
    private CameraAvro() {}

    static boolean needsNavigationType(TripRecord.Camera camera) {
        return !Double.isNaN(camera.zoom());
    }

    static void write(TripRecord.Camera camera, GenericRecord record) {
        record.put("lon", camera.lon());
        record.put("lat", camera.lat());
        record.put("bearing", camera.bearing());
        record.put("turn", camera.turn());
        record.put("length", camera.length());
        if (needsNavigationType(camera)) {
            record.put("zoom", camera.zoom());
            record.put("zoom_change", camera.zoomChange());
        }
    }

    static TripRecord.Camera read(String vehicle, String trip, long seq, long start, long end, GenericRecord record) {
        return new TripRecord.Camera(
                vehicle,
                trip,
                seq,
                start,
                end,
                (double) record.get("lon"),
                (double) record.get("lat"),
                (double) record.get("bearing"),
                (double) record.get("turn"),
                (double) record.get("length"),
                optional(record, "zoom") instanceof Double zoom ? zoom : Double.NaN,
                optional(record, "zoom_change") instanceof Double change ? change : 0);
    }
}
