package dev.wayside.model.smoothing;

import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Vectors;
import java.io.DataOutput;
import java.io.IOException;

/**
 * How far the position of a standing vehicle wanders, so that the steering can tell that from driving.
 *
 * <p>A vehicle hardly ever goes back on its last step, but noise does so half the time. The length of such steps
 * therefore measures the noise, whatever the vehicle does. A reported accuracy and speed add what they know.
 */
final class Reception {
    /** Metres: farther than a good receiver drifts. */
    static final double USUAL_DRIFT = 12;

    /** Beyond this a vehicle is followed, however poor its fixes. */
    private static final double MOST_DRIFT = 100;

    /** The drift per metre of a step back is the sum of these, the second over the root of the step's seconds. */
    private static final double LONG_STEP_FACTOR = 3.5;

    private static final double SHORT_STEP_FACTOR = 4.5;

    /** Cosines of the angle between two steps. */
    private static final double BACKWARDS = -0.3;

    private static final double STRAIGHT_ON = 0.85;

    /** One step counts as no more than this many times the drift so far. */
    private static final double MOST_RISE = 3;

    /** An accuracy is a radius that about a third of all fixes exceed. */
    private static final double DRIFT_PER_ACCURACY = 2.4;

    /** The noise is learnt quickly, before it can turn the map, and forgotten slowly. */
    private static final double RISING_RATE = 0.4;

    private static final double FALLING_RATE = 0.03;

    /** Each steady step forgets this share, so that the next corner is not taken for drift. */
    private static final double DRIVING_OFF_RATE = 0.15;

    /** Metres a second, reported or estimated. */
    private static final double STANDING_SPEED = 0.5;

    private static final double MOVING_SPEED = 1.5;
    private static final double DRIVING_SPEED = 4;

    /**
     * A receiver measures speed far better than place, so while it says 0 the position must stray this much further.
     */
    private static final double REPORTED_STAND_FACTOR = 3;

    /** Steps are taken between fixes about a second apart, or more. */
    private static final long LEAST_STEP = 900_000;

    /** So many steady steps in a row are no drift, whatever speed and accuracy are reported. */
    private static final int STEADY_STEPS = 5;

    /** At driving speed fewer are enough to show that a reported stand is false. */
    private static final int STEADY_DRIVING_STEPS = 3;

    /** No car turns so sharply between steps of this many metres within so few seconds, but for one turn-round. */
    private static final double ZIGZAG = 0.25;

    private static final double ZIGZAG_METRES = 2.5;
    private static final double ZIGZAG_SECONDS = 1.5;

    /**
     * So it takes more than one to be erratic. A steady step keeps the first share of their count, and another the
     * second.
     */
    private static final double ERRATIC_ZIGZAGS = 1.2;

    private static final double MOST_ZIGZAGS = 4;
    private static final double KEPT_WHEN_STEADY = 0.6;
    private static final double KEPT_OTHERWISE = 0.97;

    /** An accuracy beyond {@link #MOST_DRIFT} and this many times the last one marks a fix from cells or Wi-Fi. */
    private static final double VAGUE_FACTOR = 5;

    private long time = -1;
    private double x;
    private double y;
    private double stepEast;
    private double stepNorth;

    /** The drift that the steps show, in metres. */
    private double measured;

    private double accuracy;

    /** Whether the reported speed means something. Some sources say 0 for none, always or at times. */
    private boolean reportsSpeed;

    private int steadySteps;
    private double zigzags;

    private double reportedSpeed = Double.NaN;

    void note(Fix fix) {
        accuracy = fix.accuracy() > 0 ? fix.accuracy() : 0;
        reportsSpeed |= fix.speed() > 0;
        reportedSpeed = fix.speed() >= 0 ? fix.speed() : Double.NaN;
        if (time >= 0 && fix.time() - time < LEAST_STEP) {
            return;
        }
        double nextX = Mercator.x(fix.lon());
        double nextY = Mercator.y(fix.lat());
        if (time >= 0) {
            double scale = Mercator.scale(nextY);
            noteStep(Mercator.wrap(nextX - x) / scale, (nextY - y) / scale, Micros.toSeconds(fix.time() - time));
        }
        time = fix.time();
        x = nextX;
        y = nextY;
    }

