package dev.wayside.verify;

import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.TripRecord.HideReason;
import dev.wayside.model.engine.TripRecord.ShowReason;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.Angles;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.smoothing.EndReason;
import java.util.ArrayList;
import java.util.List;

/** Writes one trip's records by hand, in seconds, and in pixels from where the camera starts, facing north. */
final class TripScript {
    private final List<TripRecord> records = new ArrayList<>();
    private final String vehicle;
    private final double metresPerPixel;
    private final Pose origin;
    private Pose pose;
    private long covered;

    TripScript(View view) {
        this("car", view, 8.4, 49);
    }

    TripScript(String vehicle, View view, double lon, double lat) {
        this.vehicle = vehicle;
        metresPerPixel = view.viewport().metresPerPixel();
        origin = new Pose(Mercator.x(lon), Mercator.y(lat), 0);
        pose = origin;
        records.add(new TripRecord.TripStart(vehicle, "trip", 0, 0, view));
    }

    static long micros(double seconds) {
        return Math.round(seconds * 1e6);
    }

    /** A label of 40 × 10 pixels. */
    Label label(String id, double east, double north) {
        return label(id, east, north, 0, 0, 0);
    }

    Label label(String id, double east, double north, double dx, double dy, double minZoom) {
        double lon = Mercator.lon(origin.x() + east * metresPerPixel);
        double lat = Mercator.lat(origin.y() + north * metresPerPixel);
        return new Label(id, id, lon, lat, 40, 10, dx, dy, 2, "", minZoom);
    }

    TripScript arc(double seconds, double pixels, double degrees) {
        return arc(seconds, pixels, degrees, Double.NaN, 0);
    }

    /** Pixels are those of the view's own zoom. */
    TripScript arc(double seconds, double pixels, double degrees, double zoom, double zoomChange) {
        long start = covered;
        covered += micros(seconds);
        double length = pixels * metresPerPixel;
        records.add(new TripRecord.Camera(
                vehicle,
                "trip",
                records.size(),
                start,
                covered,
                Mercator.lon(pose.x()),
                Mercator.lat(pose.y()),
                Angles.compass(pose.bearing()),
                degrees,
                length,
                zoom,
                zoomChange));
        pose = pose.advance(length, Math.toRadians(degrees));
        return this;
    }

    /** Moves the camera without a record. */
    TripScript jump(double seconds, double pixels, double degrees) {
        covered += micros(seconds);
        pose = pose.advance(pixels * metresPerPixel, Math.toRadians(degrees));
        return this;
    }

    TripScript showFromStart(Label... labels) {
        for (Label label : labels) {
            show(0, label, ShowReason.TRIP_START, null);
        }
        return this;
    }

    TripScript show(double seconds, Label label, ShowReason reason, String witness) {
        records.add(new TripRecord.Show(vehicle, "trip", records.size(), micros(seconds), label, reason, witness));
        return this;
    }

    TripScript hide(double seconds, String label, HideReason reason, String witness) {
        records.add(new TripRecord.Hide(vehicle, "trip", records.size(), micros(seconds), label, reason, witness));
        return this;
    }

    List<TripRecord> end(String... stillShown) {
        for (String label : stillShown) {
            hide(covered / 1e6, label, HideReason.TRIP_END, null);
        }
        records.add(new TripRecord.TripEnd(vehicle, "trip", records.size(), covered, EndReason.ENDED));
        return records;
    }
}
