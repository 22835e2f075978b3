package dev.wayside.model.planning;

import dev.wayside.model.geometry.IntList;
import dev.wayside.model.intervals.Intervals;
import dev.wayside.model.intervals.Prospects;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Says what showing one label is worth beside the labels that are shown, by the facts of the slice and the
 * {@link Prospects} after it. An instance holds its last answer.
 *
 * <p>Where the label is to meet a shown one, either it ends there, or the other does and its remaining worth is lost.
 * The label's worth is that of the best place to end.
 */
final class Appraiser {
    static final double HOPELESS = -1;

    private final Situation facts;
    private final double minShown;
    private final Caution caution;
    private final Outlook outlook;
    private @Nullable Prospects prospects;

    private final IntList shown = new IntList(64);

    /** NaN for a label that is not shown. */
    private final double[] since;

    /** Of the label in hand. */
    private final MeetingList meetings = new MeetingList();

    private double laterWorth;

    Appraiser(Situation facts, double minShown, Caution caution, Outlook outlook) {
        this.caution = caution;
        this.facts = facts;
        this.minShown = minShown;
        this.outlook = outlook;
        since = new double[facts.size()];
        Arrays.fill(since, Double.NaN);
    }

    void noteShown(int p, double time) {
        since[p] = time;
        shown.add(p);
    }

    void noteHidden(int p) {
        since[p] = Double.NaN;
        int last = shown.removeLast();
        for (int i = 0; i < shown.size(); i++) {
            shown.set(i, shown.get(i) == p ? last : shown.get(i));
        }
    }

    boolean isShown(int p) {
        return p < since.length && !Double.isNaN(since[p]);
    }

    /** Whether a shown label would have been shown too briefly, were it hidden at this time. */
    boolean isYoung(int p, double time) {
        return time - since[p] < minShown;
    }

    /**
     * Of a show from {@code now} on, without regard to labels that overlap it at that very time; or {@link #HOPELESS}
     * if none of the least length is worth its cost.
     */
    double worthOf(int p, double now, double leastStay) {
        double end = prospects().end(p);
        laterWorth = 0;
        if (end - now < leastStay) {
            return HOPELESS;
        }
        findMeetings(p, now);
        // Its own end is the last place to stop, as though it met a label that cannot be hidden.
        meetings.add(p, end, end);
        double rate = rateOf(p);
        double best = HOPELESS;
        double lost = 0;
        double coveredUntil = Double.NaN;
        for (int i = 0; i < meetings.size(); i++) {
            double time = meetings.start(i);
            if (time - coveredUntil >= minShown) {
                laterWorth = Math.max(laterWorth, rate * counted(now, coveredUntil, time));
            }
            coveredUntil = coveredUntil > meetings.end(i) ? coveredUntil : meetings.end(i);
            if (time > now && meetings.isFirstWithItsRival(i)) {
                double worth = rate * counted(now, now, time) - lost;
                best = time - now >= leastStay && worth >= 0 && worth > best ? worth : best;
                lost += meetings.rival(i) == p || isYoung(meetings.rival(i), time)
                        ? Double.POSITIVE_INFINITY
                        : caution.lossShare()
                                * rateOf(meetings.rival(i))
                                * counted(now, time, prospects().end(meetings.rival(i)));
            }
        }
        return best;
    }

    /** Of the best gap between the last label's meetings, for which it could save its one show. */
    double laterWorth() {
        return laterWorth;
    }

    private void findMeetings(int p, double now) {
        meetings.clear();
        for (int e = facts.knownEdges(p); e != Intervals.NO_EDGE; e = facts.nextEdge(e)) {
            if (isShown(facts.rival(e)) && facts.conflictEnd(e) > now) {
                meetings.add(facts.rival(e), Math.max(now, facts.conflictStart(e)), facts.conflictEnd(e));
            }
        }
        findMeetingsWithShown(p, meetings);
    }

    /** Those after the slice. */
    void findMeetingsWithShown(int p, MeetingList found) {
        for (int i = 0; i < shown.size(); i++) {
            prospects().findMeetings(p, shown.get(i), found);
        }
    }

    /** A large label keeps out others that nobody has thought of yet, so its weight is divided by the eighth root of
     * its area. */
    double rateOf(int p) {
        return facts.weightOfLabel(prospects().label(p))
                / Math.sqrt(Math.sqrt(Math.sqrt(prospects().area(p))));
    }

    /** The length of a span, less for being far ahead. */
    double counted(double now, double start, double end) {
        double doubt = caution.doubt();
        return (end - start) * doubt * doubt / ((doubt + start - now) * (doubt + end - now));
    }

    Prospects prospects() {
        if (prospects == null) {
            prospects = outlook.prospects();
        }
        return prospects;
    }
}
