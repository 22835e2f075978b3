package dev.wayside.model.smoothing;

import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Angles;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.Series;
import dev.wayside.model.geometry.Vectors;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

/**
 * Steers the camera after the estimated positions, like a car that may also pivot and reverse.
 *
 * <p>Every needless degree makes conflicts, so the steering has slack: it aims at a point ahead of the vehicle, and
 * ignores a small angle to it. Below running pace a velocity is mostly noise. There the bearing holds until the vehicle
 * has clearly gone somewhere else.
 */
final class Steering {
    // Speeds are in metres a second, and all metres are on the ground.

    // Is the vehicle driving? Only then does its estimated velocity steer. Lower limits follow slow corners better, and
    // let noise turn a standing map.

    /** The least speed that counts as driving. */
    private static final double MOVING_SPEED = 2.3;

    /** After a slow spell it takes more, since drift alone now and then looks like the lower speed. */
    private static final double STARTING_SPEED = 3.5;

    /** A slow spell is a mean speed below this one. */
    private static final double SLOW_SPELL_SPEED = 2.8;

    /** The speed must also be this many of its standard errors, which noise reaches about one time in twenty. */
    private static final double SIGNIFICANCE = 2.4;

    // While driving, the camera aims at a point ahead of the vehicle. A farther point is calmer, and lets the camera
    // stay beside the road for longer.

    private static final double AIM_SECONDS = 3;
    private static final double MIN_AIM_METRES = 10;

    /** Farther beside the course than this, as after a shift of the fixes, getting back matters more than calm. */
    private static final double FAR_ASIDE_METRES = 20;

    private static final double LEAST_AIM_SECONDS = 1;

    /** Sideways speed that the steering ignores. As an angle this slack shrinks with speed, as the noise does. */
    private static final double SLACK_SPEED = 1.1;

    private static final double MAX_SLACK = StrictMath.toRadians(10);

    /** The slack begins to fade at this many times itself. */
    private static final double SLACK_FADE = 2;

    // Otherwise the bearing holds until the vehicle is clearly away from where it rested, and then turns to that side.

    /** The resting place follows the drift over this time, so that a long stand stays a stand. */
    private static final double RESTING_SECONDS = 40;

    /**
     * Slower than this, a vehicle that got away by no steady course must be this many times as far, to count as away.
     */
    private static final double CREEPING_SPEED = 1.5;

    private static final double AIMLESS_FACTOR = 3;

    /** A direction taken over so few metres is rough, so a smaller turn is not made. */
    private static final double SLOW_SLACK = StrictMath.toRadians(15);

    /**
     * The camera stands while the vehicle is this close ahead, or twice as far behind, so that jitter does not shake
     * the map.
     */
    private static final double DEAD_ZONE_METRES = 4;

    // A slow course that points backwards is a car reversing, until it has gone too far to be a parking manoeuvre.

    private static final double REVERSE_ANGLE = StrictMath.toRadians(135);
    private static final double MAX_REVERSE_SPEED = 5;
    private static final double MAX_REVERSE_METRES = 40;

    private final CameraDriver driver;
    /** Where the vehicle was when it last had a clear course. */
    private double restX;

    private double restY;
    /** The bearing that the camera is turning to at a slow pace. */
    private double goal;
    /**
     * Metres reversed without a break. Starts at the limit if the bearing is a guess, so that the camera turns round.
     */
    private double reversed;

    private Trend trend;

    Steering(CameraDriver driver, boolean bearingKnown) {
        this.driver = driver;
        restX = driver.pose().x();
        restY = driver.pose().y();
        goal = driver.pose().bearing();
        reversed = bearingKnown ? 0 : MAX_REVERSE_METRES;
        trend = Trend.steady(bearingKnown ? 2 * SLOW_SPELL_SPEED : 0, goal);
    }

    Steering copy() {
        Steering copy = new Steering(driver.copy(), true);
        copy.restX = restX;
        copy.restY = restY;
        copy.goal = goal;
        copy.reversed = reversed;
        copy.trend = trend;

        return copy;
    }

    long time() {
        return driver.time();
    }

    Pose pose() {
        return driver.pose();
    }

