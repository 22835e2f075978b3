package dev.wayside.research.instances;

import dev.wayside.connectors.files.InputFile;
import dev.wayside.connectors.files.Messages;

/** Refuses an instance before it can exhaust the heap. */
final class SizeLimit {
    private static final long MAX_INTERVALS = 5_000_000;
    private static final long HEAP_BYTES_PER_INTERVAL = 600;

    private final InputFile file;
    private final long most;
    private long labelBytes;

    SizeLimit(InputFile file, long heapBytes) {
        this.file = file;
        most = heapBytes / HEAP_BYTES_PER_INTERVAL;
    }

    void addLabel(String id) {
        labelBytes += 2L * id.length();
    }

    void check(long intervals) {
        if (intervals > MAX_INTERVALS) {
            throw file.unusable("more than " + Messages.count(MAX_INTERVALS, "interval", "intervals")
                    + ", which is the limit; split the instance");
        }
        if (intervals + labelBytes / HEAP_BYTES_PER_INTERVAL > most) {
            throw file.unusable("the heap has no room for " + Messages.count(intervals, "interval", "intervals")
                    + "; allow more with, for example, JAVA_OPTS=-Xmx4g");
        }
    }
}
