package dev.wayside.model.smoothing;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Series;
import dev.wayside.model.geometry.Vectors;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The end of a run of fixes that agree with each other, and how far from it the next one can plausibly be.
 *
 * <p>A position that is repeated says nothing about speed. The vehicle may stand, or the receiver may have nothing
 * newer, and then it catches up in one stride. So all speeds are taken between different positions.
 *
 * @param last the newest position, with the time at which it first came
 * @param time when it came last
 * @param previous the position before it, or the same
 * @param timed a position about a second old or more, from which the next speed is taken, since shorter steps are
 *     mostly noise
 * @param motion null before the first speed
 * @param holdPeriod how long the source has been seen to repeat a position while the vehicle drove on, or 0
 */
record FixRun(
        Place last,
        long time,
        Place previous,
        Place timed,
        @Nullable Motion motion,
        long holdPeriod) {
    /** Metres by which two honest fixes of one place can differ. */
    private static final double SLACK = 50;

    /** Fixes that go on this many metres or fewer from where they were expected are the same trip, shifted. */
    private static final double LARGEST_SHIFT = 150;

    /** Metres a second: an airliner with a tailwind. */
    private static final double TOP_SPEED = 360;

    private static final double TOP_ACCELERATION = 10;

    /** Metres a second. However long a step takes, a car does not come out of it as an aircraft. */
    private static final double TOP_SPEED_GAIN = 160;

    /**
     * A step this many times as long as the last is a dropout. Receivers often come back from one with a false
     * solution, so across it a vehicle is granted only the mean gain in speed of a brisk start.
     */
    private static final double DROPOUT_FACTOR = 5;

    private static final double DROPOUT_ACCELERATION = 2;
    private static final double DROPOUT_SPEED_GAIN = 40;

    /** Metres a second squared, about twice what brakes can do. */
    private static final double IMPOSSIBLE_BRAKING = 18;

    /** Past this, a position that will not change is taken for a stop after all. */
    private static final long LONGEST_HOLD = 60 * Micros.SECOND;

    /** A longer hold is a lost signal, and not the source's rhythm. */
    private static final long LONGEST_PERIOD = 20 * Micros.SECOND;

    /** Metres a second. A slower vehicle's repeats cannot be told from stops. */
    private static final double LEAST_HELD_SPEED = 3;

    private static final double LEAST_TIMED_SECONDS = 0.9;

    record Place(long time, double lon, double lat) {
        static Place of(Fix fix) {
            return new Place(fix.time(), fix.lon(), fix.lat());
        }

        double metresTo(Fix fix) {
            return Vectors.length(eastTo(fix), northTo(fix));
        }

        private double eastTo(Fix fix) {
            return Mercator.wrap(Mercator.x(fix.lon() - lon)) * Series.cos(StrictMath.toRadians(lat));
        }

        private double northTo(Fix fix) {
            return Mercator.x(fix.lat() - lat);
        }

        private double secondsTo(Fix fix) {
            return Micros.toSeconds(fix.time() - time);
        }

        private void write(long now, DataOutput out) throws IOException {
            Binary.writeVarLong(now - time, out);
            out.writeDouble(lon);
            out.writeDouble(lat);
        }

        private static Place read(long now, VersionedInput in) throws IOException {
            return new Place(now - Binary.readVarLong(in), in.readDouble(), in.readDouble());
        }
    }

    static FixRun startingAt(Fix fix, long holdPeriod) {
        Place place = Place.of(fix);
        return new FixRun(place, fix.time(), place, place, null, holdPeriod);
    }

    FixRun extendedTo(Fix fix) {
        if (fix.isAt(last.lon, last.lat)) {
            return new FixRun(last, fix.time(), previous, timed, motion, holdPeriod);
        }
        Place place = Place.of(fix);
        double seconds = timed.secondsTo(fix);
        if (seconds < LEAST_TIMED_SECONDS) {
            return new FixRun(place, fix.time(), last, timed, motion, holdPeriodAfter(fix));
        }
        Motion next = Motion.after(motion, timed.eastTo(fix) / seconds, timed.northTo(fix) / seconds, seconds);
        return new FixRun(place, fix.time(), last, place, next, holdPeriodAfter(fix));
    }

    /** A spike or a brisk start can pass for a hold, but the very next fix differs again, which undoes that. */
    private long holdPeriodAfter(Fix moved) {
        if (time == last.time) {
            return 0;
        }
        long period = moved.time() - last.time;
        double metres = last.metresTo(moved);
        boolean droveOn = isTooFarFromAStand(metres, moved.time() - time)
                && metres >= LEAST_HELD_SPEED * Micros.toSeconds(period);
        return droveOn && period <= LONGEST_PERIOD ? period : holdPeriod;
    }

    /** Whether no vehicle that stood could be so far away so soon, with a little room for noise. */
    static boolean isTooFarFromAStand(double metres, long micros) {
        double seconds = Micros.toSeconds(micros);
        return metres > 3 + 2 * seconds * seconds;
    }

    /**
     * Whether the fix repeats a position that the vehicle has surely left. Where it might stand there, the fix is not
     * stale, so that output goes on through a stop.
     */
    boolean isStale(Fix fix, long gap) {
        long held = fix.time() - last.time;
        if (!fix.isAt(last.lon, last.lat) || fix.time() <= time || held > Math.min(LONGEST_HOLD, gap / 2)) {
            return false;
        }

        return 2 * held <= 3 * holdPeriod
                || (motion != null && motion.steadySpeed() > IMPOSSIBLE_BRAKING * lastStepSeconds());
    }

    private double lastStepSeconds() {
        return Math.max(1, Micros.toSeconds(last.time - previous.time));
    }

    /** Whether a fix that could not be the next one is still near enough to belong to the run, once confirmed. */
    boolean isShiftedTo(Fix fix) {
        return missOf(fix, hasStopped() ? null : motion) <= LARGEST_SHIFT;
    }

    /** Whether the fix can be the next one. */
    boolean admits(Fix fix, long gap) {
        if (fix.time() <= time || fix.time() - time > gap) {
            return false;
        }
        // After a long step any spike is plausible. The way back from it must be so too, and the estimator then skips
        // it.
        return isInReach(last, fix, gap)
                || (time == last.time && goesOnFromPrevious(fix) && isInReach(previous, fix, gap));
    }

    /** Whether the fix suits this run better than the other, if both go on at the other's velocity. */
    boolean suitsBetterThan(FixRun other, Fix fix) {
        return missOf(fix, other.motion) < other.missOf(fix, other.motion);
    }

    private double missOf(Fix fix, @Nullable Motion assumed) {
        double seconds = last.secondsTo(fix);
        return assumed == null
                ? last.metresTo(fix)
                : Vectors.length(
                        last.eastTo(fix) - assumed.east() * seconds, last.northTo(fix) - assumed.north() * seconds);
    }

    private boolean goesOnFromPrevious(Fix fix) {
        double metres = previous.metresTo(fix);
        return metres < last.metresTo(fix)
                || (motion != null && metres < 1.5 * motion.peakSpeed() * previous.secondsTo(fix));
    }

    /** A hold that was taken for a stop gives no time to get anywhere. */
    private boolean hasStopped() {
        return time - last.time > LONGEST_HOLD;
    }

    private boolean isInReach(Place from, Fix fix, long gap) {
        long since = hasStopped() ? time : from.time;
        double seconds = Micros.toSeconds(Math.min(fix.time() - since, gap));
        double gain = seconds > DROPOUT_FACTOR * lastStepSeconds()
                ? Math.min(DROPOUT_SPEED_GAIN, DROPOUT_ACCELERATION * seconds)
                : Math.min(TOP_SPEED_GAIN, TOP_ACCELERATION * seconds);
        double fastest = motion == null ? TOP_SPEED : Math.min(TOP_SPEED, motion.peakSpeed() + gain);
        return from.metresTo(fix) <= SLACK + fastest * seconds;
    }

    void write(DataOutput out) throws IOException {
        out.writeLong(time);
        for (Place place : List.of(last, previous, timed)) {
            place.write(time, out);
        }
        Binary.writeOptional(motion, Motion::write, out);
        Binary.writeVarLong(holdPeriod, out);
    }

    static FixRun read(VersionedInput in) throws IOException {
        long time = in.readLong();
        if (in.version() == 1) {
            double lon = in.readDouble();
            double lat = in.readDouble();
            double speed = in.readDouble();
            Place last = new Place(time - Binary.readVarLong(in), lon, lat);
            return new FixRun(last, time, last, last, new Motion(0, 0, 0, speed), 0);
        }
        return new FixRun(
                Place.read(time, in),
                time,
                Place.read(time, in),
                Place.read(time, in),
                Binary.readOptional(Motion::read, in),
                Binary.readVarLong(in));
    }
}
