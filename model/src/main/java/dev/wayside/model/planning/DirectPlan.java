package dev.wayside.model.planning;

import dev.wayside.model.geometry.Micros;
import dev.wayside.model.intervals.Intervals;
import dev.wayside.model.solvers.Rules;
import dev.wayside.model.solvers.Status;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Decides each contest as the sweep comes to it, by what an {@link Appraiser} makes of the few labels in it. On a
 * guessed future that scores as well as annealing them all.
 *
 * <p>Taking labels as they come has one great weakness. When the map turns, several are freed within a moment, and the
 * first would take the room of a better one. So a label also gives way to any better one that it would keep out later
 * in the slice, and with returns to {@link WaitingLabels}.
 */
final class DirectPlan implements Plan {
    /** Microseconds of its own time by which a label must be outdone, so that it does not wait for its equal. */
    private static final double CLEAR_MARGIN = 0.3 * Micros.SECOND;

    private final Situation facts;
    private final Rules rules;
    private final Caution caution;
    private final Appraiser appraiser;
    private final @Nullable WaitingLabels waiting;
    private final double[] ranks;
    private final double[] rankedAt;
    private final BitSet hidden = new BitSet();

    /** Those for which room is being kept. */
    private final BitSet favourites = new BitSet();

    DirectPlan(Situation facts, Rules rules, Outlook outlook) {
        this.facts = facts;
        this.rules = rules;
        caution = Caution.of(facts, rules);
        appraiser = new Appraiser(facts, rules.minShown(), caution, outlook);
        Returns returns = facts.returns();
        // While the camera stands, a turn that the forecast promises may never come.
        waiting = returns == null || returns.standing()
                ? null
                : new WaitingLabels(facts, appraiser, rules.minShown(), hidden);
        ranks = new double[facts.size()];
        rankedAt = new double[facts.size()];
        Arrays.fill(rankedAt, Double.NaN);
    }

    @Override
    public boolean wants(int p, double now) {
        double displaced = 0;
        boolean displacing = false;
        for (int e = facts.knownEdges(p); e != Intervals.NO_EDGE; e = facts.nextEdge(e)) {
            if (facts.conflictStart(e) == now && appraiser.isShown(facts.rival(e))) {
                displaced += Math.max(0, rank(facts.rival(e), now));
                displacing = true;
            }
        }
        // What it was worth as the instant began mostly settles it.
        if (displacing && rank(p, now) <= caution.displacing() * displaced) {
            return false;
        }
        double worth = appraise(p, now);
        double needed = caution.displacing() * displaced + caution.laterShare() * appraiser.laterWorth();
        return worth >= needed && !keepsRoomFrom(p, now, worth - displaced);
    }

    @Override
    public double rank(int p, double now) {
        return rankedAt[p] == now ? ranks[p] : appraise(p, now);
    }

    private double appraise(int p, double now) {
        rankedAt[p] = now;
        ranks[p] = !appraiser.isShown(p)
                ? appraiser.worthOf(p, now, rules.minShown())
                : appraiser.isYoung(p, now) ? Double.POSITIVE_INFINITY : appraiser.worthOf(p, now, 0);
        return ranks[p];
    }

    @Override
    public double worthInRoom(int p, double now, double leastStay) {
        return appraiser.worthOf(p, now, leastStay);
    }

    /**
     * The rivals that are known already are tried first. So in a pile that enters label by label, only the first and
     * the best need all their conflicts.
     */
    @Override
    public boolean keepsRoomFrom(int p, double now, double worth) {
        return isOutdone(p, facts.knownEdges(p), now, worth)
                || isOutdone(p, facts.findEdges(p), now, worth)
                || (waiting != null && waiting.wouldLoseMore(p, now, worth));
    }

    /** By a rival that will not give way in its turn. */
    private boolean isOutdone(int p, int firstEdge, double now, double worth) {
        int rival = betterRival(p, firstEdge, now, worth);
        if (rival < 0) {
            return false;
        }
        if (!favourites.get(rival)) {
            double chance = chanceOf(rival);
            favourites.set(rival, betterRival(rival, facts.findEdges(rival), chance, rank(rival, chance)) < 0);
        }
        return favourites.get(rival);
    }

    /** The best of those that the label would keep out later in the slice, if it is clearly better; or -1. */
    private int betterRival(int p, int firstEdge, double now, double worth) {
        int best = -1;
        double toBeat = worth + appraiser.rateOf(p) * CLEAR_MARGIN;
        for (int e = firstEdge; e != Intervals.NO_EDGE; e = facts.nextEdge(e)) {
            int rival = facts.rival(e);
            double chance = chanceOf(rival);
            if (chance > now && chance < facts.due() && chance < facts.conflictEnd(e) && rank(rival, chance) > toBeat) {
                best = rival;
                toBeat = rank(rival, chance);
            }
        }
        return best;
    }

    /** When it may appear and no shown label is in its way any more. Infinite if that is never. */
    private double chanceOf(int p) {
        Status status = facts.status(p);
        if (appraiser.isShown(p) || hidden.get(p) || (status == Status.SPENT && facts.returns() == null)) {
            return Double.POSITIVE_INFINITY;
        }
        double chance = status == Status.SPENT ? facts.roomFrom(p) : facts.start(p);
        for (int e = facts.knownEdges(p); e != Intervals.NO_EDGE; e = facts.nextEdge(e)) {
            if (appraiser.isShown(facts.rival(e)) && facts.conflictEnd(e) > chance) {
                chance = rules.model().allowsLateStart() ? facts.conflictEnd(e) : Double.POSITIVE_INFINITY;
            }
        }
        return chance;
    }

    @Override
    public void noteShown(int p, double since) {
        appraiser.noteShown(p, since);
    }

    @Override
    public void noteHidden(int p) {
        appraiser.noteHidden(p);
        hidden.set(p);
    }
}
