package dev.wayside.model.intervals;

import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.TripLabels;
import dev.wayside.model.geometry.Viewport;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Presences, and the conflicts of those that have been asked about. In a dense map most pairs are two labels that
 * nobody means to show, so nothing is worked out unasked. An instance serves one thread.
 *
 * <p>A conflict is half-open, in microseconds, and lies within both its presences. It has an edge from each side: those
 * of presence {@code p} run from {@code firstEdge(p)} through {@code nextEdge} to {@link #NO_EDGE}. So a presence that
 * was never asked about still has its edges to those that were.
 */
public final class Intervals {
    public static final int NO_EDGE = -1;
    public static final int MAX_CONFLICTS_IN_VIEW = 1_000_000;

    private final Presences presences;
    private final List<? extends Scene> scenes;
    private final Repeats repeats;
    private final int[] conflictsInScene;
    private final int limit;

    /** Those whose conflicts are all known, and those that are left out. */
    private final boolean[] settled;

    private final int[] firstEdge;

    /** Conflict {@code c} has the edges {@code 2c} and {@code 2c + 1}, and its start and end at the same places. */
    private int[] nextEdge = new int[16];

    private int[] rivals = new int[16];
    private long[] times = new long[16];
    private int edges;

    /**
     * @param scenes in time order
     * @param among the presences that count
     * @param limit the most conflicts of one scene
     */
    Intervals(Presences presences, List<? extends Scene> scenes, Repeats repeats, IntPredicate among, int limit) {
        this.repeats = repeats;
        this.presences = presences;
        this.scenes = scenes;
        this.limit = limit;
        conflictsInScene = new int[scenes.size()];
        settled = new boolean[presences.size()];
        firstEdge = new int[presences.size()];
        Arrays.fill(firstEdge, NO_EDGE);
        for (int p = 0; p < settled.length; p++) {
            settled[p] = !among.test(p);
            for (int s = settled[p] ? scenes.size() : firstSceneOf(p); isDuring(p, s); s++) {
                scenes.get(s).include(p);
            }
        }
    }

    /** Those of a whole path, with all conflicts found. */
    public static Intervals along(List<Arc> path, LabelIndex labels, Viewport viewport) {
        return along(path, TripLabels.of(labels), viewport);
    }

    public static Intervals along(List<Arc> path, TripLabels labels, Viewport viewport) {
        return Window.toTheEnd(
                        Facts.along(path, labels, viewport),
                        viewport,
                        path.get(0).start())
                .on(labels.map())
                .facts()
                .withAllConflicts();
    }

    public Presences presences() {
        return presences;
    }

    /** Completes a presence's edges. Throws an {@link OverloadException} if too many pairs overlap. */
    public void findConflictsOf(int presence) {
        if (settled[presence]) {
            return;
        }
        settled[presence] = true;
        Joiner joiner = new Joiner(presence);
        for (int s = firstSceneOf(presence); isDuring(presence, s); s++) {
            int before = edges;
            Scene scene = scenes.get(s);
            scene.findConflictsOf(presence, joiner);
            for (int repeat = repeats.after(presence); repeat != presence; repeat = repeats.after(repeat)) {
                if (joiner.isOpen(repeat)
                        && presences.start(repeat) < scene.end()
                        && scene.start() < presences.end(repeat)) {
                    scene.findConflictsBetween(presence, repeat, repeats.distance, joiner);
                }
            }
            conflictsInScene[s] += (edges - before) / 2;
            if (conflictsInScene[s] > limit) {
                throw new OverloadException(limit, "pairs of labels in view overlap");
            }
        }
    }

    /** Asks about every presence. */
    public Intervals withAllConflicts() {
        for (int p = 0; p < settled.length; p++) {
            findConflictsOf(p);
        }
        return this;
    }

    public int firstEdge(int presence) {
        return firstEdge[presence];
    }

    public int nextEdge(int edge) {
        return nextEdge[edge];
    }

    public int rival(int edge) {
        return rivals[edge];
    }

    public long conflictStart(int edge) {
        return times[edge & ~1];
    }

    public long conflictEnd(int edge) {
        return times[edge | 1];
    }

    /** Those found so far, each once. */
    public Stream<Conflict> conflicts() {
        return IntStream.range(0, edges / 2)
                .mapToObj(c -> new Conflict(
                        Math.min(rivals[2 * c], rivals[2 * c + 1]),
                        Math.max(rivals[2 * c], rivals[2 * c + 1]),
                        times[2 * c],
                        times[2 * c + 1]));
    }

    private int firstSceneOf(int presence) {
        int low = 0;
        for (int high = scenes.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (scenes.get(middle).end() <= presences.start(presence)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private boolean isDuring(int presence, int scene) {
        return scene < scenes.size() && scenes.get(scene).start() < presences.end(presence);
    }

    private void addEdge(int from, int to, long time) {
        if (edges == rivals.length) {
            rivals = Arrays.copyOf(rivals, 2 * edges);
            nextEdge = Arrays.copyOf(nextEdge, 2 * edges);
            times = Arrays.copyOf(times, 2 * edges);
        }
        rivals[edges] = to;
        times[edges] = time;
        nextEdge[edges] = firstEdge[from];
        firstEdge[from] = edges++;
    }

    /** Clips one presence's conflicts, and joins those that go on from arc to arc. */
    private final class Joiner implements Scene.Listener {
        private final int presence;

        Joiner(int presence) {
            this.presence = presence;
        }

        @Override
        public boolean wants(int rival) {
            return isOpen(rival) && !repeats.areSame(presence, rival);
        }

        boolean isOpen(int rival) {
            return !settled[rival]
                    && presences.start(rival) < presences.end(presence)
                    && presences.start(presence) < presences.end(rival);
        }

        @Override
        public void conflict(int rival, long from, long until) {
            long start = Math.max(from, Math.max(presences.start(presence), presences.start(rival)));
            long end = Math.min(until, Math.min(presences.end(presence), presences.end(rival)));
            if (start >= end) {
                return;
            }
            // While one presence is being asked about, a rival's newest edge is the only one that can go on.
            int newest = firstEdge[rival];
            if (newest != NO_EDGE && rivals[newest] == presence && conflictEnd(newest) == start) {
                times[newest | 1] = end;
            } else {
                addEdge(presence, rival, start);
                addEdge(rival, presence, end);
            }
        }
    }
}
