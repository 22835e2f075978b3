package dev.wayside.research.simulate;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One residential street that zigzags east for about 4 km, from 8.401° E to 8.44° E at 49° N. It has no labels. */
public final class ZigzagMap {
    private ZigzagMap() {}

    public static Path write(Path map) throws IOException {
        var strings = Osmformat.StringTable.newBuilder();
        Stream.of("", "highway", "residential").map(ByteString::copyFromUtf8).forEach(strings::addS);
        var nodes = Osmformat.PrimitiveGroup.newBuilder();
        var way = Osmformat.Way.newBuilder().setId(1).addKeys(1).addVals(2);
        for (long id = 1; id <= 40; id++) {
            nodes.addNodesBuilder().setId(id).setLon(84_000_000 + id * 10_000).setLat(490_000_000 + id % 2 * 6000);
            way.addRefs(1);
        }
        var block =
                Osmformat.PrimitiveBlock.newBuilder().setStringtable(strings).addPrimitivegroup(nodes);
        block.addPrimitivegroupBuilder().addWays(way);
        try (var out = new DataOutputStream(Files.newOutputStream(map))) {
            writeBlock(out, "OSMHeader", ByteString.EMPTY);
            writeBlock(out, "OSMData", block.build().toByteString());
        }
        return map;
    }

    private static void writeBlock(DataOutputStream out, String type, ByteString content) throws IOException {
        var blob = Fileformat.Blob.newBuilder().setRaw(content).build();
        var header = Fileformat.BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(blob.getSerializedSize())
                .build();
        out.writeInt(header.getSerializedSize());
        header.writeTo(out);
        blob.writeTo(out);
    }
}
