package dev.wayside.model.smoothing;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Angles;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.Series;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Steers a camera that is published ahead of the fixes, after the {@link ExpectedPose} that each brings. It takes its
 * cue from the camera that runs behind, which is calm and knows a parked vehicle. A wrong guess is made good by
 * steering and by waiting, never by backing up. Metres and speeds are on the ground.
 */
final class LeadSteering {
    /** A way is asked for this much longer than the lead, to see the corners that are braked for. */
    private static final double WAY_SECONDS = 5;

    private static final double ACCELERATION_SECONDS = 1.2;

    /** Unless the vehicle is clearly driving, this many metres a second are noise. */
    private static final double SPEED_NOISE = 2;

    private static final double REVERSING_SPEED = 1.5;
    private static final double DEAD_ZONE_METRES = 1;

    /**
     * Being beside the expected place is made good over this many seconds or metres, whichever is more. A way's bearing
     * is good, and should not be spoilt for that.
     */
    private static final double AIM_SECONDS = 3;

    private static final double AIM_METRES = 32;
    private static final double AIM_METRES_ON_A_WAY = 70;
    private static final double ASIDE_NOISE_METRES = 2.5;

    /** Without a way, a turn well below this is taken for noise, and only a small share of it is made. */
    private static final double CLEAR_TURN = StrictMath.toRadians(19);

    private static final double UNCLEAR_SHARE = 0.06;

    /** A turn is made early in its step, at up to this rate, since it is late already. */
    private static final double BRISK_TURN_RATE = StrictMath.toRadians(70);

    private static final double LEAST_BRISK_TURN = StrictMath.toRadians(10);
    private static final double LEAST_TURN_SECONDS = 0.4;

    /**
     * Each guess differs from the last by metres. So that the map does not surge, the camera keeps this share of its
     * own speed over a second.
     */
    private static final double INERTIA = 0.3;

    /** A shortfall well below this many metres is noise, and is made up over the longer time. */
    private static final double CLEAR_SHORTFALL = 3;

    private static final double UNCLEAR_SECONDS = 2;
    private static final double CLEAR_SECONDS = 0.3;

    /** Metres a second by which it may outrun the vehicle, or half as fast again if that is more. */
    private static final double CATCH_UP_SPEED = 12;

    private final CameraDriver driver;
    private double cameraSpeed;

    /** At the last fix. */
    private long fixTime;

    private ExpectedPose.@Nullable Pace pace;

    LeadSteering(CameraDriver driver) {
        this.driver = driver;
    }

    long time() {
        return driver.time();
    }

    Pose pose() {
        return driver.pose();
    }

    /** Adds the arcs up to so many microseconds after the present. */
    void follow(Present present, long lead, Guide guide, List<Arc> arcs) {
        double seconds = Micros.toSeconds(lead);
        ExpectedPose.Pace now = notePace(present);
        List<Arc> way = guide.wayAhead(present.toPreview(), seconds + WAY_SECONDS);
        long until = present.estimate().time() + lead;
        if (until <= driver.time()) {
            return;
        }
        boolean reversing = present.lastArc().length() < 0 && now.speed() < -REVERSING_SPEED;
        boolean guided = ExpectedPose.isLongEnough(way, now, seconds);
        ExpectedPose expected = reversing
                ? ExpectedPose.reversing(present, now)
                : guided ? ExpectedPose.along(way, now, seconds) : ExpectedPose.straightOn(present, now, seconds);
        Estimate target = expected.at(until);
        double step = Micros.toSeconds(until - driver.time());
        if (present.driving()
                && driver.isLongStep(target)
                && driver.distanceAlong(target, expected.pose().bearing()) > 0) {
            driver.crossLongStep(target, arcs);
            cameraSpeed = expected.speed();
        } else if (reversing) {
            // No faster than the vehicle, however far the camera had run ahead.
            double behind = -driver.distanceAlong(target, pose().bearing()) / Mercator.scale(target.y());
            driver.drive(target, 0, DEAD_ZONE_METRES, Math.max(0, behind + now.speed() * step), arcs);
            cameraSpeed = 0;
        } else {
            double turn =
                    present.driving() || present.lastArc().turn() != 0 ? turnTowards(expected, target, guided) : 0;
            cameraSpeed = driveForwards(
                            steadied(target, expected.speed(), now.speed(), turn, step),
                            turn,
                            present.driving() ? 0 : DEAD_ZONE_METRES,
                            arcs)
                    / step;
        }
    }

