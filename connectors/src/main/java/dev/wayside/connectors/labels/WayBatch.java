package dev.wayside.connectors.labels;

import com.carrotsearch.hppc.LongLongHashMap;
import dev.wayside.connectors.osm.OsmFile;
import dev.wayside.connectors.osm.OsmHandler;
import dev.wayside.connectors.osm.OsmKind;
import dev.wayside.connectors.osm.Places;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Finds where the nodes of ways are. Each full batch costs a pass over the file's nodes, which bounds the memory. */
final class WayBatch {
    /** Fills a hash table of 128 MiB. */
    static final int DEFAULT_NODES = 6_000_000;

    private static final class Way {
        final long[] nodes;
        final Consumer<long[]> receiver;

        Way(long[] nodes, Consumer<long[]> receiver) {
            this.nodes = nodes;
            this.receiver = receiver;
        }
    }

    private final OsmFile file;
    private final int maxNodes;
    private final List<Way> ways = new ArrayList<>();
    private int nodeCount;

    WayBatch(OsmFile file, int maxNodes) {
        this.file = file;
        this.maxNodes = maxNodes;
    }

    /** By the next {@link #flush}, the receiver gets the nodes as {@link Places}. Ways keep their order. */
    void add(long[] nodes, Consumer<long[]> receiver) {
        ways.add(new Way(nodes, receiver));
        nodeCount += nodes.length;
        if (nodeCount >= maxNodes) {
            flush();
        }
    }

    void flush() {
        if (ways.isEmpty()) {
            return;
        }
        LongLongHashMap places = new LongLongHashMap(nodeCount);
        ways.forEach(way -> Arrays.stream(way.nodes).forEach(node -> places.put(node, Places.MISSING)));
        file.pass(Set.of(OsmKind.NODE), new OsmHandler() {
            @Override
            public void node(long id, double lon, double lat, Map<String, String> tags) {
                if (places.containsKey(id)) {
                    places.put(id, Places.pack(lon, lat));
                }
            }

            @Override
            public void badElement(String name, long line, String cause) {
                // The first pass reported it.
            }
        });
        ways.forEach(way ->
                way.receiver.accept(Arrays.stream(way.nodes).map(places::get).toArray()));
        ways.clear();
        nodeCount = 0;
    }
}
