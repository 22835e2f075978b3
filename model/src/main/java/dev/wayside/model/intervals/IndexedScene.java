package dev.wayside.model.intervals;

import dev.wayside.model.geometry.IntList;
import org.jspecify.annotations.Nullable;

/**
 * A scene that indexes its presences at the first question, since many scenes get none.
 *
 * @param <I> the index
 */
abstract class IndexedScene<I> implements Scene {
    private final long start;
    private final long end;
    private final IntList members = new IntList();
    private @Nullable I index;

    IndexedScene(long start, long end) {
        this.start = start;
        this.end = end;
    }

    /** The members are in ascending order. */
    abstract I index(IntList members);

    abstract void findConflictsIn(I index, int presence, Listener listener);

    @Override
    public final long start() {
        return start;
    }

    @Override
    public final long end() {
        return end;
    }

    @Override
    public final void include(int presence) {
        members.add(presence);
    }

    @Override
    public final void findConflictsOf(int presence, Listener listener) {
        findConflictsIn(index(), presence, listener);
    }

    final I index() {
        if (index == null) {
            index = index(members);
        }
        return index;
    }
}
