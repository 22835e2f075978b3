package dev.wayside.model.planning;

import dev.wayside.model.geometry.IntList;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Pins;
import dev.wayside.model.intervals.Prospects;
import java.util.BitSet;

/**
 * Looks after the hidden labels whose turn comes a few seconds after the slice.
 *
 * <p>A label can be hidden only as a conflict begins. So one that takes room on top of a waiting label keeps it out for
 * as long as the two overlap, however much heavier that is. In a tilted view this decides much: labels come over the
 * horizon in a heap and spread out as they near, so nearly every one starts by waiting.
 */
final class WaitingLabels {
    /** The values were fitted with those of {@link Caution}. Only a label this many times as heavy is waited for. */
    private static final double LEAST_ADVANTAGE = 1.3;

    private static final double LONGEST_WAIT = 5 * Micros.SECOND;

    /** The label that gives way may still get its turn, so its loss counts for less. */
    private static final double WAITERS_SHARE = 1.25;

    private final Situation facts;
    private final Appraiser appraiser;
    private final double minShown;
    private final BitSet hiddenInSlice;
    private final IntList candidates = new IntList();
    private final MeetingList withTaker = new MeetingList();
    private final MeetingList withShown = new MeetingList();
    private int lastWaitedFor = -1;

    WaitingLabels(Situation facts, Appraiser appraiser, double minShown, BitSet hiddenInSlice) {
        this.facts = facts;
        this.appraiser = appraiser;
        this.minShown = minShown;
        this.hiddenInSlice = hiddenInSlice;
    }

    /** Whether showing a label now would cost one of them more than this worth. */
    boolean wouldLoseMore(int taker, double now, double worth) {
        // In a pile, all give way to the same label, and trying that first keeps the cost linear.
        candidates.clear();
        candidates.addIf(lastWaitedFor >= 0, lastWaitedFor);
        if (anyCandidateLosesMore(taker, now, worth)) {
            return true;
        }
        candidates.clear();
        appraiser.prospects().findOverlapping(taker, candidates);
        return anyCandidateLosesMore(taker, now, worth);
    }

    private boolean anyCandidateLosesMore(int taker, double now, double worth) {
        for (int i = 0; i < candidates.size(); i++) {
            int waiter = candidates.get(i);
            if (isWorthWaitingFor(waiter, taker) && WAITERS_SHARE * lossOf(waiter, taker, now) > worth) {
                lastWaitedFor = waiter;
                return true;
            }
        }
        return false;
    }

    private boolean isWorthWaitingFor(int waiter, int taker) {
        int label = appraiser.prospects().label(waiter);
        return !appraiser.isShown(waiter)
                && !hiddenInSlice.get(waiter)
                && !Pins.isPin(label)
                && facts.weightOfLabel(label) >= LEAST_ADVANTAGE * facts.weight(taker);
    }

    /** The worth of the waiter's next free span, as far as the taker would lie on it. */
    private double lossOf(int waiter, int taker, double now) {
        Prospects prospects = appraiser.prospects();
        withTaker.clear();
        prospects.findMeetings(waiter, taker, withTaker);
        double turn = Math.max(facts.due(), facts.endOfWait(prospects.label(waiter)));
        if (withTaker.size() == 0 || withTaker.start(0) > turn || turn >= withTaker.end(0)) {
            return 0;
        }
        withShown.clear();
        appraiser.findMeetingsWithShown(waiter, withShown);
        double end = prospects.end(waiter);
        for (int i = 0; i < withShown.size() && withShown.start(i) < end; i++) {
            if (withShown.start(i) <= turn + minShown) {
                turn = Math.max(turn, withShown.end(i));
            } else if (appraiser.rateOf(withShown.rival(i)) >= appraiser.rateOf(waiter)) {
                end = withShown.start(i);
            }
        }
        return turn < Math.min(withTaker.end(0), now + LONGEST_WAIT) && end - turn > minShown
                ? appraiser.rateOf(waiter) * appraiser.counted(now, turn, Math.min(end, withTaker.end(0)))
                : 0;
    }
}
