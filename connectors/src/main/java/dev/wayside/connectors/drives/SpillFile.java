package dev.wayside.connectors.drives;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.drives.FixSorter.Entry;
import dev.wayside.connectors.files.Messages;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Origin;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Batches of fixes in one temporary file, which is made on first use and does not outlive the process. */
final class SpillFile implements AutoCloseable {
    private static final int ENTRY_BYTES = 2 * Integer.BYTES + 3 * Long.BYTES + 5 * Double.BYTES;
    private static final int BUFFER_BYTES = 1024 * ENTRY_BYTES;

    private final List<String> sources = new ArrayList<>();
    private final Map<String, Integer> sourceNumbers = new HashMap<>();
    private final List<Long> batchEnds = new ArrayList<>();
    private @Nullable FileChannel file;

    void append(List<Entry> batch) {
        ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
        try {
            for (Entry entry : batch) {
                if (!buffer.hasRemaining()) {
                    writeAndClear(buffer);
                }
                encode(entry, buffer);
            }
            writeAndClear(buffer);
            batchEnds.add(file().position());
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** A new reader for each batch, in the order of writing. */
    List<Iterator<Entry>> batches() {
        List<Iterator<Entry>> readers = new ArrayList<>();
        long start = 0;
        for (long end : batchEnds) {
            readers.add(new BatchReader(start, end));
            start = end;
        }
        return readers;
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private FileChannel file() throws IOException {
        if (file == null) {
            file = FileChannel.open(
                    Files.createTempFile("wayside-fixes", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        return file;
    }

    private void writeAndClear(ByteBuffer buffer) throws IOException {
        buffer.flip();
        while (buffer.hasRemaining()) {
            file().write(buffer);
        }
        buffer.clear();
    }

    private void encode(Entry entry, ByteBuffer out) {
        Fix fix = entry.fix();
        int source = sourceNumbers.computeIfAbsent(fix.origin().source(), name -> {
            sources.add(name);
            return sources.size() - 1;
        });
        out.putInt(entry.vehicle()).putLong(entry.key());
        out.putInt(source).putLong(fix.origin().position());
        out.putLong(fix.time()).putDouble(fix.lon()).putDouble(fix.lat());
        out.putDouble(fix.speed()).putDouble(fix.heading()).putDouble(fix.accuracy());
    }

    private Entry decode(ByteBuffer in) {
        int vehicle = in.getInt();
        long key = in.getLong();
        Origin origin = Origin.at(sources.get(in.getInt()), in.getLong());
        Fix fix = new Fix(
                in.getLong(), in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble(), origin);
        return new Entry(vehicle, key, fix);
    }

    private static InputException failure(IOException e) {
        return new InputException(
                "the drives are too large to sort in memory, and the temporary folder "
                        + System.getProperty("java.io.tmpdir") + " failed: " + Messages.cause(e)
                        + "; choose another with JAVA_OPTS=-Djava.io.tmpdir=FOLDER",
                e);
    }

    private final class BatchReader implements Iterator<Entry> {
        private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).limit(0);
        private final long end;
        private long position;

        BatchReader(long start, long end) {
            this.position = start;
            this.end = end;
        }

        @Override
        public boolean hasNext() {
            return buffer.hasRemaining() || position < end;
        }

        @Override
        public Entry next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            if (!buffer.hasRemaining()) {
                refill();
            }
            return decode(buffer);
        }

        private void refill() {
            buffer.clear().limit((int) Math.min(BUFFER_BYTES, end - position));
            try {
                while (buffer.hasRemaining()) {
                    if (file().read(buffer, position + buffer.position()) < 0) {
                        throw new EOFException("a file was cut short");
                    }
                }
            } catch (IOException e) {
                throw failure(e);
            }
            position += buffer.flip().limit();
        }
    }
}
