package dev.wayside.model.smoothing;

import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Angles;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.PathBuilder;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.Vectors;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

/**
 * Drives the camera after the estimated positions, like a car that may also pivot and reverse.
 *
 * <p>Every needless degree makes conflicts, so the steering has slack: it aims at a point ahead of the vehicle, and
 * ignores a small angle to it. Below running pace a velocity is mostly noise. There the bearing holds until the vehicle
 * has clearly gone somewhere else.
 */
final class Steering {
    // Speeds are in metres a second, and all metres are on the ground.

    /** Radians a second. Enough for a car's tightest corner, and slow enough for the eye to follow. */
    private static final double MAX_TURN_RATE = StrictMath.toRadians(75);

    // Is the vehicle driving? Only then does its estimated velocity steer. Lower limits follow slow corners better, and
    // let noise turn a standing map.

    /** The least speed that counts as driving. */
    private static final double MOVING_SPEED = 2.3;

    /** After a slow spell it takes more, since drift alone now and then looks like the lower speed. */
    private static final double STARTING_SPEED = 3.5;

    /** A slow spell is a mean speed below this one, over about {@link #MEAN_SPEED_SECONDS}. */
    private static final double SLOW_SPELL_SPEED = 2.8;

    private static final double MEAN_SPEED_SECONDS = 4;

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

    // A camera that has fallen behind, as after a sharp turn, goes at most this many times as fast as the vehicle, plus
    // a little.

    private static final double CATCH_UP_FACTOR = 1.5;
    private static final double CATCH_UP_SPEED = 3;

    /** How far an arc may swing out from the straight way to its target. */
    private static final double MAX_BULGE_METRES = 20;

    /** Within this angle a driving camera counts as facing its target, since it aims ahead of that. */
    private static final double FACING_ANGLE = StrictMath.toRadians(25);

    /** A target this far to the side is headed for straight, as across a long step, if there is time for a bend. */
    private static final double LEAP_METRES = 60;

    private static final double LEAST_BEND_SECONDS = 0.9;

    /** Between fixes further apart than this, a velocity says little about the way taken. */
    static final double SPARSE_SECONDS = 3.5;

    private long time;
    private Pose pose;
    /** Where the vehicle was when it last had a clear course. */
    private double restX;

    private double restY;
    /** The bearing that the camera is turning to at a slow pace. */
    private double goal;
    /**
     * Metres reversed without a break. Starts at the limit if the bearing is a guess, so that the camera turns round.
     */
    private double reversed;
    /** The mean velocity of the last few seconds, in which noise cancels out. */
    private double meanEast;

    private double meanNorth;

    /** The last target, and the highest speed at which the targets have lately moved. */
    private double targetX;

    private double targetY;
    private double peakSpeed;

    /** For how long the target has been exactly where it is. */
    private double stoodSeconds;

    Steering(long time, Pose pose, boolean bearingKnown) {
        this.time = time;
        this.pose = pose;
        restX = pose.x();
        restY = pose.y();
        goal = pose.bearing();
        reversed = bearingKnown ? 0 : MAX_REVERSE_METRES;
        assumeSpeed(bearingKnown ? 2 * SLOW_SPELL_SPEED : 0);
        targetX = pose.x();
        targetY = pose.y();
    }

    private void assumeSpeed(double speed) {
        meanEast = speed * StrictMath.sin(pose.bearing());
        meanNorth = speed * StrictMath.cos(pose.bearing());
    }

    Steering copy() {
        Steering copy = new Steering(time, pose, true);
        copy.restX = restX;
        copy.restY = restY;
        copy.goal = goal;
        copy.reversed = reversed;
        copy.meanEast = meanEast;
        copy.meanNorth = meanNorth;
        copy.targetX = targetX;
        copy.targetY = targetY;
        copy.peakSpeed = peakSpeed;
        copy.stoodSeconds = stoodSeconds;

        return copy;
    }

    long time() {
        return time;
    }

    Pose pose() {
        return pose;
    }

