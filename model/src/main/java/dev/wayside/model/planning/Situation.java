package dev.wayside.model.planning;

import dev.wayside.model.geometry.Pins;
import dev.wayside.model.intervals.Intervals;
import dev.wayside.model.intervals.Presences;
import dev.wayside.model.solvers.Activity;
import dev.wayside.model.solvers.Instance;
import dev.wayside.model.solvers.Rules;
import dev.wayside.model.solvers.Status;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Intervals as planning sees them: each presence has a weight and a status, and times are microseconds after the start
 * of the slice to commit. Of the past only the last microsecond is kept, and when each show began.
 */
public final class Situation {
    private final Intervals intervals;
    private final Presences presences;
    private final IntToDoubleFunction weights;
    private final ShowHistory history;
    private final long now;
    private final double due;
    private final @Nullable Returns returns;

    /** Looked up when first needed. */
    private final @Nullable Status[] status;

    /** In the history, of those whose status is known. */
    private final int[] places;

    /**
     * @param weights by label number
     * @param now with {@code until}, the slice to commit
     */
    public Situation(Intervals intervals, IntToDoubleFunction weights, ShowHistory history, long now, long until) {
        this(intervals, weights, history, now, until, null);
    }

    /** The returns are null where there are none. */
    public Situation(
            Intervals intervals,
            IntToDoubleFunction weights,
            ShowHistory history,
            long now,
            long until,
            @Nullable Returns returns) {
        this.returns = returns;
        this.intervals = intervals;
        this.weights = weights;
        this.history = history;
        this.now = now;
        presences = intervals.presences();
        due = (double) (until - now);
        status = new Status[presences.size()];
        places = new int[status.length];
    }

    /** A whole trip, with nothing decided yet. */
    public static Situation inHindsight(Intervals intervals, IntToDoubleFunction weights) {
        return new Situation(
                intervals,
                weights,
                new ShowHistory(),
                intervals.presences().start(),
                intervals.presences().end());
    }

    /** The same slice and history, with other intervals. */
    public Situation with(Intervals other) {
        return new Situation(other, weights, history, now, now + (long) due, returns);
    }

    /** The end of the slice. */
    double due() {
        return due;
    }

    @Nullable
    Returns returns() {
        return returns;
    }

    /** When a presence that is not shown may first appear in free room. */
    double roomFrom(int p) {
        if (returns == null) {
            return Double.POSITIVE_INFINITY;
        }
        return status(p) == Status.SPENT ? endOfWait(presences.label(p)) : relative(presences.start(p));
    }

    /** When a label that was hidden before the slice may return. For any other, a time long past. */
    double endOfWait(int label) {
        int place = history.placeOf(label);
        return returns != null && history.statusAt(place) == Status.SPENT
                ? (double) (history.timeAt(place) - now) + returns.after()
                : Double.NEGATIVE_INFINITY;
    }

    int size() {
        return presences.size();
    }

    Status status(int p) {
        Status known = status[p];
        if (known == null) {
            places[p] = presences.start(p) >= now ? -1 : history.placeOf(presences.label(p));
            known = presences.start(p) >= now ? Status.FRESH : history.statusAt(places[p]);
            status[p] = known;
        }
        return known;
    }

    /** As in an {@link Instance}: for a shown label, the start of its show. */
    double start(int p) {
        return status(p) == Status.SHOWN ? (double) (history.timeAt(places[p]) - now) : relative(presences.start(p));
    }

    double end(int p) {
        return relative(presences.end(p));
    }

    /** Of its presence, from now on. */
    double timeLeft(int p) {
        return end(p) - Math.max(0, relative(presences.start(p)));
    }

    double weight(int p) {
        return weightOfLabel(presences.label(p));
    }

    double weightOfLabel(int label) {
        return weights.applyAsDouble(label);
    }

    boolean isPin(int p) {
        return Pins.isPin(presences.label(p));
    }

    boolean isInPlay(int p, Rules rules) {
        return status(p).isInPlay(timeLeft(p), rules);
    }

    /** Returns the first of all the presence's edges. */
    int findEdges(int p) {
        intervals.findConflictsOf(p);
        return intervals.firstEdge(p);
    }

    /** Returns the first of its edges to the presences whose edges have been found. */
    int knownEdges(int p) {
        return intervals.firstEdge(p);
    }

    int nextEdge(int edge) {
        return intervals.nextEdge(edge);
    }

    int rival(int edge) {
        return intervals.rival(edge);
    }

    double conflictStart(int edge) {
        return relative(intervals.conflictStart(edge));
    }

    double conflictEnd(int edge) {
        return relative(intervals.conflictEnd(edge));
    }

    /** All presences, with their numbers. */
    public Instance toInstance() {
        return toInstance(IntStream.range(0, size()).toArray());
    }

    /** These presences, numbered in this order, and the conflicts among those that can still be shown. */
    Instance toInstance(int[] members) {
        Instance.Builder builder =
                Instance.builder(members.length, 2 * members.length).now(0);
        int[] numberPlusOne = new int[size()];
        for (int p : members) {
            int number = builder.addPresence(start(p), end(p), weight(p), status(p));
            if (status(p) == Status.SPENT) {
                continue;
            }
            for (int e = findEdges(p); e != Intervals.NO_EDGE; e = nextEdge(e)) {
                if (numberPlusOne[rival(e)] > 0) {
                    builder.addConflict(numberPlusOne[rival(e)] - 1, number, conflictStart(e), conflictEnd(e));
                }
            }
            numberPlusOne[p] = number + 1;
        }
        return builder.build();
    }

    /** The wish to show every label for as long as it is present. */
    Activity everything() {
        Activity all = new Activity(size());
        for (int p = 0; p < size(); p++) {
            all.show(p, relative(presences.start(p)), end(p));
        }
        return all;
    }

    private double relative(long time) {
        return (double) Math.max(-1, time - now);
    }
}
