package dev.wayside.connectors.client;

import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.TripSnapshot;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one vehicle's trip in step with its records.
 *
 * <p>If {@code seq} goes back, the job has restarted and is writing those records again: the log is cut back to there,
 * and the next snapshot is trusted over it. If {@code seq} skips, the trip is unknown until a snapshot closes the gap.
 */
final class VehicleLog {
    /** Bounds the records that wait for a snapshot. The older half is dropped, so a later snapshot is needed. */
    private static final int MAX_WAITING = 20_000;

    private final long history;
    private @Nullable TripSnapshot base;
    /** Without gaps. They follow the base, if there is one. */
    private final List<TripRecord> records = new ArrayList<>();

    /** A leading camera ends in the future, so an ended trip is still drawn when the next one's records come. */
    private @Nullable Trip previous;

    private @Nullable TripSnapshot latestSnapshot;
    /** Whether no record of the base's trip has come since the base did. */
    private boolean joining;

    private boolean doubtful;
    private long revision;

    VehicleLog(long history) {
        this.history = history;
    }

    @Nullable
    Trip trip() {
        return base == null ? null : new Trip(base, records, revision);
    }

    /** The newest trip from its start on, even if the camera of the one before goes further. */
    @Nullable
    Trip tripAt(long time) {
        return base != null && time < base.tripStart() ? previous : trip();
    }

    boolean hasEnded() {
        return !records.isEmpty() && last() instanceof TripRecord.TripEnd;
    }

    void accept(TripRecord record, long nextRevision) {
        if (record instanceof TripRecord.TripStart start) {
            previous = hasEnded() ? trip() : null;
            records.clear();
            restart(TripSnapshot.of(start), nextRevision);
            joining = false;
        } else if (base != null
                && base.trip().equals(record.trip())
                && record.seq() <= base.seq() + records.size() + 1) {
            extend(base, record, nextRevision);
        } else if (base == null || !joining || base.trip().equals(record.trip())) {
            keepUntilSnapshot(record);
            restartFromSnapshot(nextRevision);
        }
    }

    /** Null is a tombstone. */
    void accept(@Nullable TripSnapshot snapshot, long nextRevision) {
        latestSnapshot = snapshot;
        if (base == null || doubtful || joining) {
            restartFromSnapshot(nextRevision);
        }
    }

    private void extend(TripSnapshot from, TripRecord record, long nextRevision) {
        joining = false;
        int place = (int) Math.max(0, record.seq() - from.seq() - 1);
        if (place < records.size()) {
            records.subList(place, records.size()).clear();
            doubtful = true;
            revision = nextRevision;
        }
        if (record.seq() > from.seq()) {
            records.add(record);
            foldOldRecords(from);
        }
    }

    /** Lets twice the history gather, so that folding costs little for each record. */
    private void foldOldRecords(TripSnapshot from) {
        long keepFrom = Trip.timeOf(last()) - history;
        if (Trip.timeOf(records.get(0)) < keepFrom - history) {
            int old = 0;
            while (Trip.timeOf(records.get(old)) < keepFrom) {
                old++;
            }
            base = new Trip(from, records, revision).after(old);
            records.subList(0, old).clear();
        }
    }

    private void keepUntilSnapshot(TripRecord record) {
        if (base != null
                || records.isEmpty()
                || !last().trip().equals(record.trip())
                || last().seq() + 1 != record.seq()) {
            records.clear();
        } else if (records.size() == MAX_WAITING) {
            records.subList(0, MAX_WAITING / 2).clear();
        }
        base = null;
        records.add(record);
    }

    private void restartFromSnapshot(long nextRevision) {
        TripSnapshot snapshot = latestSnapshot;
        if (snapshot == null
                || (!records.isEmpty()
                        && (!last().trip().equals(snapshot.trip())
                                || records.get(0).seq() > snapshot.seq() + 1))) {
            return;
        }
        joining = records.isEmpty();
        records.removeIf(record -> record.seq() <= snapshot.seq());
        restart(snapshot, nextRevision);
    }

    private void restart(TripSnapshot from, long nextRevision) {
        base = from;
        doubtful = false;
        revision = nextRevision;
    }

    private TripRecord last() {
        return records.get(records.size() - 1);
    }
}
