package dev.wayside.model.engine;

import dev.wayside.model.geometry.Angles;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.smoothing.EndReason;
import org.jspecify.annotations.Nullable;

/** What the engine publishes. Times are microseconds since the epoch, and angles degrees clockwise from north. */
public sealed interface TripRecord {
    String vehicle();

    /** The time of the trip's first fix, as ISO 8601 text. */
    String trip();

    /** 0, 1, 2… within a trip. */
    long seq();

    record TripStart(String vehicle, String trip, long seq, long time, View view) implements TripRecord {}

    /**
     * One {@link Arc}: {@code lon}, {@code lat}, {@code bearing} and {@code zoom} hold at its start. The zoom is NaN in
     * a view that keeps one.
     */
    record Camera(
            String vehicle,
            String trip,
            long seq,
            long start,
            long end,
            double lon,
            double lat,
            double bearing,
            double turn,
            double length,
            double zoom,
            double zoomChange)
            implements TripRecord {
        public Camera(
                String vehicle,
                String trip,
                long seq,
                long start,
                long end,
                double lon,
                double lat,
                double bearing,
                double turn,
                double length) {
            this(vehicle, trip, seq, start, end, lon, lat, bearing, turn, length, Double.NaN, 0);
        }

        public static Camera of(String vehicle, String trip, long seq, Arc arc) {
            Pose from = arc.from();
            return new Camera(
                    vehicle,
                    trip,
                    seq,
                    arc.start(),
                    arc.end(),
                    Mercator.lon(from.x()),
                    Mercator.lat(from.y()),
                    Angles.compass(from.bearing()),
                    StrictMath.toDegrees(arc.turn()),
                    arc.length(),
                    arc.zoom(),
                    arc.zoomChange());
        }

        public Arc arc() {
            Pose from = new Pose(Mercator.x(lon), Mercator.y(lat), StrictMath.toRadians(bearing));
            return new Arc(start, end, from, StrictMath.toRadians(turn), length, zoom, zoomChange);
        }
    }

    /** Has a witness if the reason is {@code UNBLOCKED}. */
    record Show(
            String vehicle,
            String trip,
            long seq,
            long time,
            Label label,
            ShowReason reason,
            @Nullable String witness) implements TripRecord {}

    /** Has a witness if the reason is {@code BLOCKED}. */
    record Hide(
            String vehicle,
            String trip,
            long seq,
            long time,
            String label,
            HideReason reason,
            @Nullable String witness) implements TripRecord {}

    record TripEnd(String vehicle, String trip, long seq, long time, EndReason reason) implements TripRecord {}

    enum ShowReason {
        TRIP_START,
        ENTERED,
        UNBLOCKED,
        /** It fits, in a view with returns. */
        ROOM,
        /** A pin is set on screen, or takes its place after another pin or the cap kept it waiting. */
        PINNED
    }

    enum HideReason {
        LEFT,
        BLOCKED,
        TRIP_END,
        /** A pin is withdrawn on screen. */
        UNPINNED
    }
}
