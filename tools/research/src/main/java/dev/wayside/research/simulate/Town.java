package dev.wayside.research.simulate;

import dev.wayside.connectors.OperationFailedException;
import dev.wayside.connectors.labels.LabelSource;
import dev.wayside.model.geometry.LabelIndex;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;

/** The demo's map: an OpenStreetMap extract of Monaco, which the build puts beside this class. */
public record Town(LabelIndex labels, RoadNetwork roads) {
    public static final String CREDIT = "Map data © OpenStreetMap contributors, under the Open Database License";

    private static final String MAP = "monaco-latest.osm.pbf";

    public static Town load(Consumer<String> warnings) throws IOException {
        return fromMap(map -> read(map, warnings));
    }

    /** Reads something from a temporary copy of the map. */
    public static <T> T fromMap(Function<Path, T> reader) throws IOException {
        Path folder = Files.createTempDirectory("wayside-map-");
        try {
            return reader.apply(copyMapTo(folder));
        } finally {
            Files.deleteIfExists(folder.resolve(MAP));
            Files.delete(folder);
        }
    }

    public static Town read(Path map, Consumer<String> warnings) {
        return new Town(LabelSource.local(map.toString()).load(warnings), RoadNetwork.read(map, warnings));
    }

    /** Returns the copy. */
    public static Path copyMapTo(Path folder) throws IOException {
        try (InputStream in = Town.class.getResourceAsStream(MAP)) {
            if (in == null) {
                throw new OperationFailedException("this build has no " + MAP + "; build again with mvn package");
            }
            Path map = folder.resolve(MAP);
            Files.copy(in, map);
            return map;
        }
    }
}
