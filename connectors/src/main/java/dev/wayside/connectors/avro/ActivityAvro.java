package dev.wayside.connectors.avro;

import static dev.wayside.connectors.avro.AvroValues.code;
import static dev.wayside.connectors.avro.AvroValues.constant;
import static dev.wayside.connectors.avro.AvroValues.instant;
import static dev.wayside.connectors.avro.AvroValues.micros;

import dev.wayside.avro.CameraRecord;
import dev.wayside.avro.HideRecord;
import dev.wayside.avro.NavigationCameraRecord;
import dev.wayside.avro.NavigationShowRecord;
import dev.wayside.avro.NavigationTripStartRecord;
import dev.wayside.avro.ShowRecord;
import dev.wayside.avro.TripEndRecord;
import dev.wayside.avro.TripStartRecord;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.smoothing.EndReason;
import java.time.Instant;
import org.apache.avro.specific.SpecificRecordBase;

/** The records of the activity topic, in Avro's single-object encoding. */
public final class ActivityAvro {
    public static final RecordTypes TYPES = new RecordTypes(
                    new TripStartRecord(), new CameraRecord(), new ShowRecord(), new HideRecord(), new TripEndRecord())
            .withNavigation(new NavigationTripStartRecord(), new NavigationCameraRecord(), new NavigationShowRecord());

    private static final SingleObjectReader READER = new SingleObjectReader(ReleasedSchemas.all(), TYPES);

    private ActivityAvro() {}

    public static byte[] encode(TripRecord record) {
        return AvroValues.encode(toRecord(record));
    }

    public static SpecificRecordBase toRecord(TripRecord record) {
        if (record instanceof TripRecord.Camera camera) {
            return toAvro(camera);
        } else if (record instanceof TripRecord.Show show) {
            return toAvro(show);
        } else if (record instanceof TripRecord.Hide hide) {
            return toAvro(hide);
        } else if (record instanceof TripRecord.TripStart start) {
            return toAvro(start);
        }
        return toAvro((TripRecord.TripEnd) record);
    }

    public static TripRecord decode(byte[] message) throws BadMessageException {
        return fromRecord(READER.read(message));
    }

    /** Takes a record of one of the {@link #TYPES}. */
    public static TripRecord fromRecord(SpecificRecordBase record) throws BadMessageException {
        try {
            if (record instanceof CameraRecord || record instanceof NavigationCameraRecord) {
                return cameraOf(record);
            } else if (record instanceof ShowRecord || record instanceof NavigationShowRecord) {
                return showOf(record);
            } else if (record instanceof HideRecord hide) {
                return fromAvro(hide);
            } else if (record instanceof TripStartRecord || record instanceof NavigationTripStartRecord) {
                return startOf(record);
            }
            return fromAvro((TripEndRecord) record);
        } catch (IllegalArgumentException e) {
            throw new BadMessageException(BadMessageException.Kind.MALFORMED, e.getMessage());
        }
    }

    private static SpecificRecordBase toAvro(TripRecord.TripStart r) {
        SpecificRecordBase record = r.view().isNavigation() ? new NavigationTripStartRecord() : new TripStartRecord();
        writeHead("trip_start", r, record);
        record.put("time", instant(r.time()));
        ViewAvro.write(r.view(), record);
        return record;
    }

    private static TripRecord startOf(SpecificRecordBase r) {
        return new TripRecord.TripStart(
                (String) r.get("vehicle"),
                (String) r.get("trip"),
                (long) r.get("seq"),
                micros((Instant) r.get("time")),
                ViewAvro.read(r));
    }

    private static void writeHead(String type, TripRecord r, SpecificRecordBase record) {
        record.put("type", type);
        record.put("vehicle", r.vehicle());
        record.put("trip", r.trip());
        record.put("seq", r.seq());
    }

    private static SpecificRecordBase toAvro(TripRecord.Camera r) {
        SpecificRecordBase record =
                CameraAvro.needsNavigationType(r) ? new NavigationCameraRecord() : new CameraRecord();
        writeHead("camera", r, record);
        record.put("start", instant(r.start()));
        record.put("end", instant(r.end()));
        CameraAvro.write(r, record);
        return record;
    }

    private static TripRecord cameraOf(SpecificRecordBase r) {
        return CameraAvro.read(
                (String) r.get("vehicle"),
                (String) r.get("trip"),
                (long) r.get("seq"),
                micros((Instant) r.get("start")),
                micros((Instant) r.get("end")),
                r);
    }

    private static SpecificRecordBase toAvro(TripRecord.Show r) {
        SpecificRecordBase record =
                LabelAvro.needsNavigationType(r.label()) ? new NavigationShowRecord() : new ShowRecord();
        writeHead("show", r, record);
        record.put("time", instant(r.time()));
        record.put("reason", code(r.reason()));
        record.put("witness", r.witness());
        LabelAvro.write(r.label(), record);
        return record;
    }

    private static TripRecord showOf(SpecificRecordBase r) {
        return new TripRecord.Show(
                (String) r.get("vehicle"),
                (String) r.get("trip"),
                (long) r.get("seq"),
                micros((Instant) r.get("time")),
                LabelAvro.read(r),
                constant(TripRecord.ShowReason.class, (String) r.get("reason")),
                (String) r.get("witness"));
    }

    private static HideRecord toAvro(TripRecord.Hide r) {
        return new HideRecord(
                "hide", r.vehicle(), r.trip(), r.seq(), instant(r.time()), r.label(), code(r.reason()), r.witness());
    }

    private static TripRecord fromAvro(HideRecord r) {
        TripRecord.HideReason reason = constant(TripRecord.HideReason.class, r.getReason());
        return new TripRecord.Hide(
                r.getVehicle(), r.getTrip(), r.getSeq(), micros(r.getTime()), r.getLabel(), reason, r.getWitness());
    }

    private static TripEndRecord toAvro(TripRecord.TripEnd r) {
        return new TripEndRecord("trip_end", r.vehicle(), r.trip(), r.seq(), instant(r.time()), code(r.reason()));
    }

    private static TripRecord fromAvro(TripEndRecord r) {
        EndReason reason = constant(EndReason.class, r.getReason());
        return new TripRecord.TripEnd(r.getVehicle(), r.getTrip(), r.getSeq(), micros(r.getTime()), reason);
    }
}
