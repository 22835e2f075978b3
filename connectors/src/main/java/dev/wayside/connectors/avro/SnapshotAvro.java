package dev.wayside.connectors.avro;

import dev.wayside.avro.NavigationSnapshotCamera;
import dev.wayside.avro.NavigationSnapshotLabel;
import dev.wayside.avro.NavigationSnapshotRecord;
import dev.wayside.avro.NavigationSnapshotView;
import dev.wayside.avro.SnapshotCamera;
import dev.wayside.avro.SnapshotLabel;
import dev.wayside.avro.SnapshotRecord;
import dev.wayside.avro.SnapshotView;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.TripSnapshot;
import dev.wayside.model.geometry.Arc;
import java.util.List;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.specific.SpecificRecordBase;

/** The records of the snapshot topic. */
public final class SnapshotAvro {
    public static final RecordTypes TYPES =
            new RecordTypes(new SnapshotRecord()).withNavigation(new NavigationSnapshotRecord());

    private SnapshotAvro() {}

    /** The hint is a wall-clock time in milliseconds. */
    public static SpecificRecordBase toRecord(TripSnapshot snapshot, long seekFrom) {
        boolean navigation = snapshot.view().isNavigation()
                || snapshot.labels().stream().anyMatch(shown -> LabelAvro.needsNavigationType(shown.label()));
        SpecificRecordBase record = navigation ? new NavigationSnapshotRecord() : new SnapshotRecord();
        record.put("type", "snapshot");
        record.put("vehicle", snapshot.vehicle());
        record.put("trip", snapshot.trip());
        record.put("seq", snapshot.seq());
        record.put("seek_from", seekFrom);
        record.put("trip_start", snapshot.tripStart());
        record.put("time", snapshot.time());
        GenericRecord view = navigation ? new NavigationSnapshotView() : new SnapshotView();
        ViewAvro.write(snapshot.view(), view);
        record.put("view", view);
        Arc arc = snapshot.camera();
        record.put("camera", arc == null ? null : toAvro(arc, navigation));
        record.put(
                "labels",
                snapshot.labels().stream()
                        .map(shown -> toAvro(shown, navigation))
                        .toList());
        return record;
    }

    /** Takes a record of one of the {@link #TYPES}. */
    public static TripSnapshot fromRecord(SpecificRecordBase r) throws BadMessageException {
        try {
            return new TripSnapshot(
                    (String) r.get("vehicle"),
                    (String) r.get("trip"),
                    (long) r.get("seq"),
                    (long) r.get("trip_start"),
                    ViewAvro.read((GenericRecord) r.get("view")),
                    (long) r.get("time"),
                    r.get("camera") instanceof GenericRecord camera ? arcOf(camera) : null,
                    ((List<?>) r.get("labels"))
                            .stream()
                                    .map(label -> shownOf((GenericRecord) label))
                                    .toList());
        } catch (IllegalArgumentException e) {
            throw new BadMessageException(BadMessageException.Kind.MALFORMED, e.getMessage());
        }
    }

    /** The hint that {@link #toRecord} was given. */
    public static long seekFrom(SpecificRecordBase record) {
        return (long) record.get("seek_from");
    }

    private static GenericRecord toAvro(Arc arc, boolean navigation) {
        GenericRecord record = navigation ? new NavigationSnapshotCamera() : new SnapshotCamera();
        record.put("start", arc.start());
        record.put("end", arc.end());
        CameraAvro.write(TripRecord.Camera.of("", "", 0, arc), record);
        return record;
    }

    private static Arc arcOf(GenericRecord r) {
        return CameraAvro.read("", "", 0, (long) r.get("start"), (long) r.get("end"), r)
                .arc();
    }

    private static GenericRecord toAvro(TripSnapshot.Shown shown, boolean navigation) {
        GenericRecord record = navigation ? new NavigationSnapshotLabel() : new SnapshotLabel();
        record.put("time", shown.since());
        LabelAvro.write(shown.label(), record);
        return record;
    }

    private static TripSnapshot.Shown shownOf(GenericRecord r) {
        return new TripSnapshot.Shown(LabelAvro.read(r), (long) r.get("time"));
    }
}
