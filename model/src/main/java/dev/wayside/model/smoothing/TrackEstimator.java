package dev.wayside.model.smoothing;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

/**
 * Estimates where a vehicle was from its fixes. Each estimate waits for the next fix, which settles two doubts.
 *
 * <ul>
 *   <li>A <em>surprising</em> position is a spike if the way to the next fix passes far from it, and is skipped.
 *       Otherwise it is real, and the filter starts afresh there. Filtering it as usual would turn the surprise into a
 *       velocity that overshoots.
 *   <li>A <em>repeated</em> position is a stop, or a receiver with nothing newer. The estimate stands still and the
 *       filter learns nothing, until a different position tells which.
 * </ul>
 *
 * <p>So an estimate is always within the noise of its own fix, or on the line between two others.
 */
final class TrackEstimator {
    /** Least variance of the error that changes from one fix to the next, in m². Slow drift cannot be filtered. */
    private static final double LEAST_JITTER = 1;

    private static final double MOST_JITTER = 100;
    private static final double LEARNING_RATE = 0.04;
    /** The surprise at which the jitter estimate holds steady. Manoeuvres are rare, so most fixes are well below 2. */
    private static final double USUAL_SURPRISE = 2;

    private static final double SPIKE_SURPRISE = 20;
    /** After a dropout no miss is unlikely. One of this many metres is still doubted until the next fix. */
    private static final double DOUBTED_METRES = 200;

    /** The share of a reported accuracy that is jitter, and not drift. */
    private static final double JITTER_SHARE = 0.2;

    private static final double MOST_SHARING = 5;
    private static final double WORST_ACCURACY = 100;

    /** Metres a second squared that a vehicle can keep up from one fix to the next. */
    private static final double CORNERING = 3;

    /** More surprises in a row than this are the truth, however they lie. */
    private static final int MOST_SKIPS = 2;

    /** Up to the last position that was no repeat. */
    private TrackFilter filter;

    /** The filter before that position, if it was surprising. */
    private @Nullable TrackFilter beforeSurprise;

    private VelocityReports reports = new VelocityReports();
    private double jitter = LEAST_JITTER;
    private int skips;

    /** The last fix, as it came. */
    private long time;

    private double lastX;
    private double lastY;

    TrackEstimator(Fix first) {
        this(TrackFilter.startingAt(first.time(), Mercator.x(first.lon()), Mercator.y(first.lat()), LEAST_JITTER));
    }

    private TrackEstimator(TrackFilter filter) {
        this.filter = filter;
        time = filter.time();
        lastX = filter.x();
        lastY = filter.y();
    }

    /** At the last fix, without it if it is in doubt. */
    Estimate latest() {
        return beforeSurprise != null ? beforeSurprise.predicted(time).estimate() : last();
    }

    Estimate last() {
        return (isRepeating() ? filter.standingAt(time) : filter).estimate();
    }

    /** Takes the next fix, and returns what it makes of the one before. */
    Estimate update(Fix fix) {
        double x = Mercator.x(fix.lon());
        double y = Mercator.y(fix.lat());
        if (x == lastX && y == lastY) {
            return repeatAt(fix.time());
        }
        Estimate previous = move(fix, x, y);
        time = fix.time();
        lastX = x;
        lastY = y;
        return previous;
    }

    /** As {@link #update}, for a fix that says nothing new of the position. */
    Estimate repeatAt(long later) {
        Estimate previous;
        if (beforeSurprise != null && skips == 0) {
            // A repeat confirms nothing, so the camera waits one more fix where it was.
            previous = beforeSurprise.standingAt(time).estimate();
            skips++;
        } else {
            previous = last();
            beforeSurprise = null;
        }
        time = later;
        return previous;
    }

    private boolean isRepeating() {
        return time > filter.time();
    }

