package dev.wayside.model.planning;

import dev.wayside.model.geometry.IntList;
import dev.wayside.model.intervals.Intervals;
import dev.wayside.model.solvers.MaxHeap;
import dev.wayside.model.solvers.Rules;
import dev.wayside.model.solvers.Status;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * Picks the presences that a solver gets: some seeds, and all that conflicts tie to them, less the crowd.
 *
 * <p>A label is <em>crowded out</em> if, on average over its time, {@link #CROWD} better ones from the list lie on top
 * of it. It would hardly ever win. Labels are taken best first, so in a pile of a thousand the first few crowd out the
 * rest, and the conflicts among those are never worked out. That keeps the cost of a pile linear.
 */
final class Shortlist {
    /** A deeper list spreads the solver's budget over hopeless labels, and scores less. */
    private static final double CROWD = 4;

    /** AM1 counts every pair that could ever meet as overlapping, which makes the same map that much deeper. */
    private static final double CROWD_AT_ANY_BEARING = 8 * CROWD;

    private final IntList members = new IntList();
    private final IntList crowdedOut = new IntList();

    /** A seed that is not {@code contested} joins only if another member's conflicts lead to it. */
    Shortlist(Situation situation, Rules rules, BitSet seeds, IntPredicate contested) {
        double crowd = rules.model().allowsEarlyEnd() ? CROWD : CROWD_AT_ANY_BEARING;
        MaxHeap queue = new MaxHeap(situation.size());
        boolean[] reached = new boolean[situation.size()];
        boolean[] done = new boolean[situation.size()];
        double[] timeCovered = new double[situation.size()];
        for (int p = seeds.nextSetBit(0); p >= 0; p = seeds.nextSetBit(p + 1)) {
            if (situation.isInPlay(p, rules)) {
                queue.offer(p, rank(situation, p));
            }
        }
        while (!queue.isEmpty()) {
            int p = queue.poll();
            if (situation.status(p) != Status.SHOWN && timeCovered[p] >= crowd * situation.timeLeft(p)) {
                done[p] = true;
                crowdedOut.add(p);
            } else if (reached[p] || contested.test(p)) {
                done[p] = true;
                members.add(p);
                for (int e = situation.findEdges(p); e != Intervals.NO_EDGE; e = situation.nextEdge(e)) {
                    int rival = situation.rival(e);
                    timeCovered[rival] += situation.conflictEnd(e) - situation.conflictStart(e);
                    reached[rival] = true;
                    if (!done[rival] && !queue.contains(rival) && situation.isInPlay(rival, rules)) {
                        queue.offer(rival, rank(situation, rival));
                    }
                }
            }
        }
    }

    private static double rank(Situation situation, int p) {
        return situation.status(p) == Status.SHOWN
                ? Double.POSITIVE_INFINITY
                : situation.weight(p) * situation.timeLeft(p);
    }

    /** In ascending order. */
    int[] members() {
        return members.sortedDistinct();
    }

    int[] crowdedOut() {
        return crowdedOut.toArray();
    }
}
