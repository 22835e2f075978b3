package dev.wayside.connectors.wire;

import dev.wayside.connectors.avro.AvroBody;
import dev.wayside.connectors.avro.BadMessageException;
import dev.wayside.connectors.avro.BadMessageException.Kind;
import dev.wayside.connectors.avro.RecordTypes;
import dev.wayside.connectors.avro.RecordWriter;
import java.nio.ByteBuffer;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.specific.SpecificRecordBase;
import org.jspecify.annotations.Nullable;

/** Avro in Confluent's framing: a zero, the id of the writer's schema in four big-endian bytes, the body. */
final class ConfluentFraming {
    private static final int HEADER_LENGTH = 5;

    /** Each context of a registry gives out its own ids, so an id's meaning depends on the topic. */
    private record SchemaId(int id, @Nullable String topic) {}

    private final SchemaCache<SchemaId, GenericDatumReader<?>> readers;

    /** Reads the own types as their generated classes, and any other record as a generic one. Not thread-safe. */
    ConfluentFraming(SchemaRegistry registry, RecordTypes own) {
        readers = new SchemaCache<>(key -> readerOf(registry.schema(key.id, key.topic), own), System::nanoTime);
    }

    private static GenericDatumReader<?> readerOf(Schema writer, RecordTypes own) {
        return own.readerOf(writer)
                .<GenericDatumReader<?>>map(reader -> reader)
                .orElseGet(() -> new GenericDatumReader<>(writer));
    }

    /** For Wayside's output, whose schemas are in the context that the registry's URL names. */
    GenericRecord read(byte[] message) throws BadMessageException {
        return read(message, null);
    }

    GenericRecord read(byte[] message, @Nullable String topic) throws BadMessageException {
        if (message.length < HEADER_LENGTH || message[0] != 0) {
            throw new BadMessageException(
                    Kind.UNKNOWN_FORMAT,
                    "the message does not begin with the zero and schema id of Confluent's framing");
        }
        int id = ByteBuffer.wrap(message).getInt(1);
        if (AvroBody.read(readers.get(new SchemaId(id, topic)), message, HEADER_LENGTH)
                instanceof GenericRecord record) {
            return record;
        }
        throw new BadMessageException(Kind.UNKNOWN_SCHEMA, "the schema " + id + " is not that of a record");
    }

    static byte[] write(int id, SpecificRecordBase record) {
        return RecordWriter.write(
                ByteBuffer.allocate(HEADER_LENGTH).putInt(1, id).array(), record);
    }

    /** For a framed message on a topic that is read without a registry. */
    static ConfluentFraming required(@Nullable ConfluentFraming framing) throws BadMessageException {
        if (framing == null) {
            throw new BadMessageException(
                    BadMessageException.Kind.UNKNOWN_SCHEMA,
                    "the message is in Confluent's framing, which needs --schema-registry URL");
        }
        return framing;
    }
}