    private Estimate move(Fix fix, double x, double y) {
        double scale = Mercator.scale(y);
        TrackFilter unsurprised = beforeSurprise;
        boolean skip = unsurprised != null && skips < MOST_SKIPS && wasSpike(unsurprised, fix.time(), x, y, scale);
        skips = skip ? skips + 1 : 0;
        if (unsurprised != null && skip) {
            filter = unsurprised;
        } else if (isRepeating() && !droveOn(fix.time(), x, y, scale)) {
            filter = filter.standingAt(time);
        }
        double variance = varianceOf(fix);
        // The filter is now behind the fix before only if that one was a spike, or held.
        boolean passedOver = skip || isRepeating();
        if (reports.isWaiting() && !passedOver) {
            filter = reports.applyTo(filter, filter.smoothedBy(filter.predicted(fix.time()), x, y, variance), scale);
        }
        reports.note(fix);

        TrackFilter expected = filter.predicted(fix.time());
        double surprise = expected.surpriseAt(x, y, variance, scale);
        boolean surprising = surprise > SPIKE_SURPRISE;
        Estimate previous = passedOver
                ? filter.onTheWayTo(fix.time(), x, y, time)
                : surprising ? filter.estimate() : filter.smoothedBy(expected, x, y, variance);
        beforeSurprise = surprising || expected.distanceTo(x, y) > DOUBTED_METRES * scale ? filter : null;
        filter = surprising
                ? filter.restartedAt(fix.time(), x, y, variance, scale)
                : expected.withPosition(x, y, variance);
        jitter = Math.max(
                LEAST_JITTER,
                Math.min(MOST_JITTER, jitter * (1 + LEARNING_RATE * (Math.min(surprise / USUAL_SURPRISE, 3) - 1))));
        return previous;
    }

    private double varianceOf(Fix fix) {
        double reported = fix.accuracy() > 0 ? JITTER_SHARE * Math.min(fix.accuracy(), WORST_ACCURACY) : 0;
        // Fixes in quick succession share their errors, so ten a second say little more than one.
        double sharing = Math.max(1, Math.min(MOST_SHARING, 1 / Micros.toSeconds(fix.time() - filter.time())));
        return Math.max(LEAST_JITTER * sharing, Math.max(jitter, reported * reported));
    }

    /**
     * Whether the last position lies too far off the straight way to the new one, to be a long step or a bend on that
     * way.
     */
    private boolean wasSpike(TrackFilter before, long now, double x, double y, double scale) {
        double aside =
                Distance.pointToSegment(before.offsetOf(lastX, lastY), new Coordinate(0, 0), before.offsetOf(x, y));
        double widestBend =
                CORNERING * scale * Micros.toSeconds(time - before.time()) * Micros.toSeconds(now - time) / 2;
        return aside > before.predicted(time).distanceTo(lastX, lastY) / 2
                && aside > Math.min(widestBend, before.distanceTo(x, y));
    }

    /** Whether the new position is about where the vehicle would be, had it driven on through the repeats. */
    private boolean droveOn(long now, double x, double y, double scale) {
        if (Micros.toSeconds(now - time) > CameraDriver.SPARSE_SECONDS) {
            return false;
        }
        double fromHeld = filter.distanceTo(x, y);
        return filter.knowsVelocity()
                ? filter.predicted(now).distanceTo(x, y) < fromHeld / 2
                : FixRun.isTooFarFromAStand(fromHeld / scale, now - time);
    }

    void write(DataOutput out) throws IOException {
        filter.write(out);
        Binary.writeOptional(beforeSurprise, TrackFilter::write, out);
        out.writeDouble(jitter);
        reports.write(out);
        Binary.writeVarLong(skips, out);
        Binary.writeVarLong(time - filter.time(), out);
        out.writeDouble(lastX);
        out.writeDouble(lastY);
    }

    static TrackEstimator read(VersionedInput in) throws IOException {
        TrackEstimator estimator = new TrackEstimator(TrackFilter.read(in));
        estimator.beforeSurprise = Binary.readOptional(TrackFilter::read, in);
        estimator.jitter = in.readDouble();
        estimator.reports = VelocityReports.read(in);
        if (in.version() > 1) {
            estimator.skips = Binary.readVarInt(in);
            estimator.time += Binary.readVarLong(in);
            estimator.lastX = in.readDouble();
            estimator.lastY = in.readDouble();
        }
        return estimator;
    }
}
