package dev.wayside.model.intervals;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.IntList;
import dev.wayside.model.geometry.Pins;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;

/**
 * When labels are on screen along a camera path, joined across its arcs. A {@link PresenceFinder} extends it.
 *
 * <p>Presences are numbered from 0, and are half-open, in microseconds. One that reaches {@link #end()} is open: it may
 * go on.
 */
public final class Presences {
    private int[] labels;
    private long[] starts;
    private long[] ends;
    private int size;

    /** In ascending order of their labels. */
    private IntList open = new IntList();

    private final long start;
    private long end;

    public Presences(long start) {
        this(start, 32);
    }

    private Presences(long start, int capacity) {
        this.start = start;
        end = start;
        labels = new int[capacity];
        starts = new long[capacity];
        ends = new long[capacity];
    }

    /** With room to grow, since a copy is often extended. */
    Presences copy() {
        Presences copy = new Presences(start, size + 16);
        System.arraycopy(labels, 0, copy.labels, 0, size);
        System.arraycopy(starts, 0, copy.starts, 0, size);
        System.arraycopy(ends, 0, copy.ends, 0, size);
        copy.size = size;
        // Shared, since the list is only ever replaced.
        copy.advance(end, open);
        return copy;
    }

    /** These presences alone, numbered in this order. */
    Presences among(IntList kept) {
        Presences fewer = new Presences(start, kept.size());
        int[] numberPlusOne = new int[size];
        for (int i = 0; i < kept.size(); i++) {
            int p = kept.get(i);
            numberPlusOne[p] = fewer.add(labels[p], starts[p], ends[p]) + 1;
        }
        IntList stillOpen = new IntList(kept.size());
        for (int i = 0; i < open.size(); i++) {
            if (numberPlusOne[open.get(i)] > 0) {
                stillOpen.add(numberPlusOne[open.get(i)] - 1);
            }
        }
        fewer.advance(end, stillOpen);
        return fewer;
    }

    public long start() {
        return start;
    }

    public long end() {
        return end;
    }

    public int size() {
        return size;
    }

    /** The label's number among the {@link TripLabels}. */
    public int label(int presence) {
        return labels[presence];
    }

    public long start(int presence) {
        return starts[presence];
    }

    public long end(int presence) {
        return ends[presence];
    }

    /** Returns the presence's number. */
    public int add(int label, long from, long until) {
        if (size == labels.length) {
            labels = Arrays.copyOf(labels, 2 * size + 16);
            starts = Arrays.copyOf(starts, labels.length);
            ends = Arrays.copyOf(ends, labels.length);
        }
        labels[size] = label;
        starts[size] = from;
        ends[size] = until;
        return size++;
    }

    IntList open() {
        return open;
    }

    /** The map's labels of those of the presences that are open, in ascending order. */
    int[] openLabels(BitSet among) {
        IntList found = new IntList(open.size());
        for (int i = 0; i < open.size(); i++) {
            if (among.get(open.get(i)) && !Pins.isPin(labels[open.get(i)])) {
                found.add(labels[open.get(i)]);
            }
        }
        return found.toArray();
    }

    void extend(int presence, long until) {
        ends[presence] = until;
    }

    void advance(long time, IntList stillOpen) {
        end = time;
        open = stillOpen;
    }

    /** Goes on as if nothing moved. */
    void holdUntil(long time) {
        for (int i = 0; i < open.size(); i++) {
            ends[open.get(i)] = time;
        }
        end = time;
    }

    /** Undoes an extension that did not reach {@link #advance}. */
    void revertTo(int formerSize) {
        size = formerSize;
        holdUntil(end);
    }

    /** Forgets those that ended before {@code time}. Returns each presence's new number, or -1. */
    int[] forgetBefore(long time) {
        int[] renumbered = new int[size];
        size = 0;
        for (int p = 0; p < renumbered.length; p++) {
            renumbered[p] = ends[p] < time ? -1 : add(labels[p], starts[p], ends[p]);
        }
        IntList stillOpen = new IntList(open.size());
        for (int i = 0; i < open.size(); i++) {
            stillOpen.add(renumbered[open.get(i)]);
        }
        open = stillOpen;
        return renumbered;
    }

    /** Times are written as ages at the end, which are short. */
    void write(DataOutput out) throws IOException {
        out.writeLong(start);
        Binary.writeVarLong(end - start, out);
        Binary.writeVarLong(size, out);
        for (int p = 0; p < size; p++) {
            Binary.writeVarLong(labels[p], out);
            Binary.writeVarLong(end - starts[p], out);
            Binary.writeVarLong(end - ends[p], out);
        }
    }

    static Presences read(VersionedInput in) throws IOException {
        long start = in.readLong();
        long end = start + Binary.readVarLong(in);
        int size = Binary.readVarInt(in);
        Presences read = new Presences(start, size + 16);
        long[] openByLabel = new long[size];
        int openCount = 0;
        for (int p = 0; p < size; p++) {
            int label = Binary.readVarInt(in);
            if (in.version() == 1) {
                Binary.readVarInt(in); // Always 0.
            }
            read.add(label, end - Binary.readVarLong(in), end - Binary.readVarLong(in));
            if (read.ends[p] == end) {
                openByLabel[openCount++] = (long) label << 32 | p;
            }
        }
        Arrays.sort(openByLabel, 0, openCount);
        for (int i = 0; i < openCount; i++) {
            read.open.add((int) openByLabel[i]);
        }
        read.end = end;
        return read;
    }
}
