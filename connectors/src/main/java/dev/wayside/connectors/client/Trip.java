package dev.wayside.connectors.client;

import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.TripSnapshot;
import dev.wayside.model.geometry.Angles;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Pose;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The recent part of one trip: a snapshot, and the records that follow it without a gap. Immutable.
 *
 * @param revision changes whenever the client had to start over; until then, a later {@code Trip} only adds records and
 *     folds the oldest into its snapshot
 */
public record Trip(TripSnapshot base, List<TripRecord> records, long revision) {
    public Trip {
        records = List.copyOf(records);
    }

    public boolean hasEnded() {
        return !records.isEmpty() && records.get(records.size() - 1) instanceof TripRecord.TripEnd;
    }

    /** The state after the first {@code count} records. */
    public TripSnapshot after(int count) {
        Map<String, TripSnapshot.Shown> shown = new LinkedHashMap<>();
        base.labels().forEach(label -> shown.put(label.label().id(), label));
        TripRecord.Camera camera = null;
        long time = base.time();
        for (TripRecord record : records.subList(0, count)) {
            time = Math.max(time, timeOf(record));
            if (record instanceof TripRecord.Camera arc) {
                camera = arc;
            } else if (record instanceof TripRecord.Show show) {
                shown.put(show.label().id(), new TripSnapshot.Shown(show.label(), show.time()));
            } else if (record instanceof TripRecord.Hide hide) {
                shown.remove(hide.label());
            }
        }
        return new TripSnapshot(
                base.vehicle(),
                base.trip(),
                base.seq() + count,
                base.tripStart(),
                base.view(),
                time,
                camera == null ? base.camera() : camera.arc(),
                List.copyOf(shown.values()));
    }

    /**
     * The latest time whose frame is final. An arc comes before its events, so the last arc may still get some: this is
     * the time of the last record, or the start of the last arc.
     */
    public long finalUntil() {
        // Several records may share the last one's time, and the rest of them may be on their way.
        long byRecords = (records.isEmpty() ? base.time() : timeOf(records.get(records.size() - 1))) - 1;
        return base.camera() == null ? byRecords : Math.max(base.time(), byRecords);
    }

    /** Empty before the part that is kept, and after {@link #finalUntil}. */
    public Optional<Frame> frameAt(long time) {
        return time > finalUntil() ? Optional.empty() : frameSoFarAt(time);
    }

    /**
     * The latest time worth drawing. With a lead that takes in the last arc, whose events follow it within a moment:
     * waiting for the next arc would cost a whole fix of the lead.
     */
    long reach() {
        Arc last = base.view().lead().isZero() ? null : lastArc();
        return last == null ? finalUntil() : Math.max(finalUntil(), last.end() - 1);
    }

    private @Nullable Arc lastArc() {
        for (int i = records.size() - 1; i >= 0; i--) {
            if (records.get(i) instanceof TripRecord.Camera camera) {
                return camera.arc();
            }
        }
        return base.camera();
    }

    /** As {@link #frameAt}, but up to the {@link #reach}. */
    Optional<Frame> frameSoFarAt(long time) {
        if (time < base.time() || time > reach()) {
            return Optional.empty();
        }
        int count = 0;
        while (count < records.size() && timeOf(records.get(count)) <= time) {
            count++;
        }
        TripSnapshot state = after(count);
        return Optional.ofNullable(state.camera()).map(arc -> {
            Pose pose = arc.poseAt(time);
            return new Frame(
                    time,
                    base.view(),
                    Mercator.lon(pose.x()),
                    Mercator.lat(pose.y()),
                    Angles.compass(pose.bearing()),
                    state.labels().stream().map(TripSnapshot.Shown::label).toList(),
                    arc.zoomAt(time, base.view().viewport()));
        });
    }

    /** When the record takes effect. A trip's records never go back in this time. */
    static long timeOf(TripRecord record) {
        if (record instanceof TripRecord.Camera camera) {
            return camera.start();
        } else if (record instanceof TripRecord.Show show) {
            return show.time();
        } else if (record instanceof TripRecord.Hide hide) {
            return hide.time();
        }
        return record instanceof TripRecord.TripEnd end ? end.time() : ((TripRecord.TripStart) record).time();
    }
}