    private void noteStep(double east, double north, double seconds) {
        double length = Vectors.length(east, north);
        double former = Vectors.length(stepEast, stepNorth);
        double onward = east * stepEast + north * stepNorth;
        double shorter = Math.min(length, former);
        boolean steady = onward > STRAIGHT_ON * length * former && shorter > Math.max(length, former) / 2;
        steadySteps = steady && shorter > MOVING_SPEED * seconds ? Math.min(STEADY_STEPS, steadySteps + 1) : 0;
        if (onward < BACKWARDS * length * former && Math.max(length, former) < MOST_DRIFT) {
            // The drift is slow: a step of one second shows a small part of it, and a long one all.
            double seen = Math.min(
                    shorter * (LONG_STEP_FACTOR + SHORT_STEP_FACTOR / Math.sqrt(seconds)),
                    MOST_RISE * Math.max(USUAL_DRIFT, measured));
            measured += (seen > measured ? RISING_RATE : FALLING_RATE) * (seen - measured);
            // A vehicle that is parked from its first fix on never reports another speed than 0.
            reportsSpeed |= reportedSpeed == 0 && isErratic();
        } else if (steady) {
            measured -= DRIVING_OFF_RATE * measured;
            reportsSpeed &= !(reportedSpeed < MOVING_SPEED
                    && steadySteps >= (shorter > DRIVING_SPEED * seconds ? STEADY_DRIVING_STEPS : STEADY_STEPS));
        }

        boolean zigzag = seconds < ZIGZAG_SECONDS && onward < ZIGZAG * length * former && shorter > ZIGZAG_METRES;
        zigzags = zigzag && Math.max(length, former) < MOST_DRIFT
                ? Math.min(MOST_ZIGZAGS, zigzags + 1)
                : zigzags * (steady ? KEPT_WHEN_STEADY : KEPT_OTHERWISE);
        stepEast = east;
        stepNorth = north;
    }

    /** Whether a standing vehicle's fix is too coarse to say that it has left the last position. */
    boolean isVague(Fix fix, Estimate last) {
        double scale = Mercator.scale(y);
        return accuracy > 0
                && fix.accuracy() > Math.max(MOST_DRIFT, VAGUE_FACTOR * accuracy)
                && !(fix.speed() >= MOVING_SPEED)
                && last.mapSpeed() / scale < MOVING_SPEED
                && Vectors.length(Mercator.wrap(Mercator.x(fix.lon()) - x), Mercator.y(fix.lat()) - y) / scale
                        < fix.accuracy();
    }

    /** Whether the fixes have lately gone to and fro as no vehicle does, so that their speed means nothing. */
    boolean isErratic() {
        return zigzags > ERRATIC_ZIGZAGS;
    }

    boolean reportsCrawling() {
        return reportsSpeed && reportedSpeed < MOVING_SPEED;
    }

    /** The metres within which a change of position may be mere drift. */
    double drift() {
        double known = Math.max(USUAL_DRIFT, Math.max(measured, DRIFT_PER_ACCURACY * accuracy));
        if (steadySteps == STEADY_STEPS || (reportsSpeed && reportedSpeed > MOVING_SPEED)) {
            return USUAL_DRIFT;
        }
        return Math.min(
                MOST_DRIFT, reportsSpeed && reportedSpeed < STANDING_SPEED ? REPORTED_STAND_FACTOR * known : known);
    }

    void write(DataOutput out) throws IOException {
        out.writeLong(time);
        for (double value : new double[] {x, y, stepEast, stepNorth, measured, accuracy, zigzags}) {
            out.writeDouble(value);
        }
        out.writeBoolean(reportsSpeed);
        out.writeByte(steadySteps);
        out.writeDouble(reportedSpeed);
    }

    static Reception read(VersionedInput in) throws IOException {
        Reception reception = new Reception();
        if (in.version() > 1) {
            reception.time = in.readLong();
            reception.x = in.readDouble();
            reception.y = in.readDouble();
            reception.stepEast = in.readDouble();
            reception.stepNorth = in.readDouble();

            reception.measured = in.readDouble();
            reception.accuracy = in.readDouble();
            reception.zigzags = in.readDouble();
            reception.reportsSpeed = in.readBoolean();
            reception.steadySteps = in.readByte();
            reception.reportedSpeed = in.readDouble();
        }
        return reception;
    }
}
