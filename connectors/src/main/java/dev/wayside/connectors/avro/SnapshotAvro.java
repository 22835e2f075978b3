package dev.wayside.connectors.avro;

import dev.wayside.avro.SnapshotCamera;
import dev.wayside.avro.SnapshotLabel;
import dev.wayside.avro.SnapshotRecord;
import dev.wayside.avro.SnapshotView;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.TripSnapshot;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.Arc;

/** The records of the snapshot topic. */
public final class SnapshotAvro {
    public static final RecordTypes TYPES = new RecordTypes(new SnapshotRecord());

    private SnapshotAvro() {}

    /** The hint is a wall-clock time in milliseconds. */
    public static SnapshotRecord toRecord(TripSnapshot snapshot, long seekFrom) {
        Arc arc = snapshot.camera();
        return new SnapshotRecord(
                "snapshot",
                snapshot.vehicle(),
                snapshot.trip(),
                snapshot.seq(),
                seekFrom,
                snapshot.tripStart(),
                snapshot.time(),
                toAvro(snapshot.view()),
                arc == null ? null : toAvro(arc),
                snapshot.labels().stream().map(SnapshotAvro::toAvro).toList());
    }

    public static TripSnapshot fromRecord(SnapshotRecord r) throws BadMessageException {
        try {
            return new TripSnapshot(
                    r.getVehicle(),
                    r.getTrip(),
                    r.getSeq(),
                    r.getTripStart(),
                    ViewAvro.read(r.getView()),
                    r.getTime(),
                    r.getCamera() == null ? null : fromAvro(r.getCamera()),
                    r.getLabels().stream().map(SnapshotAvro::fromAvro).toList());
        } catch (IllegalArgumentException e) {
            throw new BadMessageException(BadMessageException.Kind.MALFORMED, e.getMessage());
        }
    }

    private static SnapshotView toAvro(View view) {
        SnapshotView record = new SnapshotView();
        ViewAvro.write(view, record);
        return record;
    }

    private static SnapshotCamera toAvro(Arc arc) {
        TripRecord.Camera r = TripRecord.Camera.of("", "", 0, arc);
        return new SnapshotCamera(r.start(), r.end(), r.lon(), r.lat(), r.bearing(), r.turn(), r.length());
    }

    private static Arc fromAvro(SnapshotCamera r) {
        return new TripRecord.Camera(
                        "",
                        "",
                        0,
                        r.getStart(),
                        r.getEnd(),
                        r.getLon(),
                        r.getLat(),
                        r.getBearing(),
                        r.getTurn(),
                        r.getLength())
                .arc();
    }

    private static SnapshotLabel toAvro(TripSnapshot.Shown shown) {
        SnapshotLabel record = new SnapshotLabel();
        record.put("time", shown.since());
        LabelAvro.write(shown.label(), record);
        return record;
    }

    private static TripSnapshot.Shown fromAvro(SnapshotLabel r) {
        return new TripSnapshot.Shown(LabelAvro.read(r), r.getTime());
    }
}
