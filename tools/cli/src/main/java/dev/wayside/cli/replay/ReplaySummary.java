package dev.wayside.cli.replay;

import dev.wayside.connectors.drives.Drives;
import dev.wayside.connectors.files.Messages;
import dev.wayside.model.engine.TripRecord;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;

/** Counts a replay's records, for the lines that end it. */
final class ReplaySummary implements Consumer<TripRecord> {
    private long records;
    private long trips;
    private long shows;
    private double tripSeconds;

    @Override
    public void accept(TripRecord record) {
        records++;
        if (record instanceof TripRecord.Camera camera) {
            tripSeconds += (camera.end() - camera.start()) / 1e6;
        } else if (record instanceof TripRecord.Show) {
            shows++;
        } else if (record instanceof TripRecord.TripStart) {
            trips++;
        }
    }

    boolean hasTrips() {
        return trips > 0;
    }

    String describe(Drives drives, Duration elapsed) {
        return String.format(
                Locale.ROOT,
                "Replayed %s of %s in %.1f s: %s over %,.1f min, %s, %s.",
                Messages.count(drives.fixCount(), "fix", "fixes"),
                Messages.count(drives.vehicles().size(), "vehicle", "vehicles"),
                elapsed.toMillis() / 1e3,
                Messages.count(trips, "trip", "trips"),
                tripSeconds / 60,
                Messages.count(shows, "label shown", "labels shown"),
                Messages.count(records, "record", "records"));
    }
}
