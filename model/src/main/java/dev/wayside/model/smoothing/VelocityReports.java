package dev.wayside.model.smoothing;

import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Series;
import java.io.DataOutput;
import java.io.IOException;

/**
 * A reported speed and heading count only while the reports have been agreeing with the positions, so a wrong unit or a
 * stuck heading does no harm.
 */
final class VelocityReports {
    private static final double REPORT_VARIANCE = 0.5;
    private static final double LEAST_TRUST = 0.6;
    private static final double TRUST_RATE = 0.15;
    /** Below this speed, positions are too noisy to tell whether a report is right. */
    private static final double TESTING_SPEED = 3;

    /** The share of recent velocity reports that the positions bore out. */
    private double trust;
    /** The last fix's velocity report in metres a second, or NaN. The next position tests it before it is used. */
    private double reportedEast = Double.NaN;

    private double reportedNorth = Double.NaN;

    boolean isWaiting() {
        return !Double.isNaN(reportedEast);
    }

    /** Tests the waiting report, and returns the filter with it, if it is believed. */
    TrackFilter applyTo(TrackFilter filter, Estimate fromPositions, double scale) {
        double speed = fromPositions.mapSpeed() / scale;
        double east = reportedEast - fromPositions.vx() / scale;
        double north = reportedNorth - fromPositions.vy() / scale;
        double miss = Math.sqrt(east * east + north * north);
        if (speed > TESTING_SPEED) {
            trust += TRUST_RATE * ((miss < 1 + 0.2 * speed ? 1 : 0) - trust);
        }
        if (trust > LEAST_TRUST && miss < 1 + 3 * fromPositions.speedError()) {
            return filter.withVelocity(reportedEast * scale, reportedNorth * scale, REPORT_VARIANCE);
        }
        return filter;
    }

    void note(Fix fix) {
        double heading = fix.speed() == 0 ? 0 : StrictMath.toRadians(fix.heading());
        boolean usable = fix.speed() >= 0 && Double.isFinite(fix.speed() + heading);
        reportedEast = usable ? fix.speed() * Series.sin(heading) : Double.NaN;
        reportedNorth = usable ? fix.speed() * Series.cos(heading) : Double.NaN;
    }

    void write(DataOutput out) throws IOException {
        for (double value : new double[] {trust, reportedEast, reportedNorth}) {
            out.writeDouble(value);
        }
    }

    static VelocityReports read(VersionedInput in) throws IOException {
        VelocityReports reports = new VelocityReports();
        reports.trust = in.readDouble();
        reports.reportedEast = in.readDouble();
        reports.reportedNorth = in.readDouble();
        return reports;
    }
}