    /** Adds the arcs that take the camera to the target's time. */
    void follow(Estimate target, Reception reception, List<Arc> arcs) {
        PathBuilder path = new PathBuilder(arcs, time, pose);
        double scale = Mercator.scale(pose.y());
        double speed = target.mapSpeed() / scale;
        double strayX = Mercator.wrap(target.x() - restX);
        double strayY = target.y() - restY;
        double aside = Math.abs(distanceAlong(target, pose.bearing() + Math.PI / 2)) / scale;
        // The resting place follows a creeping vehicle, so that alone would let it get away sideways.
        boolean leftItsRest = Vectors.length(strayX, strayY) / scale > reception.drift();
        boolean strayed = leftItsRest || aside > 2 * reception.drift();
        double seconds = Micros.toSeconds(target.time() - time);
        boolean sparse = seconds > SPARSE_SECONDS || (seconds >= LEAST_BEND_SECONDS && aside > LEAP_METRES);
        // Poor reception makes every speed and distance of a slow vehicle that much less certain.
        boolean slowSpell = Vectors.length(meanEast, meanNorth)
                <= SLOW_SPELL_SPEED * Math.sqrt(reception.drift() / Reception.USUAL_DRIFT);
        double doubt = slowSpell ? reception.drift() / Reception.USUAL_DRIFT : 1;
        double leastSpeed =
                Math.max(slowSpell ? STARTING_SPEED * doubt : MOVING_SPEED, SIGNIFICANCE * target.speedError());
        noteMotion(target, seconds, scale);

        if (sparse && strayed) {
            crossLongStep(target, scale, path);
            rest(target, pose.bearing());
        } else if (!sparse && speed > leastSpeed && !reception.reportsCrawling()) {
            double slack = Math.min(MAX_SLACK, SLACK_SPEED / speed);
            double turn = turnTowards(target, Angles.bearing(target.vx(), target.vy()), speed, slack, scale);
            drive(target, turn, 0, scale, path);
            rest(target, pose.bearing());
        } else {
            if (strayed) {
                double course = leftItsRest ? Angles.bearing(strayX, strayY) : pose.bearing() + angleTo(target, pose);
                rest(target, pose.bearing() + turnTowards(target, course, 0, SLOW_SLACK, scale));
            } else {
                restX += strayX * seconds / (seconds + RESTING_SECONDS);
                restY += strayY * seconds / (seconds + RESTING_SECONDS);
            }
            double turn = Angles.wrap(goal - pose.bearing());
            drive(target, Math.abs(turn) < 1e-9 ? 0 : turn, DEAD_ZONE_METRES * scale, scale, path);
        }
    }

    private void noteMotion(Estimate target, double seconds, double scale) {
        double share = seconds / (seconds + MEAN_SPEED_SECONDS);
        meanEast += (target.vx() / scale - meanEast) * share;
        meanNorth += (target.vy() / scale - meanNorth) * share;
        double step = Vectors.length(Mercator.wrap(target.x() - targetX), target.y() - targetY);
        // A leap between two quick fixes is spread over at least half a second. One after a held position took all of
        // the hold, and the camera makes that up at three times the pace.
        double pace = Math.max(step / Math.max(Math.max(0.5, seconds), stoodSeconds / 2), target.mapSpeed()) / scale;
        boolean catchingUp =
                Vectors.length(Mercator.wrap(targetX - pose.x()), targetY - pose.y()) / scale > LEAP_METRES;
        peakSpeed = Math.max(pace, catchingUp ? peakSpeed : peakSpeed * (1 - share));
        stoodSeconds = step == 0 ? stoodSeconds + seconds : 0;
        targetX = target.x();
        targetY = target.y();
    }

    /** As much of a distance as the camera may cover in the time. */
    private double withinSpeedLimit(double mapMetres, double seconds, double scale) {
        double limit = (CATCH_UP_FACTOR * peakSpeed + CATCH_UP_SPEED) * seconds * scale;
        return Math.max(-limit, Math.min(limit, mapMetres));
    }

    /** While it does not yet face the target, the camera goes only a little way, and catches up afterwards. */
    private double withinBulge(double chord, Estimate target, double chordAngle, double facing, double scale) {
        double astray = Math.abs(Angles.wrap(angleTo(target, pose) - chordAngle - (chord < 0 ? Math.PI : 0))) - facing;
        double bulge = astray <= 0 ? 0 : Math.abs(chord) * StrictMath.sin(Math.min(Math.PI / 2, astray));
        return chord * Math.min(1, MAX_BULGE_METRES * scale / bulge);
    }

    private void rest(Estimate target, double bearing) {
        restX = target.x();
        restY = target.y();
        goal = bearing;
    }

    /** The turn after which the camera, having come level with the target, points at a spot ahead on the course. */
    private double turnTowards(Estimate target, double course, double speed, double slack, double scale) {
        double east = Mercator.wrap(target.x() - pose.x());
        double north = target.y() - pose.y();
        double aside = Math.abs(east * StrictMath.cos(course) - north * StrictMath.sin(course)) / scale;
        double aimSeconds = Math.max(LEAST_AIM_SECONDS, AIM_SECONDS * Math.min(1, FAR_ASIDE_METRES / aside));
        double ahead = Math.max(speed == 0 ? 2 * Reception.USUAL_DRIFT : MIN_AIM_METRES, aimSeconds * speed) * scale;
        double aim = Angles.bearing(east + ahead * StrictMath.sin(course), north + ahead * StrictMath.cos(course));
        boolean reversing = Math.abs(Angles.wrap(course - pose.bearing())) > REVERSE_ANGLE
                && speed < MAX_REVERSE_SPEED
                && reversed < MAX_REVERSE_METRES;
        double angle = Angles.wrap(aim - pose.bearing() + (reversing ? Math.PI : 0));
        double distance = Vectors.length(east, north);
        // An arc's chord turns only half as far as the arc.
        double turn = angle * (ahead + distance) / (ahead + distance / 2);
        // The slack fades as the angle grows, so that the camera does not lag in a real bend.
        return beyond(
                Math.max(-Math.PI, Math.min(Math.PI, turn)), slack * Math.min(1, SLACK_FADE * slack / Math.abs(turn)));
    }

