package dev.wayside.connectors.osm;

import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat.Blob;
import crosby.binary.Fileformat.BlobHeader;
import crosby.binary.Osmformat.HeaderBlock;
import crosby.binary.Osmformat.PrimitiveBlock;
import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.InputFile;
import dev.wayside.connectors.files.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.zip.InflaterInputStream;

/**
 * Streams the elements of an OSM PBF file, one block in memory at a time. It frames the blocks itself, since the
 * library's reader takes a file that is cut short for a complete one.
 */
final class OsmPbfReader {
    // The format's own limits.
    private static final int MAX_HEADER_BYTES = 64 << 10;
    private static final int MAX_BLOCK_BYTES = 32 << 20;
    private static final Set<String> FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

    private final InputFile file;
    private final Map<Long, Set<OsmKind>> contents;
    private long offset;

    /** @param contents what the block at each offset holds, as far as earlier passes found; this pass adds to it */
    OsmPbfReader(InputFile file, Map<Long, Set<OsmKind>> contents) {
        this.file = file;
        this.contents = contents;
    }

    static boolean recognises(InputFile file) {
        return file.head().startsWith("\0\0") && file.head().contains("OSMHeader");
    }

    /** Does not unpack the blocks that are known to hold nothing that is wanted. */
    void read(Set<OsmKind> wanted, OsmHandler handler) throws IOException {
        while (true) {
            byte[] prefix = file.bytes().readNBytes(Integer.BYTES);
            if (prefix.length == 0) {
                return;
            }
            if (prefix.length < Integer.BYTES) {
                throw badBlock("is cut short");
            }
            int headerSize = ByteBuffer.wrap(prefix).getInt();
            try {
                BlobHeader header = BlobHeader.parseFrom(take(headerSize, MAX_HEADER_BYTES));
                Blob blob = Blob.parseFrom(take(header.getDatasize(), MAX_BLOCK_BYTES));
                if (header.getType().equals("OSMHeader")) {
                    checkFeatures(HeaderBlock.parseFrom(unpack(blob)));
                } else if (header.getType().equals("OSMData")
                        && !Collections.disjoint(wanted, contents.getOrDefault(offset, wanted))) {
                    PbfBlock block = new PbfBlock(PrimitiveBlock.parseFrom(unpack(blob)));
                    contents.put(offset, block.kinds());
                    block.sendTo(handler);
                }
                offset += (long) Integer.BYTES + headerSize + header.getDatasize();
            } catch (InvalidProtocolBufferException e) {
                throw badBlock("is damaged");
            }
        }
    }

    private byte[] take(int size, int limit) throws IOException {
        if (size < 0 || size > limit) {
            throw badBlock("claims " + size + " bytes, but the limit is " + limit);
        }
        byte[] bytes = file.bytes().readNBytes(size);
        if (bytes.length < size) {
            throw badBlock("is cut short");
        }
        return bytes;
    }

    private byte[] unpack(Blob blob) throws InvalidProtocolBufferException {
        if (blob.hasRaw()) {
            return blob.getRaw().toByteArray();
        }
        if (!blob.hasZlibData()) {
            throw badBlock("is not compressed with zlib; rewrite the file with `osmium cat`");
        }
        try (InputStream in = new InflaterInputStream(blob.getZlibData().newInput())) {
            byte[] bytes = in.readNBytes(MAX_BLOCK_BYTES + 1);
            if (bytes.length > MAX_BLOCK_BYTES) {
                throw badBlock("unpacks to more than " + MAX_BLOCK_BYTES + " bytes");
            }
            return bytes;
        } catch (IOException e) {
            throw new InvalidProtocolBufferException(e);
        }
    }

    private void checkFeatures(HeaderBlock header) {
        for (String feature : header.getRequiredFeaturesList()) {
            if (feature.equals("HistoricalInformation")) {
                throw file.unusable(
                        "it needs the PBF feature " + Messages.quote(feature) + ", so " + OsmFile.IS_HISTORY);
            } else if (!FEATURES.contains(feature)) {
                throw file.unusable("needs the PBF feature " + Messages.quote(feature) + ", which is not supported");
            }
        }
    }

    private InputException badBlock(String problem) {
        return file.unusable("the PBF block at byte " + offset + " " + problem);
    }
}
