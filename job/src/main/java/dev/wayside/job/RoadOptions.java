package dev.wayside.job;

import dev.wayside.connectors.roads.RoadSource;
import dev.wayside.model.roads.RoadGraph;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says where the roads come from. */
public final class RoadOptions {
    @Option(
            names = "--roads",
            paramLabel = "FILE",
            description =
                    "An OpenStreetMap extract, as PBF or XML. A vehicle without a route is forecast along its roads.")
    private @Nullable String location;

    public List<String> files() {
        return location == null ? List.of() : List.of(location);
    }

    /** Null without the option. */
    public @Nullable RoadSource toSource() {
        return location == null ? null : new RoadSource(location, FlinkFiles.OPENER);
    }

    public RoadGraph load(Consumer<String> warnings) {
        RoadSource source = toSource();
        return source == null ? RoadGraph.NONE : source.load(warnings);
    }
}