    /** Adds the arcs that take the camera to the target's time. Returns whether the vehicle is clearly on its way. */
    boolean follow(Estimate target, Reception reception, List<Arc> arcs) {
        double bearing = pose().bearing();
        double scale = Mercator.scale(pose().y());
        double seconds = Micros.toSeconds(target.time() - time());
        double strayX = Mercator.wrap(target.x() - restX);
        double strayY = target.y() - restY;
        Trend next = trend.after(target, seconds);
        boolean purposeful =
                (trend.speed() > CREEPING_SPEED && !reception.isErratic()) || next.leadsAlong(strayX, strayY);
        double doubt = purposeful ? 1 : AIMLESS_FACTOR;
        boolean leftItsRest = Vectors.length(strayX, strayY) / scale > doubt * reception.drift();
        // The resting place follows a creeping vehicle, so that alone would let it get away sideways.
        boolean strayed = leftItsRest || driver.metresAside(target) > Math.max(2, doubt) * reception.drift();
        boolean longStep = driver.isLongStep(target);
        boolean driving = longStep ? strayed : isDriving(target, reception, scale);
        trend = next;
        if (driving) {
            if (longStep) {
                driver.crossLongStep(target, arcs);
                reversed = 0;
            } else {
                double speed = target.mapSpeed() / scale;
                double slack = Math.min(MAX_SLACK, SLACK_SPEED / speed);
                drive(
                        target,
                        turnTowards(target, Angles.bearing(target.vx(), target.vy()), speed, slack, scale),
                        0,
                        arcs);
            }
            rest(target, pose().bearing());
            return true;
        }
        if (strayed) {
            double course = leftItsRest ? Angles.bearing(strayX, strayY) : driver.bearingTo(target);
            rest(target, bearing + turnTowards(target, course, 0, SLOW_SLACK, scale));
        } else {
            restX += strayX * seconds / (seconds + RESTING_SECONDS);
            restY += strayY * seconds / (seconds + RESTING_SECONDS);
        }
        double turn = Angles.wrap(goal - bearing);
        drive(target, Math.abs(turn) < 1e-9 ? 0 : turn, DEAD_ZONE_METRES, arcs);
        return false;
    }

    private boolean isDriving(Estimate target, Reception reception, double scale) {
        // Poor reception makes every speed of a slow vehicle that much less certain.
        double doubt = reception.drift() / Reception.USUAL_DRIFT;
        boolean slowSpell = trend.speed() <= SLOW_SPELL_SPEED * Math.sqrt(doubt);
        double leastSpeed =
                Math.max(slowSpell ? STARTING_SPEED * doubt : MOVING_SPEED, SIGNIFICANCE * target.speedError());
        return target.mapSpeed() / scale > leastSpeed && !reception.reportsCrawling() && !reception.isErratic();
    }

    private void drive(Estimate target, double turn, double deadZone, List<Arc> arcs) {
        double advance = driver.drive(target, turn, deadZone, 2 * deadZone, arcs);
        // Going forwards forgets the reversing quickly.
        reversed = Math.max(0, reversed - (advance < 0 ? advance : 4 * advance));
    }

    private void rest(Estimate target, double bearing) {
        restX = target.x();
        restY = target.y();
        goal = bearing;
    }

    /** The turn after which the camera, having come level with the target, points at a spot ahead on the course. */
    private double turnTowards(Estimate target, double course, double speed, double slack, double scale) {
        Pose pose = pose();
        double east = Mercator.wrap(target.x() - pose.x());
        double north = target.y() - pose.y();
        double aside = Math.abs(east * Series.cos(course) - north * Series.sin(course)) / scale;
        double aimSeconds = Math.max(LEAST_AIM_SECONDS, AIM_SECONDS * Math.min(1, FAR_ASIDE_METRES / aside));
        double ahead = Math.max(speed == 0 ? 2 * Reception.USUAL_DRIFT : MIN_AIM_METRES, aimSeconds * speed) * scale;
        double aim = Angles.bearing(east + ahead * Series.sin(course), north + ahead * Series.cos(course));
        boolean reversing = Math.abs(Angles.wrap(course - pose.bearing())) > REVERSE_ANGLE
                && speed < MAX_REVERSE_SPEED
                && reversed < MAX_REVERSE_METRES;
        double angle = Angles.wrap(aim - pose.bearing() + (reversing ? Math.PI : 0));
        double distance = Vectors.length(east, north);
        // An arc's chord turns only half as far as the arc.
        double turn = angle * (ahead + distance) / (ahead + distance / 2);
        // The slack fades as the angle grows, so that the camera does not lag in a real bend.
        return CameraDriver.beyond(
                Math.max(-Math.PI, Math.min(Math.PI, turn)), slack * Math.min(1, SLACK_FADE * slack / Math.abs(turn)));
    }

    void write(DataOutput out) throws IOException {
        driver.write(out);
        for (double value : new double[] {restX, restY, goal, reversed}) {
            out.writeDouble(value);
        }
        trend.write(out);
    }

    static Steering read(VersionedInput in) throws IOException {
        Steering steering = new Steering(CameraDriver.read(in), true);
        steering.restX = in.readDouble();
        steering.restY = in.readDouble();
        steering.goal = in.readDouble();
        steering.reversed = in.readDouble();
        steering.trend = in.version() == 1
                ? Trend.steady(in.readDouble(), steering.pose().bearing())
                : Trend.read(in);

        return steering;
    }
}
