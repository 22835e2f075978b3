package dev.wayside.connectors.avro;

import dev.wayside.connectors.MessageLimits;
import dev.wayside.connectors.avro.BadMessageException.Kind;
import dev.wayside.connectors.files.Messages;
import java.io.EOFException;
import java.io.IOException;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;

/**
 * Reads one Avro value from bytes that anyone may have written. Avro allocates whatever length a message claims, so
 * that a few damaged bytes can exhaust the heap; so a first pass checks that the body holds what it claims.
 */
public final class AvroBody {
    private final BinaryDecoder in;
    private int values;

    private AvroBody(BinaryDecoder in) {
        this.in = in;
    }

    /** Reads the value that fills the message from {@code start} on. */
    public static <T> T read(GenericDatumReader<T> reader, byte[] message, int start) throws BadMessageException {
        try {
            BinaryDecoder probe = decoder(message, start);
            skip(reader.getSchema(), probe);
            if (!probe.isEnd()) {
                throw notWhole(reader, "bytes follow the record");
            }
            return reader.read(null, decoder(message, start));
        } catch (EOFException e) {
            throw notWhole(reader, "it is cut short");
        } catch (IOException | RuntimeException e) {
            throw notWhole(reader, "a value does not fit the schema");
        }
    }

    private static BadMessageException notWhole(GenericDatumReader<?> reader, String problem) {
        return new BadMessageException(
                Kind.MALFORMED,
                "the body is not a whole " + Messages.quote(reader.getSchema().getName()) + ": " + problem);
    }

    /** Passes over one value. Unlike Avro's own skipping, this visits each item and keeps the {@link MessageLimits}. */
    public static void skip(Schema schema, BinaryDecoder in) throws IOException, BadMessageException {
        new AvroBody(in).visit(schema, 0);
    }

    private static BinaryDecoder decoder(byte[] message, int start) {
        return DecoderFactory.get().binaryDecoder(message, start, message.length - start, null);
    }

    private void visit(Schema schema, int depth) throws IOException, BadMessageException {
        // Nulls and empty records take no bytes, so the message's size alone bounds nothing.
        requireAtMost(++values, MessageLimits.VALUES, "values");
        requireAtMost(depth, MessageLimits.DEPTH, "levels of nesting");
        switch (schema.getType()) {
            case RECORD -> {
                for (Schema.Field field : schema.getFields()) {
                    visit(field.schema(), depth + 1);
                }
            }
            case UNION -> visit(schema.getTypes().get(in.readIndex()), depth);
            case ARRAY -> {
                for (long block = in.readArrayStart(); block != 0; block = in.arrayNext()) {
                    for (long item = 0; item < block; item++) {
                        visit(schema.getElementType(), depth + 1);
                    }
                }
            }
            case MAP -> {
                for (long block = in.readMapStart(); block != 0; block = in.mapNext()) {
                    for (long item = 0; item < block; item++) {
                        skipText();
                        visit(schema.getValueType(), depth + 1);
                    }
                }
            }
            case STRING, BYTES -> skipText();
            default -> GenericDatumReader.skip(schema, in);
        }
    }

    private void skipText() throws IOException, BadMessageException {
        long length = in.readLong();
        if (length < 0) {
            throw new IOException("a length is negative");
        }
        in.skipFixed(Math.toIntExact(length));
        requireAtMost(length, MessageLimits.TEXT, "bytes in one text");
    }

    private static void requireAtMost(long value, int limit, String what) throws BadMessageException {
        if (value > limit) {
            throw new BadMessageException(Kind.TOO_LARGE, "the record has more than " + limit + " " + what);
        }
    }
}
