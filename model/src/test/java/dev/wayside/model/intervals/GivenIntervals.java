package dev.wayside.model.intervals;

import java.util.List;

/** Intervals from no geometry at all. */
public final class GivenIntervals {
    private GivenIntervals() {}

    public static Intervals of(Presences presences, List<Conflict> conflicts) {
        return new Intervals(
                presences,
                List.of(new ListedConflicts(conflicts, Long.MAX_VALUE).toScene()),
                Repeats.NONE,
                p -> true,
                Integer.MAX_VALUE);
    }
}
