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
    private @Nullable String[] ids = new String[32];

    /** When each was shown, or if it is spent, hidden. */
    private long[] times = new long[32];

    private int size;

    /** By label number. */
    public void forEachShown(BiConsumer<Integer, Show> action) {
        for (int i = 0; i < size; i++) {
            String id = ids[i];
            if (id != null) {
                action.accept(labels[i], new Show(id, times[i]));
            }
        }
    }

    public int shownCount() {
        return (int) Arrays.stream(ids, 0, size).filter(Objects::nonNull).count();
    }

    /** Null unless it is shown. */
    public @Nullable String idOf(int label) {
        int place = placeOf(label);
        return place < 0 ? null : ids[place];
    }

    /** Of a label that is present. */
    public Status statusOf(int label) {
        return statusAt(placeOf(label));
    }

    Status statusAt(int place) {
        return place < 0 ? Status.WAITING : ids[place] == null ? Status.SPENT : Status.SHOWN;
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
            if (place >= 0 && ids[place] != null) {
                shown.set(p);
            } else if (place >= 0 && times[place] >= barredSince) {
                barred.set(p);
            }
        }
    }

    public void show(int label, String id, long time) {
        put(label, id, time);
    }

    public void hide(int label, long time) {
        put(label, null, time);
    }

    /** When the label at this place was shown, or if it is spent, hidden. */
    long timeAt(int place) {
        return times[place];
    }

    /** The label has left the viewport, so its next presence is a new chance. */
    public void forget(int label) {
        int place = placeOf(label);
        if (place >= 0 && ids[place] == null) {
            size--;
            System.arraycopy(labels, place + 1, labels, place, size - place);
            System.arraycopy(ids, place + 1, ids, place, size - place);
            System.arraycopy(times, place + 1, times, place, size - place);
        }
    }

    /** As {@code Arrays.binarySearch}, but without branches, half of which would be mispredicted. */
    int placeOf(int label) {
        int low = 0;
        for (int left = size; left > 0; left >>>= 1) {
            low += (left - (left >>> 1)) & ((labels[low + (left >>> 1)] - label) >> 31);
        }
        return low < size && labels[low] == label ? low : -low - 1;
    }

    private void put(int label, @Nullable String id, long time) {
        int place = placeOf(label);
        if (place < 0) {
            place = -place - 1;
            if (size == labels.length) {
                labels = Arrays.copyOf(labels, 2 * size);
                ids = Arrays.copyOf(ids, 2 * size);
                times = Arrays.copyOf(times, 2 * size);
            }
            System.arraycopy(labels, place, labels, place + 1, size - place);
            System.arraycopy(ids, place, ids, place + 1, size - place);
            System.arraycopy(times, place, times, place + 1, size - place);
            labels[place] = label;
            size++;
        }
        ids[place] = id;
        times[place] = time;
    }

    /** Times are written as ages at {@code now}, which are short. */
    public void write(long now, DataOutput out) throws IOException {
        Binary.writeVarLong(size, out);
        for (int i = 0; i < size; i++) {
            String id = ids[i];
            Binary.writeVarLong(labels[i], out);
            out.writeBoolean(id != null);
            if (id != null) {
                Binary.writeText(id, out);
            }
            Binary.writeVarLong(now - times[i], out);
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
