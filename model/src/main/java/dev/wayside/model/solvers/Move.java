package dev.wayside.model.solvers;

import dev.wayside.model.geometry.IntList;
import org.jspecify.annotations.Nullable;

/**
 * One step of the {@link LocalSearch}: forces a span on one label, and repairs the solution around it.
 *
 * <p>Labels in the way are hidden. Then they, and the hidden labels near them, are put back into whatever gaps remain.
 * A label that has lost its witness is hidden and put back in the next round. The move can be undone.
 */
final class Move {
    private static final int MAX_ROUNDS = 6;

    private final Placement placement;
    private final Instance instance;
    private final Activity activity;
    private final Objective objective;
    private final SeededRandom random;
    private final @Nullable TimeIndex byTime;

    /** The presences that this move has changed, and their spans before it. */
    final IntList changed = new IntList();

    private final double[] oldFrom;
    private final double[] oldTo;
    private final int[] changedInMove;
    private final int[] queuedInRound;
    private final IntList queue = new IntList();
    private final double[] rank;
    private final IntList toCheck = new IntList();
    private int moveNumber;
    private int round;

    Move(Placement placement, Objective objective, SeededRandom random) {
        this.placement = placement;
        this.objective = objective;
        this.random = random;
        instance = placement.instance;
        activity = placement.activity;
        byTime = placement.isCapped() ? new TimeIndex(instance) : null;
        oldFrom = new double[instance.size];
        oldTo = new double[instance.size];
        changedInMove = new int[instance.size];
        queuedInRound = new int[instance.size];
        rank = new double[instance.size];
    }

    /** Returns false if the solution could not be made valid again. An empty span hides the label. */
    boolean force(int p, double from, double to) {
        moveNumber++;
        changed.clear();
        toCheck.clear();
        beginRound();
        queuedInRound[p] = round;
        remove(p);
        if (from < to) {
            clearTheWay(p, from, to);
            placement.show(p, from, to);
            toCheck.add(p);
        } else {
            // Last in line, so that it gets only what its rivals leave.
            rank[p] = -1;
            queue.add(p);
        }
        for (int i = 0; i < MAX_ROUNDS; i++) {
            if (!refill()) {
                return false;
            }
            beginRound();
            if (!removeUnjustified()) {
                return true;
            }
        }
        return false;
    }

    double gain() {
        double gain = 0;
        for (int i = 0; i < changed.size(); i++) {
            int p = changed.get(i);
            gain += objective.of(p, activity.from[p], activity.to[p]) - objective.of(p, oldFrom[p], oldTo[p]);
        }
        return gain;
    }

    void undo() {
        for (int i = 0; i < changed.size(); i++) {
            int p = changed.get(i);
            placement.hide(p);
            placement.show(p, oldFrom[p], oldTo[p]);
        }
    }

    private void beginRound() {
        round++;
        queue.clear();
    }

    private void clearTheWay(int p, double from, double to) {
        for (int e = instance.firstEdge[p]; e < instance.firstEdge[p + 1]; e++) {
            int q = instance.rival[e];
            double start = instance.edgeStart[e] > from ? instance.edgeStart[e] : from;
            double end = instance.edgeEnd[e] < to ? instance.edgeEnd[e] : to;
            if (start < end && activity.from[q] < end && start < activity.to[q]) {
                remove(q);
            }
        }
        while (byTime != null) {
            double full = placement.firstFullTime(from, to);
            if (Double.isNaN(full)) {
                break;
            }
            remove(byTime.cheapShownAt(full, placement, random));
        }
    }

    /** Hides a label, queues all that might use the room, and notes who may have relied on it. */
    private void remove(int p) {
        if (byTime != null && activity.isShown(p)) {
            byTime.forEachStartingIn(activity.from[p], activity.to[p], placement, this::enqueue);
        }
        touch(p);
        placement.hide(p);
        enqueue(p);
        placement.steps += 4 + instance.firstEdge[p + 1] - instance.firstEdge[p];
        for (int e = instance.firstEdge[p]; e < instance.firstEdge[p + 1]; e++) {
            int q = instance.rival[e];
            if (!activity.isShown(q)) {
                enqueue(q);
            } else if (activity.from[q] == instance.edgeEnd[e] || activity.to[q] == instance.edgeStart[e]) {
                toCheck.add(q);
            }
        }
    }

    private void enqueue(int p) {
        if (queuedInRound[p] != round && !activity.isShown(p)) {
            queuedInRound[p] = round;
            // A label that is already shown must get its span back before another takes it.
            rank[p] = instance.wholeScore(p) * (0.5 + random.nextDouble())
                    + (instance.status[p] == Status.SHOWN ? 2 * objective.shortShowPenalty : 0);
            int place = queue.size();
            queue.add(p);
            for (; place > 0 && rank[queue.get(place - 1)] < rank[p]; place--, placement.steps++) {
                queue.set(place, queue.get(place - 1));
            }
            queue.set(place, p);
        }
    }

    private boolean refill() {
        for (int i = 0; i < queue.size(); i++) {
            int p = queue.get(i);
            if (placement.findGap(p, true)) {
                touch(p);
                placement.show(p, placement.gapStart, placement.gapEnd);
            } else if (instance.status[p] == Status.SHOWN) {
                return false;
            }
        }
        return true;
    }

    private boolean removeUnjustified() {
        boolean any = false;
        while (!toCheck.isEmpty()) {
            int p = toCheck.removeLast();
            if (activity.isShown(p) && !placement.isJustified(p)) {
                remove(p);
                any = true;
            }
        }
        return any;
    }

    private void touch(int p) {
        if (changedInMove[p] != moveNumber) {
            changedInMove[p] = moveNumber;
            oldFrom[p] = activity.from[p];
            oldTo[p] = activity.to[p];
            changed.add(p);
        }
    }
}
