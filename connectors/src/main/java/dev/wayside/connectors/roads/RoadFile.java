package dev.wayside.connectors.roads;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.InputFile;
import dev.wayside.connectors.files.StreamOpener;
import dev.wayside.model.roads.RoadGraph;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Loads the roads of an OpenStreetMap extract, PBF or XML, as {@code --roads} does.
 *
 * <pre>{@code
 * RoadGraph roads = RoadFile.at(Path.of("helsinki.osm.pbf")).load();
 * }</pre>
 *
 * <p>Each option changes this object and returns it. No file is opened before {@link #load}. Not thread-safe.
 */
public final class RoadFile {
    private final Path path;
    private Consumer<String> warnings =
            warning -> System.getLogger(RoadFile.class.getName()).log(System.Logger.Level.WARNING, warning);

    private RoadFile(Path path) {
        this.path = path;
    }

    /** The file may be gzipped, and on any file system. */
    public static RoadFile at(Path path) {
        return new RoadFile(Objects.requireNonNull(path));
    }

    /** Hears of doubts about the file, during {@link #load}. By default they go to {@link System.Logger}. */
    public RoadFile onWarning(Consumer<String> listener) {
        warnings = Objects.requireNonNull(listener);
        return this;
    }

    /**
     * Reads the roads, anew on each call.
     *
     * @throws InputException if the file cannot be read, is no OSM file, or has no roads or too many
     */
    public RoadGraph load() {
        return new RoadSource(InputFile.locationOf(path), StreamOpener.of(path)).load(warnings);
    }
}
