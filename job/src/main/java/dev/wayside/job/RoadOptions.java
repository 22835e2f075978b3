package dev.wayside.job;

import dev.wayside.connectors.labels.LabelSource;
import dev.wayside.connectors.roads.RoadSource;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says where the roads come from. */
public final class RoadOptions {
    private static final String NONE = "none";

    @Option(
            names = "--roads",
            paramLabel = "FILE",
            description =
                    "An OpenStreetMap extract, as PBF or XML. A vehicle without a route is forecast along its roads. With none, the preset does without.")
    private @Nullable String location;

    public List<String> files() {
        return location == null || location.equals(NONE) ? List.of() : List.of(location);
    }

    /** Null for no roads. Without the option, the navigation preset takes any that the label file has. */
    public @Nullable RoadSource toSource(LabelSource labels, boolean navigation) {
        if (location == null) {
            return navigation ? new RoadSource(labels.location(), labels.opener(), true) : null;
        }
        return location.equals(NONE) ? null : new RoadSource(location, FlinkFiles.OPENER);
    }
}
