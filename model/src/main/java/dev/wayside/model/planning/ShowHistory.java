package dev.wayside.model.planning;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.intervals.Presences;
import dev.wayside.model.solvers.Status;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** What a trip has done with the labels that are present: which are shown, and which have had their one show. */
public final class ShowHistory {
    /** The id is kept so that the label can be hidden even after the labels have been replaced. */
    public record Show(String id, long since) {}

    private static final int FILTER_WORDS = 32;

    /** Ascending. Every present label is looked up with each fix, which a tree of boxed numbers made slow. */
    private int[] labels = new int[32];
    /** Null for a label that is spent. */
    private @Nullable Show[] shows = new Show[32];

    /** When each spent label was hidden. */
    private long[] hiddenAt = new long[32];

    private int size;

    /** By label number. */
    public void forEachShown(BiConsumer<Integer, Show> action) {
        for (int i = 0; i < size; i++) {
            Show show = shows[i];
            if (show != null) {
                action.accept(labels[i], show);
            }
        }
    }

    public int shownCount() {
        return (int) Arrays.stream(shows, 0, size).filter(Objects::nonNull).count();
    }

    public @Nullable Show showOf(int label) {
        int place = placeOf(label);
        return place < 0 ? null : shows[place];
    }

    /** Of a label that is present. */
    public Status statusOf(int label) {
        int place = placeOf(label);
        return place < 0 ? Status.WAITING : shows[place] == null ? Status.SPENT : Status.SHOWN;
    }

    /**
     * Marks the presences that go on from before {@code now} and are shown, or were hidden at {@code barredSince} or
     * later.
     */
    public void classify(Presences presences, long now, long barredSince, BitSet shown, BitSet barred) {
        // In a dense map most labels have no history, and one bit each tells that of nearly all.
        long[] known = new long[FILTER_WORDS];
        for (int i = 0; i < size; i++) {
            known[(labels[i] >>> 6) % FILTER_WORDS] |= 1L << labels[i];
        }
        for (int p = 0; p < presences.size(); p++) {
            int label = presences.label(p);
            int place = (known[(label >>> 6) % FILTER_WORDS] & 1L << label) != 0 && presences.start(p) < now
                    ? placeOf(label)
                    : -1;
            if (place >= 0 && shows[place] != null) {
                shown.set(p);
            } else if (place >= 0 && hiddenAt[place] >= barredSince) {
                barred.set(p);
            }
        }
    }

    public void show(int label, String id, long time) {
        put(label, new Show(id, time), 0);
    }

    public void hide(int label, long time) {
        put(label, null, time);
    }

    /** Of a label that is spent. */
    long hiddenAt(int label) {
        return hiddenAt[placeOf(label)];
    }

    /** The label has left the viewport, so its next presence is a new chance. */
    public void forget(int label) {
        int place = placeOf(label);
        if (place >= 0 && shows[place] == null) {
            size--;
            System.arraycopy(labels, place + 1, labels, place, size - place);
            System.arraycopy(shows, place + 1, shows, place, size - place);
            System.arraycopy(hiddenAt, place + 1, hiddenAt, place, size - place);
        }
    }

    /** As {@code Arrays.binarySearch}, but without branches, half of which would be mispredicted. */
    private int placeOf(int label) {
        int low = 0;
        for (int left = size; left > 0; left >>>= 1) {
            low += (left - (left >>> 1)) & ((labels[low + (left >>> 1)] - label) >> 31);
        }
        return low < size && labels[low] == label ? low : -low - 1;
    }

    private void put(int label, @Nullable Show show, long hidden) {
        int place = placeOf(label);
        if (place < 0) {
            place = -place - 1;
            if (size == labels.length) {
                labels = Arrays.copyOf(labels, 2 * size);
                shows = Arrays.copyOf(shows, 2 * size);
                hiddenAt = Arrays.copyOf(hiddenAt, 2 * size);
            }
            System.arraycopy(labels, place, labels, place + 1, size - place);
            System.arraycopy(shows, place, shows, place + 1, size - place);
            System.arraycopy(hiddenAt, place, hiddenAt, place + 1, size - place);
            labels[place] = label;
            size++;
        }
        shows[place] = show;
        hiddenAt[place] = hidden;
    }

    /** Times are written as ages at {@code now}, which are short. */
    public void write(long now, DataOutput out) throws IOException {
        Binary.writeVarLong(size, out);
        for (int i = 0; i < size; i++) {
            Show show = shows[i];
            Binary.writeVarLong(labels[i], out);
            out.writeBoolean(show != null);
            if (show != null) {
                Binary.writeText(show.id(), out);
                Binary.writeVarLong(now - show.since(), out);
            } else {
                Binary.writeVarLong(now - hiddenAt[i], out);
            }
        }
    }

    public static ShowHistory read(long now, VersionedInput in) throws IOException {
        ShowHistory history = new ShowHistory();
        for (int left = Binary.readVarInt(in); left > 0; left--) {
            int label = Binary.readVarInt(in);
            if (in.readBoolean()) {
                history.show(label, Binary.readText(in), now - Binary.readVarLong(in));
            } else {
                history.hide(label, in.version() == 1 ? now : now - Binary.readVarLong(in));
            }
        }
        return history;
    }
}
