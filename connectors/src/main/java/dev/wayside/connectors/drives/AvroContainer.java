package dev.wayside.connectors.drives;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The header and blocks of an Avro container file. Avro's own reader allocates whatever size a block claims or inflates
 * to, and takes a file that is cut short for a whole one.
 */
final class AvroContainer {
    static final List<String> CODECS = List.of("null", "deflate", "snappy", "zstandard", "bzip2");

    private static final int MAX_BLOCK_BYTES = 64 << 20;
    private static final int SYNC_BYTES = 16;
    private static final int SNAPPY_WINDOW = 1 << 16;

    /** Records as they are stored, perhaps compressed. */
    static final class Block {
        final long records;
        private final byte[] stored;

        private Block(long records, byte[] stored) {
            this.records = records;
            this.stored = stored;
        }
    }

    private final BinaryDecoder in;
    private final byte[] sync = new byte[SYNC_BYTES];
    private String schema = "";
    private String codec = "null";

    AvroContainer(InputStream bytes) throws IOException {
        in = DecoderFactory.get().binaryDecoder(bytes, null);
        in.skipFixed(Integer.BYTES);
        for (long entries = in.readMapStart(); entries != 0; entries = in.mapNext()) {
            for (long i = 0; i < entries; i++) {
                String key = new String(readSizedBytes(), StandardCharsets.UTF_8);
                String value = new String(readSizedBytes(), StandardCharsets.UTF_8);
                schema = key.equals("avro.schema") ? value : schema;
                codec = key.equals("avro.codec") ? value : codec;
            }
        }
        in.readFixed(sync);
    }

    String schema() {
        return schema;
    }

    String codec() {
        return codec;
    }

    /** Null after the last. After an exception, no further block can be found. */
    @Nullable
    Block next() throws IOException {
        if (in.isEnd()) {
            return null;
        }
        Block block = new Block(in.readLong(), readSizedBytes());
        byte[] marker = new byte[SYNC_BYTES];
        in.readFixed(marker);
        if (block.records < 0 || block.records > MAX_BLOCK_BYTES || !Arrays.equals(marker, sync)) {
            throw new IOException("a block is not framed as the header says");
        }
        return block;
    }

    byte[] unpack(Block block) throws IOException {
        InputStream stored = new ByteArrayInputStream(block.stored);
        return switch (codec) {
            case "deflate" -> inflate(stored);
            case "snappy" -> unpackSnappy(block.stored);
            case "zstandard" -> readBounded(new ZstdCompressorInputStream(stored));
            case "bzip2" -> readBounded(new BZip2CompressorInputStream(stored));
            default -> block.stored;
        };
    }

    private static byte[] inflate(InputStream stored) throws IOException {
        Inflater inflater = new Inflater(true);
        try {
            return readBounded(new InflaterInputStream(stored, inflater));
        } finally {
            inflater.end();
        }
    }

    private static byte[] unpackSnappy(byte[] stored) throws IOException {
        int length = stored.length - Integer.BYTES;
        byte[] data = readBounded(
                new SnappyCompressorInputStream(new ByteArrayInputStream(stored, 0, length), SNAPPY_WINDOW));
        CRC32 sum = new CRC32();
        sum.update(data);
        if ((int) sum.getValue() != ByteBuffer.wrap(stored).getInt(length)) {
            throw new IOException("it does not match its checksum");
        }
        return data;
    }

    private static byte[] readBounded(InputStream unpacked) throws IOException {
        try (unpacked) {
            byte[] data = unpacked.readNBytes(MAX_BLOCK_BYTES + 1);
            requireSmall(data.length);
            return data;
        }
    }

    private byte[] readSizedBytes() throws IOException {
        long size = in.readLong();
        requireSmall(size);
        byte[] data = new byte[(int) size];
        in.readFixed(data);
        return data;
    }

    private static void requireSmall(long size) throws IOException {
        if (size < 0 || size > MAX_BLOCK_BYTES) {
            throw new IOException("a block's size is not between 0 and " + (MAX_BLOCK_BYTES >> 20) + " MiB");
        }
    }
}
