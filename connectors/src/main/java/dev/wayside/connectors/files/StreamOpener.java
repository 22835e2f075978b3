package dev.wayside.connectors.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Opens a file by its location. It is serializable so that a job can carry it to the machines that read. */
@FunctionalInterface
public interface StreamOpener extends Serializable {
    /** The local file system. */
    StreamOpener LOCAL = location -> {
        try {
            return Files.newInputStream(Path.of(location));
        } catch (InvalidPathException e) {
            throw new IOException(e.getReason(), e);
        }
    };

    /** Opens the path whatever the location, since a path's text does not tell its file system. Not serializable. */
    static StreamOpener of(Path file) {
        return location -> Files.newInputStream(file);
    }

    InputStream open(String location) throws IOException;
}
