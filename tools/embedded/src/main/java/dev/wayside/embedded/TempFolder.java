package dev.wayside.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.flink.util.FileUtils;

/** A private temporary folder that closing removes. */
public record TempFolder(Path path) implements AutoCloseable {
    public static TempFolder create(String purpose) throws IOException {
        return new TempFolder(Files.createTempDirectory("wayside-" + purpose + "-"));
    }

    @Override
    public void close() throws IOException {
        FileUtils.deleteDirectory(path.toFile());
    }
}
