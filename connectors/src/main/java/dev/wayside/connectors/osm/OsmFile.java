package dev.wayside.connectors.osm;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.InputFile;
import dev.wayside.connectors.files.StreamOpener;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** An OpenStreetMap file, PBF or XML, that can be read in as many passes as it takes to keep little in memory. */
public final class OsmFile {
    static final String IS_HISTORY =
            "it is a history file; make a map of it with `osmium time-filter FILE -o map.osm.pbf`";

    private final InputFile first;
    private final StreamOpener opener;
    private final Map<Long, Set<OsmKind>> blockContents = new HashMap<>();
    private boolean warned;

    private OsmFile(InputFile first, StreamOpener opener) {
        this.first = first;
        this.opener = opener;
    }

    public static boolean recognises(InputFile file) {
        return OsmPbfReader.recognises(file) || OsmXmlReader.recognises(file);
    }

    /** Reads a local file. Throws an {@link InputException} if it is missing, damaged or in another format. */
    public static void read(String location, Consumer<OsmFile> passes) {
        InputFile.read(location, StreamOpener.LOCAL, file -> read(file, StreamOpener.LOCAL, passes));
    }

    /** Opens the file again for each pass. One that can be read only once is copied first. */
    public static void read(InputFile file, StreamOpener opener, Consumer<OsmFile> passes) throws IOException {
        if (!recognises(file)) {
            throw file.unusable("not an OSM file: expected PBF or XML");
        }
        if (!file.isStandardInput() && InputFile.canBeReadAgain(file.name())) {
            passes.accept(new OsmFile(file, opener));
            return;
        }
        Path copy = Files.createTempFile("wayside-", ".osm");
        String copyLocation = copy.toString();
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                file.bytes().transferTo(out);
            }
            passes.accept(new OsmFile(file, name -> StreamOpener.LOCAL.open(copyLocation)));
        } finally {
            Files.delete(copy);
        }
    }

    /** Sends the handler all elements of the wanted kinds, and maybe others. It may start a pass of its own. */
    public void pass(Set<OsmKind> wanted, OsmHandler handler) {
        InputFile.read(first.name(), opener, first.options(), this::warnOnce, file -> {
            if (OsmPbfReader.recognises(file)) {
                new OsmPbfReader(file, blockContents).read(wanted, handler);
            } else {
                OsmXmlReader.read(file, wanted, handler);
            }
        });
    }

    private void warnOnce(String warning) {
        if (!warned) {
            warned = true;
            first.warn(warning.substring(first.name().length() + ": ".length()));
        }
    }
}
