package dev.wayside.connectors.roads;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.InputFile;
import dev.wayside.connectors.files.ReadOptions;
import dev.wayside.connectors.files.StreamOpener;
import dev.wayside.connectors.osm.OsmFile;
import dev.wayside.model.roads.RoadGraph;
import java.io.Serializable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Where the roads are. A job ships this, and not the roads, to the machines that need them.
 *
 * @param optional whether a file that cannot give roads just gives none, as a label file may
 */
public record RoadSource(String location, StreamOpener opener, boolean optional) implements Serializable {
    public static final int MAX_NODES = 10_000_000;

    public RoadSource(String location, StreamOpener opener) {
        this(location, opener, false);
    }

    public static RoadSource local(String location) {
        return new RoadSource(location, StreamOpener.LOCAL);
    }

    /** Throws an {@link InputException} if the file cannot be read, is no OSM file, or has no roads or too many. */
    public RoadGraph load(Consumer<String> warnings) {
        return optional ? loadIfAny(warnings) : load(warnings, MAX_NODES);
    }

    /** Reading the labels has reported the file's own faults. */
    private RoadGraph loadIfAny(Consumer<String> warnings) {
        if (!InputFile.canBeReadAgain(location)) {
            warnings.accept(InputFile.nameOf(location)
                    + ": it can be read only once, so it gives no roads; name them with --roads");
            return RoadGraph.NONE;
        }
        AtomicBoolean isMap = new AtomicBoolean();
        InputFile.read(location, opener, file -> isMap.set(OsmFile.recognises(file)));
        try {
            return isMap.get() ? load(repeated -> {}, MAX_NODES) : RoadGraph.NONE;
        } catch (InputException e) {
            warnings.accept(e.getMessage() + "; the forecast does without roads");
            return RoadGraph.NONE;
        }
    }

    /** No roads for no source. */
    public static RoadGraph loadOrNone(@Nullable RoadSource source, Consumer<String> warnings) {
        return source == null ? RoadGraph.NONE : source.load(warnings);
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
