package dev.wayside.connectors.drives;

import dev.wayside.connectors.avro.AvroBody;
import dev.wayside.connectors.avro.BadMessageException;
import dev.wayside.connectors.files.Messages;
import java.io.EOFException;
import java.io.IOException;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.jspecify.annotations.Nullable;

/** Streams the records of an Avro container file. A record's number stands in for a line's. */
final class AvroDriveReader {
    private final DriveFile file;
    private final AvroContainer container;
    private final GenericDatumReader<Object> reader;
    private long recordsBefore;

    private AvroDriveReader(DriveFile file, AvroContainer container, Schema schema) {
        this.file = file;
        this.container = container;
        reader = new GenericDatumReader<>(schema);
    }

    static void read(DriveFile file) {
        AvroContainer container;
        Schema schema;
        try {
            container = new AvroContainer(file.input().bytes());
            schema = new Schema.Parser()
                    .setValidate(false)
                    .setValidateDefaults(false)
                    .parse(container.schema());
        } catch (IOException | RuntimeException e) {
            throw file.input().unusable("the header of the Avro file is damaged or cut short");
        }
        if (!AvroContainer.CODECS.contains(container.codec())) {
            throw file.input()
                    .unusable("the Avro codec " + Messages.quote(container.codec()) + " is not one of "
                            + String.join(", ", AvroContainer.CODECS));
        }
        file.explainNoFix("it holds no position");
        new AvroDriveReader(file, container, schema).readBlocks();
    }

    private void readBlocks() {
        for (AvroContainer.Block block = nextBlock(); block != null; block = nextBlock()) {
            byte[] records = checked(block);
            if (records != null) {
                readRecords(DecoderFactory.get().binaryDecoder(records, null), block.records);
            }
            recordsBefore += block.records;
        }
    }

    private AvroContainer.@Nullable Block nextBlock() {
        try {
            return container.next();
        } catch (IOException | RuntimeException e) {
            file.skipRest(recordsBefore + 1, "damaged Avro", cause(e));
            return null;
        }
    }

    /** Damage shifts all later values of a block, so it is used only if it holds exactly the records that it claims. */
    private byte @Nullable [] checked(AvroContainer.Block block) {
        try {
            byte[] records = container.unpack(block);
            BinaryDecoder probe = DecoderFactory.get().binaryDecoder(records, null);
            for (long i = 0; i < Math.min(block.records, records.length); i++) {
                AvroBody.skip(reader.getSchema(), probe);
            }
            if (block.records > records.length || !probe.isEnd()) {
                throw new IOException("its size does not fit its records");
            }
            return records;
        } catch (IOException | BadMessageException | RuntimeException e) {
            file.skip(
                    recordsBefore + 1,
                    "an Avro block of " + Messages.count(block.records, "record", "records") + " is unusable: "
                            + Messages.excerpt(cause(e)));
            return null;
        }
    }

    private void readRecords(BinaryDecoder in, long count) {
        for (long number = recordsBefore + 1; number <= recordsBefore + count; number++) {
            Object value;
            try {
                value = reader.read(null, in);
            } catch (IOException | RuntimeException e) {
                file.skip(number, "the rest of an Avro block is unusable: " + Messages.excerpt(cause(e)));
                return;
            }
            if (value instanceof GenericRecord record) {
                file.rows().add(number, file.rows().finder().find(record));
            } else {
                file.skip(number, "the Avro value is not a record");
            }
        }
    }

    private static String cause(Exception e) {
        if (e instanceof EOFException) {
            return "it is cut short";
        }
        return e instanceof RuntimeException || e.getMessage() == null ? "a value is impossible" : e.getMessage();
    }
}
