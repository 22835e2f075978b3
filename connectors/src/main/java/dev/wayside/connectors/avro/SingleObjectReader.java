package dev.wayside.connectors.avro;

import dev.wayside.connectors.avro.BadMessageException.Kind;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificRecordBase;

/**
 * Reads Avro's single-object encoding: {@code C3 01}, the fingerprint of the writer's schema, the body. Thread-safe.
 */
public final class SingleObjectReader {
    private static final int HEADER_LENGTH = 10;

    private final Map<Long, SpecificDatumReader<SpecificRecordBase>> readers = new HashMap<>();

    /** Reads every released schema of these types. */
    public SingleObjectReader(RecordTypes types) {
        this(ReleasedSchemas.all(), types);
    }

    /** Reads whichever of the writers' schemas have the name of one of the given types. */
    SingleObjectReader(List<Schema> writers, RecordTypes types) {
        for (Schema writer : writers) {
            types.readerOf(writer)
                    .ifPresent(reader -> readers.put(SchemaNormalization.parsingFingerprint64(writer), reader));
        }
    }

    static byte[] headerOf(Schema schema) {
        return ByteBuffer.allocate(HEADER_LENGTH)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) 0xC3)
                .put((byte) 1)
                .putLong(SchemaNormalization.parsingFingerprint64(schema))
                .array();
    }

    public SpecificRecordBase read(byte[] message) throws BadMessageException {
        return AvroBody.read(readerFor(message), message, HEADER_LENGTH);
    }

    private SpecificDatumReader<SpecificRecordBase> readerFor(byte[] message) throws BadMessageException {
        MessageSize.requireUsable(message);
        if (message.length < HEADER_LENGTH || message[0] != (byte) 0xC3 || message[1] != 1) {
            throw new BadMessageException(
                    Kind.UNKNOWN_FORMAT, "the message does not begin with the header of Avro's single-object encoding");
        }
        long fingerprint =
                ByteBuffer.wrap(message).order(ByteOrder.LITTLE_ENDIAN).getLong(2);
        SpecificDatumReader<SpecificRecordBase> reader = readers.get(fingerprint);
        if (reader == null) {
            throw new BadMessageException(
                    Kind.UNKNOWN_SCHEMA,
                    "no schema of this topic has the fingerprint " + Long.toHexString(fingerprint));
        }
        return reader;
    }
}
