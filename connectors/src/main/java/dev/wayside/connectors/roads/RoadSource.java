package dev.wayside.connectors.roads;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.InputFile;
import dev.wayside.connectors.files.ReadOptions;
import dev.wayside.connectors.files.StreamOpener;
import dev.wayside.connectors.osm.OsmFile;
import dev.wayside.model.roads.RoadGraph;
import java.io.Serializable;
import java.util.function.Consumer;

/** Where the roads are. A job ships this, and not the roads, to the machines that need them. */
public record RoadSource(String location, StreamOpener opener) implements Serializable {
    public static final int MAX_NODES = 10_000_000;

    public static RoadSource local(String location) {
        return new RoadSource(location, StreamOpener.LOCAL);
    }

    /** Throws an {@link InputException} if the file cannot be read, is no OSM file, or has no roads or too many. */
    public RoadGraph load(Consumer<String> warnings) {
        return load(warnings, MAX_NODES);
    }

    /** With another limit than {@link #MAX_NODES}. */
    public RoadGraph load(Consumer<String> warnings, int maxNodes) {
        String name = InputFile.nameOf(location);
        RoadGraph.Builder builder = RoadGraph.builder();
        InputFile.read(
                location,
                opener,
                ReadOptions.DEFAULT,
                warnings,
                file -> OsmFile.read(file, opener, map -> OsmRoads.read(map, name, maxNodes, builder)));
        RoadGraph graph = builder.build();
        if (graph.edgeCount() == 0) {
            throw new InputException(name + ": it has no roads: it lacks the nodes that its highways run through");
        }
        return graph;
    }
}
