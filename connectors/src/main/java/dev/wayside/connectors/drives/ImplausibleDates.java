package dev.wayside.connectors.drives;

import dev.wayside.model.smoothing.RejectCause;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fixes of one vehicle whose dates cannot be right, which sorting would turn into trips of their own.
 *
 * <p>The times fall into periods that lie most of a year apart. A period is implausible if it never holds for more than
 * three fixes in a row and is small beside the largest. In a shuffled file a short run says nothing, so there the
 * period must have at most three fixes in all. Memory grows with the periods, not with the fixes. Smaller errors are
 * left to {@link ClockJumps}.
 */
final class ImplausibleDates {
    private static final long DAY = TimeUnit.DAYS.toMicros(1);
    private static final long FAR = 300 * DAY;
    private static final long GPS_EPOCH = 1024 * 7 * DAY;
    private static final int MAX_RUN = 3;
    private static final int MINORITY = 4;

    private final TreeMap<Long, Period> periodsByStart = new TreeMap<>();
    private final ClockJumps clockJumps = new ClockJumps();
    private long largestPeriod;
    private long previous;
    private long run;
    private long stepsForward;
    private long stepsBack;

    private static final class Period {
        long first;
        long last;
        long fixes;
        long longestRun;

        Period(long time) {
            first = time;
            last = time;
        }

        boolean isNear(long time, long margin) {
            return time >= first - margin && time <= last + margin;
        }
    }

    /** Takes the times in file order. */
    void add(long time) {
        clockJumps.add(time);
        Period period = periodFor(time);
        if (run > 0 && period.isNear(previous, 0)) {
            run++;
            stepsForward += time > previous ? 1 : 0;
            stepsBack += time < previous ? 1 : 0;
        } else {
            run = 1;
        }
        previous = time;
        period.fixes++;
        period.longestRun = Math.max(period.longestRun, run);
        largestPeriod = Math.max(largestPeriod, period.fixes);
    }

    /** Whether all the times must pass through {@link #review} before any is asked about. */
    boolean needsReview() {
        return clockJumps.hasCandidates() && !isShuffled();
    }

    void review(long time) {
        clockJumps.review(time);
    }

    /** Why one of the times is implausible, or null if it is not. Ask only after all have been added and reviewed. */
    @Nullable
    RejectCause rejectCause(long time) {
        Period period = periodNear(time, 0);
        if (period == null || !isImplausible(period)) {
            return clockJumps.contains(time) && !isShuffled() ? RejectCause.TIME_JUMP : null;
        }
        Period intended = periodNear(time + GPS_EPOCH, DAY);
        return intended != null && !isImplausible(intended) ? RejectCause.WEEK_ROLLOVER : RejectCause.TIME_JUMP;
    }

    private boolean isImplausible(Period period) {
        if (period.fixes <= MAX_RUN) {
            return period.fixes < largestPeriod;
        }

        return !isShuffled() && period.longestRun <= MAX_RUN && period.fixes * MINORITY <= largestPeriod;
    }

    private boolean isShuffled() {
        return Math.min(stepsForward, stepsBack) * MINORITY > stepsForward + stepsBack;
    }

    /** The period that holds the time, after joining all that are near it. */
    private Period periodFor(long time) {
        Period holder = periodNear(time, 0);
        if (holder != null) {
            return holder;
        }
        Period joined = new Period(time);
        for (Period near = periodNear(time, FAR); near != null; near = periodNear(time, FAR)) {
            periodsByStart.remove(near.first);
            joined.first = Math.min(joined.first, near.first);
            joined.last = Math.max(joined.last, near.last);
            joined.fixes += near.fixes;
            joined.longestRun = Math.max(joined.longestRun, near.longestRun);
        }
        periodsByStart.put(joined.first, joined);
        return joined;
    }

    private @Nullable Period periodNear(long time, long margin) {
        Map.Entry<Long, Period> entry = periodsByStart.floorEntry(time + margin);
        return entry != null && entry.getValue().isNear(time, margin) ? entry.getValue() : null;
    }
}
