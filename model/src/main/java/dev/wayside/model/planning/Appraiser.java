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
final class Appraiser implements Prospects.Meetings {
    static final double HOPELESS = -1;

    private final Situation facts;
    private final double minShown;
    private final Caution caution;
    private final Outlook outlook;
    private @Nullable Prospects prospects;

    private final IntList shown = new IntList(64);

    /** NaN for a label that is not shown. */
    private final double[] since;

    /** The meetings of the label in hand, by their start. */
    private double[] starts = new double[8];

    private double[] ends = new double[8];
    private int[] rivals = new int[8];
    private int meetings;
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
        return !Double.isNaN(since[p]);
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
        add(p, end, end);
        double rate = rateOf(p);
        double best = HOPELESS;
        double lost = 0;
        double coveredUntil = Double.NaN;
        for (int i = 0; i < meetings; i++) {
            double time = starts[i];
            if (time - coveredUntil >= minShown) {
                laterWorth = Math.max(laterWorth, rate * counted(now, coveredUntil, time));
            }
            coveredUntil = coveredUntil > ends[i] ? coveredUntil : ends[i];
            if (time > now && isFirstWithItsRival(i)) {
                double worth = rate * counted(now, now, time) - lost;
                best = time - now >= leastStay && worth >= 0 && worth > best ? worth : best;
                lost += rivals[i] == p || isYoung(rivals[i], time)
                        ? Double.POSITIVE_INFINITY
                        : caution.lossShare()
                                * rateOf(rivals[i])
                                * counted(now, time, prospects().end(rivals[i]));
            }
        }
        return best;
    }

    /** Of the best gap between the last label's meetings, for which it could save its one show. */
    double laterWorth() {
        return laterWorth;
    }

    private void findMeetings(int p, double now) {
        meetings = 0;
        for (int e = facts.knownEdges(p); e != Intervals.NO_EDGE; e = facts.nextEdge(e)) {
            if (isShown(facts.rival(e)) && facts.conflictEnd(e) > now) {
                add(facts.rival(e), Math.max(now, facts.conflictStart(e)), facts.conflictEnd(e));
            }
        }
        prospects().findMeetings(p, shown, this);
    }

    @Override
    public void add(int rival, double start, double end) {
        if (meetings == starts.length) {
            starts = Arrays.copyOf(starts, 2 * meetings);
            ends = Arrays.copyOf(ends, 2 * meetings);
            rivals = Arrays.copyOf(rivals, 2 * meetings);
        }
        int place = meetings++;
        for (; place > 0 && starts[place - 1] > start; place--) {
            starts[place] = starts[place - 1];
            ends[place] = ends[place - 1];
            rivals[place] = rivals[place - 1];
        }
        starts[place] = start;
        ends[place] = end;
        rivals[place] = rival;
    }

    private boolean isFirstWithItsRival(int meeting) {
        for (int i = 0; i < meeting; i++) {
            if (rivals[i] == rivals[meeting]) {
                return false;
            }
        }
        return true;
    }

    /** A large label keeps out others that nobody has thought of yet, so it counts for a little less. */
    double rateOf(int p) {
        return facts.weight(p) / Math.sqrt(Math.sqrt(Math.sqrt(prospects().area(p))));
    }

    /** The length of a span, less for being far ahead. */
    private double counted(double now, double start, double end) {
        double doubt = caution.doubt();
        return (end - start) * doubt * doubt / ((doubt + start - now) * (doubt + end - now));
    }

    private Prospects prospects() {
        if (prospects == null) {
            prospects = outlook.prospects();
        }
        return prospects;
    }
}