    /**
     * One arc with as much of the turn as the time allows, which ends within {@code deadZone} of level with the target.
     */
    private void drive(Estimate target, double wanted, double deadZone, double scale, PathBuilder path) {
        double seconds = Micros.toSeconds(target.time() - time);
        double limit = Math.min(Arc.MAX_TURN, MAX_TURN_RATE * seconds);
        double turn = Math.max(-limit, Math.min(limit, wanted));
        double along = distanceAlong(target, pose.bearing() + turn / 2);
        double chord = along > 0 ? beyond(along, deadZone) : beyond(along, 2 * deadZone);
        if (chord < 0 && turn != wanted) {
            chord = 0;
        }
        chord = withinBulge(chord, target, turn / 2, FACING_ANGLE, scale);
        if (chord != 0) {
            reversed = chord < 0 ? reversed - chord / scale : Math.max(0, reversed - 4 * chord / scale);
        }
        path.addUntil(
                target.time(),
                turn,
                withinSpeedLimit(turn == 0 ? chord : chord * (turn / 2) / StrictMath.sin(turn / 2), seconds, scale));
        arrive(path);
    }

    /** Crosses a long step with the least turning: a bend until the camera faces the target, then a line to it. */
    private void crossLongStep(Estimate target, double scale, PathBuilder path) {
        double seconds = Micros.toSeconds(target.time() - time);
        double distance = Vectors.length(Mercator.wrap(target.x() - pose.x()), target.y() - pose.y());
        double turn = angleTo(target, pose);
        if (Math.abs(turn) * distance > DEAD_ZONE_METRES * scale) {
            // A bend of this length through this angle swings out by length · (1 - cos) / angle.
            double bulgeLimit = MAX_BULGE_METRES * scale * Math.abs(turn) / (1 - StrictMath.cos(turn));
            double length = Math.min(bulgeLimit, distance * Math.min(0.3, 5 / seconds));
            // At the step's own speed if that turns gently enough. Else slower, but leaving the line time to get there.
            double quickest = Math.abs(turn) / MAX_TURN_RATE;
            double gentle = Math.max(1.2 * quickest, Math.min(2 * quickest, seconds / 3));
            double bendSeconds = Math.min(0.8 * seconds, Math.max(seconds * length / distance, gentle));
            double limit = MAX_TURN_RATE * bendSeconds;
            // The bend moves the camera, and so changes the angle to the target. A few rounds settle that.
            for (int round = 0; round < 5; round++) {
                turn = Math.max(-limit, Math.min(limit, turn));
                turn += angleTo(target, pose.advance(length, turn));
            }
            turn = Math.max(-limit, Math.min(limit, turn));
            path.add(bendSeconds, turn, length);
            arrive(path);
        }
        reversed = 0;
        path.addUntil(
                target.time(),
                0,
                withinSpeedLimit(
                        withinBulge(distanceAlong(target, pose.bearing()), target, 0, 0, scale),
                        Micros.toSeconds(target.time() - time),
                        scale));
        arrive(path);
    }

    private void arrive(PathBuilder path) {
        time = path.time();
        pose = path.pose();
    }

    private double distanceAlong(Estimate target, double bearing) {
        return Mercator.wrap(target.x() - pose.x()) * StrictMath.sin(bearing)
                + (target.y() - pose.y()) * StrictMath.cos(bearing);
    }

    private static double angleTo(Estimate target, Pose from) {
        return Angles.wrap(
                Angles.bearing(Mercator.wrap(target.x() - from.x()), target.y() - from.y()) - from.bearing());
    }

    private static double beyond(double value, double slack) {
        return Math.copySign(Math.max(0, Math.abs(value) - slack), value);
    }

    void write(DataOutput out) throws IOException {
        out.writeLong(time);
        pose.write(out);
        for (double value : new double[] {
            restX, restY, goal, reversed, meanEast, meanNorth, targetX, targetY, peakSpeed, stoodSeconds
        }) {
            out.writeDouble(value);
        }
    }

    static Steering read(VersionedInput in) throws IOException {
        Steering steering = new Steering(in.readLong(), Pose.read(in), true);
        steering.restX = in.readDouble();
        steering.restY = in.readDouble();
        steering.goal = in.readDouble();
        steering.reversed = in.readDouble();
        if (in.version() == 1) {
            steering.assumeSpeed(in.readDouble());
            return steering;
        }
        steering.meanEast = in.readDouble();
        steering.meanNorth = in.readDouble();
        steering.targetX = in.readDouble();
        steering.targetY = in.readDouble();
        steering.peakSpeed = in.readDouble();
        steering.stoodSeconds = in.readDouble();

        return steering;
    }
}