    private ExpectedPose.Pace notePace(Present present) {
        Estimate now = present.estimate();
        double calm = present.lastArc().to().bearing();
        double along = (now.vx() * Series.sin(calm) + now.vy() * Series.cos(calm)) / Mercator.scale(now.y());
        double speed =
                present.driving() ? Math.copySign(present.speed(), along) : CameraDriver.beyond(along, SPEED_NOISE);
        double seconds = Micros.toSeconds(now.time() - fixTime);
        fixTime = now.time();
        pace = new ExpectedPose.Pace(
                speed,
                pace == null
                        ? 0
                        : (pace.acceleration() * ACCELERATION_SECONDS + speed - pace.speed())
                                / (ACCELERATION_SECONDS + seconds));
        return pace;
    }

    private double turnTowards(ExpectedPose expected, Estimate target, boolean guided) {
        double bearing = expected.pose().bearing();
        double aside = driver.distanceAlong(target, bearing + Math.PI / 2) / Mercator.scale(target.y());
        // Far off a way, as when it was left, getting back is what matters.
        double aim = Math.max(
                guided && Math.abs(aside) < Reception.USUAL_DRIFT ? AIM_METRES_ON_A_WAY : AIM_METRES,
                AIM_SECONDS * expected.speed());
        double turn = Angles.wrap(
                bearing - pose().bearing() + StrictMath.atan(CameraDriver.beyond(aside, ASIDE_NOISE_METRES) / aim));
        double squared = turn * turn / (CLEAR_TURN * CLEAR_TURN);
        return guided ? turn : turn * (UNCLEAR_SHARE + squared * squared) / (1 + squared * squared);
    }

    /** The target, moved along the camera's way to where a steadier speed would take it. */
    private Estimate steadied(Estimate target, double speed, double presentSpeed, double turn, double step) {
        double direction = pose().bearing() + turn / 2;
        double along = driver.distanceAlong(target, direction);
        double scale = Mercator.scale(target.y());
        double kept = StrictMath.pow(INERTIA, step);
        double steady = (kept * cameraSpeed + (1 - kept) * speed) * step * scale;
        double shortfall = (along - steady) / scale / CLEAR_SHORTFALL;
        double seconds = CLEAR_SECONDS + UNCLEAR_SECONDS / (1 + shortfall * shortfall * shortfall * shortfall);
        double fastest = (Math.abs(presentSpeed) + Math.max(CATCH_UP_SPEED, speed / 2)) * step * scale;
        double ahead = Math.min(fastest - along, (steady - along) * seconds / (seconds + step));
        return target.moved(target.time(), ahead * Series.sin(direction), ahead * Series.cos(direction));
    }

    /** Returns the metres driven. */
    private double driveForwards(Estimate target, double turn, double deadZone, List<Arc> arcs) {
        double step = Micros.toSeconds(target.time() - driver.time());
        double turning = Math.max(LEAST_TURN_SECONDS, Math.abs(turn) / BRISK_TURN_RATE);
        if (Math.abs(turn) < LEAST_BRISK_TURN || turning > step - LEAST_TURN_SECONDS / 2) {
            return driver.drive(target, turn, deadZone, Double.POSITIVE_INFINITY, arcs);
        }
        double left = 1 - turning / step;
        Estimate corner = target.moved(
                driver.time() + Micros.ofSeconds(turning),
                left * Mercator.wrap(pose().x() - target.x()),
                left * (pose().y() - target.y()));
        return driver.drive(corner, turn, deadZone, Double.POSITIVE_INFINITY, arcs)
                + driver.drive(target, 0, deadZone, Double.POSITIVE_INFINITY, arcs);
    }

    void write(DataOutput out) throws IOException {
        driver.write(out);
        out.writeDouble(cameraSpeed);
        out.writeLong(fixTime);
        Binary.writeOptional(
                pace,
                (known, to) -> {
                    to.writeDouble(known.speed());
                    to.writeDouble(known.acceleration());
                },
                out);
    }

    static LeadSteering read(VersionedInput in) throws IOException {
        LeadSteering steering = new LeadSteering(CameraDriver.read(in));
        steering.cameraSpeed = in.readDouble();
        steering.fixTime = in.readLong();
        steering.pace = Binary.readOptional(from -> new ExpectedPose.Pace(from.readDouble(), from.readDouble()), in);
        return steering;
    }
}
