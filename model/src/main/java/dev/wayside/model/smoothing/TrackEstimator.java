package dev.wayside.model.smoothing;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Estimates where a vehicle was from its fixes, deciding how far to believe each part of them.
 *
 * <p>The receiver's jitter is learnt from the fixes. A surprising position is believed only if the next one bears it
 * out. A reported velocity counts only while the reports have been agreeing with the positions, so a wrong unit or a
 * stuck heading does no harm.
 */
final class TrackEstimator {
    /** Least variance of the error that changes from one fix to the next, in m². Slow drift cannot be filtered. */
    private static final double LEAST_JITTER = 1;

    private static final double MOST_JITTER = 100;
    private static final double LEARNING_RATE = 0.04;
    /** The surprise at which the jitter estimate holds steady. Manoeuvres are rare, so most fixes are well below 2. */
    private static final double USUAL_SURPRISE = 2;

    private static final double SPIKE_SURPRISE = 20;
    /** The share of a reported accuracy that is jitter, and not drift. */
    private static final double JITTER_SHARE = 0.2;

    private static final double MOST_CROWDING = 5;
    private static final double WORST_ACCURACY = 500;
    private static final double REPORT_VARIANCE = 0.5;
    private static final double LEAST_TRUST = 0.6;
    private static final double TRUST_RATE = 0.15;
    /** Below this speed, positions are too noisy to tell whether a report is right. */
    private static final double TESTING_SPEED = 3;

    private TrackFilter filter;
    /** The filter as it would be without the last fix, if that one was surprising. */
    private @Nullable TrackFilter doubting;

    private double jitter = LEAST_JITTER;
    /** The share of recent velocity reports that the positions bore out. */
    private double trust;
    /** The last fix's velocity report in metres a second, or NaN. The next position tests it before it is used. */
    private double reportedEast = Double.NaN;

    private double reportedNorth = Double.NaN;

    TrackEstimator(Fix first) {
        this(TrackFilter.startingAt(first.time(), Mercator.x(first.lon()), Mercator.y(first.lat()), LEAST_JITTER));
    }

    private TrackEstimator(TrackFilter filter) {
        this.filter = filter;
    }

    /** At the last fix, unless that one is still in doubt. */
    Estimate latest() {
        return (doubting != null ? doubting : filter).estimate();
    }

    Estimate last() {
        return filter.estimate();
    }

    /** Takes the next fix, and returns what it makes of the one before. */
    Estimate update(Fix fix) {
        double x = Mercator.x(fix.lon());
        double y = Mercator.y(fix.lat());
        double scale = Mercator.scale(y);
        double reported = fix.accuracy() > 0 ? JITTER_SHARE * Math.min(fix.accuracy(), WORST_ACCURACY) : 0;
        // Fixes in quick succession share their errors, so ten a second say little more than one.
        double crowding = Math.max(1, Math.min(MOST_CROWDING, 1 / Micros.toSeconds(fix.time() - filter.time())));
        double variance = Math.max(LEAST_JITTER * crowding, Math.max(jitter, reported * reported));
        if (doubting != null
                && doubting.predicted(fix.time()).surpriseAt(x, y, variance, scale)
                        < filter.predicted(fix.time()).surpriseAt(x, y, variance, scale)) {
            filter = doubting;
        }
        if (!Double.isNaN(reportedEast)) {
            weighReport(filter.smoothedBy(filter.predicted(fix.time()), x, y, variance), scale);
        }
        TrackFilter expected = filter.predicted(fix.time());

        double surprise = expected.surpriseAt(x, y, variance, scale);
        doubting = surprise > SPIKE_SURPRISE ? expected : null;
        Estimate previous = doubting != null ? filter.estimate() : filter.smoothedBy(expected, x, y, variance);
        filter = expected.withPosition(x, y, variance);
        jitter = Math.max(
                LEAST_JITTER,
                Math.min(MOST_JITTER, jitter * (1 + LEARNING_RATE * (Math.min(surprise / USUAL_SURPRISE, 3) - 1))));
        noteReport(fix);
        return previous;
    }

    private void weighReport(Estimate fromPositions, double scale) {
        double speed = fromPositions.mapSpeed() / scale;
        double east = reportedEast - fromPositions.vx() / scale;
        double north = reportedNorth - fromPositions.vy() / scale;
        double miss = Math.sqrt(east * east + north * north);
        if (speed > TESTING_SPEED) {
            trust += TRUST_RATE * ((miss < 1 + 0.2 * speed ? 1 : 0) - trust);
        }
        if (trust > LEAST_TRUST && miss < 1 + 3 * fromPositions.speedError()) {
            filter = filter.withVelocity(reportedEast * scale, reportedNorth * scale, REPORT_VARIANCE);
        }
    }

    private void noteReport(Fix fix) {
        double heading = fix.speed() == 0 ? 0 : StrictMath.toRadians(fix.heading());
        boolean usable = fix.speed() >= 0 && Double.isFinite(fix.speed() + heading);
        reportedEast = usable ? fix.speed() * StrictMath.sin(heading) : Double.NaN;
        reportedNorth = usable ? fix.speed() * StrictMath.cos(heading) : Double.NaN;
    }

    void write(DataOutput out) throws IOException {
        filter.write(out);
        Binary.writeOptional(doubting, TrackFilter::write, out);
        for (double value : new double[] {jitter, trust, reportedEast, reportedNorth}) {
            out.writeDouble(value);
        }
    }

    static TrackEstimator read(VersionedInput in) throws IOException {
        TrackEstimator estimator = new TrackEstimator(TrackFilter.read(in));
        estimator.doubting = Binary.readOptional(TrackFilter::read, in);
        estimator.jitter = in.readDouble();
        estimator.trust = in.readDouble();
        estimator.reportedEast = in.readDouble();
        estimator.reportedNorth = in.readDouble();
        return estimator;
    }
}
