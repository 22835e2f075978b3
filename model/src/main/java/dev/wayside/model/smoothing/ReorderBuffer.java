package dev.wayside.model.smoothing;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Holds each fix until one that is a set time later has come, so that fixes which arrive late are put in order. */
public final class ReorderBuffer {
    /** Bounds the state of a flooding vehicle: past this, the oldest fix goes on early. */
    private static final int MAX_FIXES = 4096;

    /** By time; equal times in order of arrival. */
    private List<Fix> waiting = new ArrayList<>();

    public boolean isEmpty() {
        return waiting.isEmpty();
    }

    /**
     * Takes one fix, and passes on those that have waited long enough.
     *
     * @param wildAfter a waiting fix that is this much ahead of a new one is passed on at once, for cleaning to judge
     */
    public void accept(Fix fix, long wait, long wildAfter, Consumer<Fix> out) {
        if (waiting.size() == 1 && waiting.get(0).time() - fix.time() > wait + wildAfter) {
            out.accept(waiting.remove(0));
        }
        int place = waiting.size();
        while (place > 0 && waiting.get(place - 1).time() > fix.time()) {
            place--;
        }
        waiting.add(place, fix);
        int due = Math.max(0, waiting.size() - MAX_FIXES);
        long newest = waiting.get(waiting.size() - 1).time();
        while (due < waiting.size() && waiting.get(due).time() <= newest - wait) {
            due++;
        }
        release(due, out);
    }

    public void flush(Consumer<Fix> out) {
        release(waiting.size(), out);
    }

    private void release(int count, Consumer<Fix> out) {
        List<Fix> due = waiting.subList(0, count);
        due.forEach(out);
        due.clear();
    }

    public void write(DataOutput out) throws IOException {
        Binary.writeList(waiting, Fix::write, out);
    }

    public static ReorderBuffer read(VersionedInput in) throws IOException {
        ReorderBuffer buffer = new ReorderBuffer();
        buffer.waiting = Binary.readList(Fix::read, in);
        return buffer;
    }
}
