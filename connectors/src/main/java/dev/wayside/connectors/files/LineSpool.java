package dev.wayside.connectors.files;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Keeps lines in a temporary file, so that even a pipe can be read twice. The file does not outlive the process. */
public final class LineSpool implements Closeable {
    private final FileChannel file;
    private final Writer out;
    private final BufferedReader in;

    public LineSpool() throws IOException {
        file = FileChannel.open(
                Files.createTempFile("wayside-lines", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        out = new BufferedWriter(Channels.newWriter(file, StandardCharsets.UTF_8));
        in = new BufferedReader(Channels.newReader(file, StandardCharsets.UTF_8));
    }

    public void add(String line) throws IOException {
        out.append(line).append('\n');
    }

    public void rewind() throws IOException {
        out.flush();
        file.position(0);
    }

    /** Null after the last line, which also frees the file. */
    public @Nullable String next() throws IOException {
        String line = file.isOpen() ? in.readLine() : null;
        if (line == null) {
            file.close();
        }
        return line;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
