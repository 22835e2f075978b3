package dev.wayside.connectors.avro;

import static dev.wayside.connectors.avro.AvroValues.code;
import static dev.wayside.connectors.avro.AvroValues.constant;
import static dev.wayside.connectors.avro.AvroValues.instant;
import static dev.wayside.connectors.avro.AvroValues.micros;

import dev.wayside.avro.CameraRecord;
import dev.wayside.avro.HideRecord;
import dev.wayside.avro.ShowRecord;
import dev.wayside.avro.TripEndRecord;
import dev.wayside.avro.TripStartRecord;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.smoothing.EndReason;
import org.apache.avro.specific.SpecificRecordBase;

/** The records of the activity topic, in Avro's single-object encoding. */
public final class ActivityAvro {
    public static final RecordTypes TYPES = new RecordTypes(
            new TripStartRecord(), new CameraRecord(), new ShowRecord(), new HideRecord(), new TripEndRecord());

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
            if (record instanceof CameraRecord camera) {
                return fromAvro(camera);
            } else if (record instanceof ShowRecord show) {
                return fromAvro(show);
            } else if (record instanceof HideRecord hide) {
                return fromAvro(hide);
            } else if (record instanceof TripStartRecord start) {
                return fromAvro(start);
            }
            return fromAvro((TripEndRecord) record);
        } catch (IllegalArgumentException e) {
            throw new BadMessageException(BadMessageException.Kind.MALFORMED, e.getMessage());
        }
    }

    private static TripStartRecord toAvro(TripRecord.TripStart r) {
        TripStartRecord record = new TripStartRecord();
        writeHead("trip_start", r, r.time(), record);
        ViewAvro.write(r.view(), record);
        return record;
    }

    private static TripRecord fromAvro(TripStartRecord r) {
        View view = ViewAvro.read(r);
        return new TripRecord.TripStart(r.getVehicle(), r.getTrip(), r.getSeq(), micros(r.getTime()), view);
    }

    private static void writeHead(String type, TripRecord r, long time, SpecificRecordBase record) {
        record.put("type", type);
        record.put("vehicle", r.vehicle());
        record.put("trip", r.trip());
        record.put("seq", r.seq());
        record.put("time", instant(time));
    }

    private static CameraRecord toAvro(TripRecord.Camera r) {
        return new CameraRecord(
                "camera",
                r.vehicle(),
                r.trip(),
                r.seq(),
                instant(r.start()),
                instant(r.end()),
                r.lon(),
                r.lat(),
                r.bearing(),
                r.turn(),
                r.length());
    }

    private static TripRecord fromAvro(CameraRecord r) {
        return new TripRecord.Camera(
                r.getVehicle(),
                r.getTrip(),
                r.getSeq(),
                micros(r.getStart()),
                micros(r.getEnd()),
                r.getLon(),
                r.getLat(),
                r.getBearing(),
                r.getTurn(),
                r.getLength());
    }

    private static ShowRecord toAvro(TripRecord.Show r) {
        ShowRecord record = new ShowRecord();
        writeHead("show", r, r.time(), record);
        record.put("reason", code(r.reason()));
        record.put("witness", r.witness());
        LabelAvro.write(r.label(), record);
        return record;
    }

    private static TripRecord fromAvro(ShowRecord r) {
        Label label = LabelAvro.read(r);
        TripRecord.ShowReason reason = constant(TripRecord.ShowReason.class, r.getReason());
        return new TripRecord.Show(
                r.getVehicle(), r.getTrip(), r.getSeq(), micros(r.getTime()), label, reason, r.getWitness());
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
