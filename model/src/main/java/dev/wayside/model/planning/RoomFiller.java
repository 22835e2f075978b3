package dev.wayside.model.planning;

import dev.wayside.model.geometry.IntList;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.intervals.Intervals;
import dev.wayside.model.solvers.Order;
import dev.wayside.model.solvers.Rules;
import dev.wayside.model.solvers.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Notes where room may have opened during the {@link Committer}'s sweep, and fills it with what the plan thinks best.
 */
final class RoomFiller {
    /**
     * Microseconds. All labels are looked at again this often, for those whose wait is over or whose prospects have
     * changed.
     */
    private static final double REVIEW_PERIOD = 0.5 * Micros.SECOND;

    private record Offer(int presence, double worth) {}

    private final Situation facts;
    private final Rules rules;
    private final Returns returns;
    private final Committer committer;
    private final Plan plan;

    /** When each presence may appear, and whether that would be a return. */
    private final double[] roomFrom;

    private final boolean[] returning;

    /** Presences by their start, how many of them have begun, and those that have begun and not ended. */
    private final int[] byStart;

    private int begun;
    private IntList present = new IntList();

    private final IntList toConsider = new IntList();
    private double nextReview;
    private boolean capFreed;

    RoomFiller(Situation facts, Plan plan, Rules rules, Returns returns, Committer committer) {
        this.facts = facts;
        this.rules = rules;
        this.returns = returns;
        this.committer = committer;
        this.plan = plan;
        roomFrom = new double[facts.size()];
        returning = new boolean[facts.size()];
        double[] starts = new double[facts.size()];
        for (int p = 0; p < starts.length; p++) {
            roomFrom[p] = facts.roomFrom(p);
            returning[p] = facts.status(p) == Status.SPENT;
            starts[p] = facts.start(p);
        }
        byStart = Order.ascending(starts, starts.length);
    }

    double nextTime() {
        return nextReview;
    }

    void noteHidden(int p, double now) {
        roomFrom[p] = returns.endOfWait(now);
        returning[p] = true;
        capFreed = rules.capped();
        for (int e = facts.knownEdges(p); e != Intervals.NO_EDGE; e = facts.nextEdge(e)) {
            if (facts.conflictStart(e) <= now && now <= facts.conflictEnd(e)) {
                consider(facts.rival(e));
            }
        }
    }

    void consider(int p) {
        toConsider.add(p);
    }

    void fill(double now) {
        if (now == nextReview || capFreed) {
            considerAll(now);
        }
        nextReview = now == nextReview ? now + REVIEW_PERIOD : nextReview;
        capFreed = false;
        List<Offer> offers = new ArrayList<>();
        for (int p : toConsider.sortedDistinct()) {
            double worth = isFree(p, now) ? worthOf(p, now) : -1;
            if (worth >= 0) {
                offers.add(new Offer(p, worth));
            }
        }
        toConsider.clear();
        offers.sort(Comparator.comparingDouble(offer -> -offer.worth));
        for (Offer offer : offers) {
            // Those before it may have taken its room, now or soon.
            double worth = committer.fits(offer.presence) ? worthOf(offer.presence, now) : -1;
            if (worth >= 0 && !plan.keepsRoomFrom(offer.presence, now, worth)) {
                committer.showInRoom(offer.presence);
            }
        }
    }

    /**
     * A label that comes and goes is worse than a hole, so it must be expected to stay, and for longer if it returns.
     */
    private double worthOf(int p, double now) {
        return plan.worthInRoom(
                p, now, returns.standing() ? 0 : returning[p] ? Returns.leastStay(rules) : rules.minShown());
    }

    private boolean isFree(int p, double now) {
        return !committer.isShown(p)
                && !facts.isPin(p)
                && roomFrom[p] <= now
                && now < facts.end(p)
                && committer.fits(p);
    }

    private void considerAll(double now) {
        while (begun < byStart.length && facts.start(byStart[begun]) <= now) {
            present.add(byStart[begun++]);
        }
        IntList still = new IntList(present.size());
        for (int i = 0; i < present.size(); i++) {
            if (now < facts.end(present.get(i))) {
                still.add(present.get(i));
                consider(present.get(i));
            }
        }
        present = still;
    }
}
