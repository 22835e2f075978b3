package dev.wayside.connectors.drives;

import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/**
 * Finds the fixes of one vehicle whose clock was briefly hours or days off: up to three in a row that interrupt a drive
 * and belong nowhere else. Rows that are merely out of place have other fixes near their own time.
 */
final class ClockJumps {
    private static final int MAX_RUN = 3;
    private static final long NEAR = TimeUnit.MINUTES.toMicros(5);
    private static final long FAR = TimeUnit.MINUTES.toMicros(30);

    /** Bounds the memory that a shuffled file takes. */
    private static final int MAX_CANDIDATES = 300;

    /** The latest times, newest first. */
    private final long[] recent = new long[MAX_RUN + 1];

    /** For each candidate time, how many candidate fixes lie near it. */
    private final TreeMap<Long, Integer> candidates = new TreeMap<>();

    private int known;

    /** Takes the times in file order. */
    void add(long time) {
        int run = 0;
        while (run < known && Math.abs(recent[run] - time) > FAR) {
            run++;
        }
        if (run < known && Math.abs(recent[run] - time) <= NEAR && candidates.size() < MAX_CANDIDATES) {
            for (int i = 0; i < run; i++) {
                candidates.put(recent[i], 0);
            }
        }
        System.arraycopy(recent, 0, recent, 1, MAX_RUN);
        recent[0] = time;
        known = Math.min(known + 1, recent.length);
    }

    boolean hasCandidates() {
        return !candidates.isEmpty();
    }

    /** Takes all the times once more, and clears the candidates that have other fixes near them. */
    void review(long time) {
        Map<Long, Integer> near = candidates.subMap(time - NEAR, true, time + NEAR, true);
        if (candidates.containsKey(time)) {
            near.replaceAll((candidate, count) -> count + 1);
            near.values().removeIf(count -> count > MAX_RUN);
        } else {
            near.clear();
        }
    }

    boolean contains(long time) {
        return candidates.containsKey(time);
    }
}
