package dev.wayside.connectors.files;

import dev.wayside.connectors.InputException;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Reads lines that end in LF, CR or both. Unlike {@code BufferedReader}, it refuses an endless one before the heap is
 * full.
 */
public final class LineReader {
    private static final int MAX_LINE_CHARS = 1 << 20;
    private static final char BYTE_ORDER_MARK = 0xfeff;

    private final String name;
    private final Reader in;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder text = new StringBuilder();
    private int position;
    private int filled;
    private boolean afterReturn;
    private long line;

    /** The name is for messages. */
    public LineReader(String name, Reader in) {
        this.name = name;
        this.in = in;
    }

    /** The next line without its end, or null after the last. */
    public @Nullable String next() throws IOException {
        text.setLength(0);
        line++;
        if (hasMore()
                && ((afterReturn && buffer[position] == '\n') || (line == 1 && buffer[position] == BYTE_ORDER_MARK))) {
            position++;
        }
        while (hasMore()) {
            int start = position;
            while (position < filled && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            text.append(buffer, start, position - start);
            if (text.length() > MAX_LINE_CHARS) {
                throw new InputException(
                        name + ", line " + line + ": the line is longer than " + MAX_LINE_CHARS + " characters");
            }
            if (position < filled) {
                afterReturn = buffer[position++] == '\r';
                return text.toString();
            }
        }
        return text.isEmpty() ? null : text.toString();
    }

    /** The number of the line that was returned last. */
    public long line() {
        return line;
    }

    private boolean hasMore() throws IOException {
        if (position == filled) {
            position = 0;
            filled = Math.max(0, in.read(buffer));
        }
        return position < filled;
    }
}
