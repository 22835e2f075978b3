package dev.wayside.model.intervals;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Conflicts that are given, and not worked out. State of format 1 holds them in place of the arcs that they came from,
 * and they serve until the trip has passed their {@link #end()}. Immutable.
 */
record ListedConflicts(List<Conflict> conflicts, long end) {

    Scene toScene() {
        Map<Integer, List<Conflict>> byPresence = new HashMap<>();
        for (Conflict conflict : conflicts) {
            byPresence.computeIfAbsent(conflict.one(), p -> new ArrayList<>()).add(conflict);
            byPresence.computeIfAbsent(conflict.other(), p -> new ArrayList<>()).add(conflict);
        }
        return new Scene() {
            @Override
            public long start() {
                return Long.MIN_VALUE;
            }

            @Override
            public long end() {
                return end;
            }

            @Override
            public void include(int presence) {
                // The list names its presences itself.
            }

            @Override
            public void findConflictsBetween(int presence, int rival, double distance, Listener listener) {
                // Format 1 has no repeat distance.
            }

            @Override
            public void findConflictsOf(int presence, Listener listener) {
                for (Conflict conflict : byPresence.getOrDefault(presence, List.of())) {
                    int rival = conflict.one() == presence ? conflict.other() : conflict.one();
                    if (listener.wants(rival)) {
                        listener.conflict(rival, conflict.start(), conflict.end());
                    }
                }
            }
        };
    }

    /** Null if nothing is left of their time. */
    @Nullable
    ListedConflicts since(long time, int[] renumbered) {
        if (end < time) {
            return null;
        }
        List<Conflict> kept = new ArrayList<>();
        for (Conflict conflict : conflicts) {
            if (conflict.end() >= time) {
                kept.add(new Conflict(
                        renumbered[conflict.one()], renumbered[conflict.other()], conflict.start(), conflict.end()));
            }
        }
        return new ListedConflicts(kept, end);
    }

    void write(DataOutput out) throws IOException {
        out.writeLong(end);
        Binary.writeList(
                conflicts,
                (conflict, to) -> {
                    for (long value :
                            new long[] {conflict.one(), conflict.other(), end - conflict.start(), end - conflict.end()
                            }) {
                        Binary.writeVarLong(value, to);
                    }
                },
                out);
    }

    static ListedConflicts read(long end, VersionedInput in) throws IOException {
        return new ListedConflicts(
                Binary.readList(
                        from -> new Conflict(
                                Binary.readVarInt(from),
                                Binary.readVarInt(from),
                                end - Binary.readVarLong(from),
                                end - Binary.readVarLong(from)),
                        in),
                end);
    }
}
