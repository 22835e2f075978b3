package dev.wayside.model.smoothing;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Angles;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Pose;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Fits one trip's clean fixes with a chain of arcs that is continuous in position and bearing. The fit is causal and
 * runs one fix behind: each fix makes the camera final up to the one before it.
 */
final class CameraSmoother {
    private static final double START_METRES = 10;
    private static final long START_TIME = 10 * Micros.SECOND;
    private static final int MAX_START_FIXES = 200;

    /** The trip's first fixes, kept until they tell the bearing. */
    private List<Fix> opening = new ArrayList<>();

    private @Nullable Tracking tracking;

    private record Tracking(TrackEstimator estimator, Reception reception, Steering steering) {
        void follow(Fix fix, List<Arc> arcs) {
            Estimate previous;
            if (reception.isVague(fix, estimator.last())) {
                previous = estimator.repeatAt(fix.time());
            } else {
                previous = estimator.update(fix);
                reception.note(fix);
            }
            if (previous.time() > steering.time()) {
                steering.follow(previous, reception, arcs);
            }
        }

        void write(DataOutput out) throws IOException {
            estimator.write(out);
            reception.write(out);
            steering.write(out);
        }
    }

    /** Returns the arcs that the fix has made final. */
    List<Arc> accept(Fix fix) {
        List<Arc> arcs = new ArrayList<>(2);
        if (tracking != null) {
            tracking.follow(fix, arcs);
            return arcs;
        }

        opening.add(fix.withoutOrigin());
        if (opening.size() == 3) {
            OpeningSpike.mend(opening);
        }
        boolean settled = metresMoved() >= START_METRES
                || fix.time() - opening.get(0).time() >= START_TIME
                || opening.size() == MAX_START_FIXES;
        if (settled && !(opening.size() == 2 && OpeningSpike.isPossible(opening.get(0), fix))) {
            start(arcs);
        }
        return arcs;
    }

    /** Returns the remaining arcs, up to the last fix. */
    List<Arc> finish() {
        List<Arc> arcs = new ArrayList<>();
        Tracking last = tracking != null ? tracking : start(arcs);
        Estimate end = last.estimator.last();
        if (end.time() > last.steering.time()) {
            last.steering.follow(end, last.reception, arcs);
        }
        return arcs;
    }

    /** Null until the camera has started, and while it is ahead of the fixes. */
    @Nullable
    Present present() {
        if (tracking == null) {
            return null;
        }
        Estimate latest = tracking.estimator.latest();
        if (latest.time() <= tracking.steering.time()) {
            return null;
        }
        List<Arc> arcs = new ArrayList<>();
        boolean driving = tracking.steering.copy().follow(latest, tracking.reception, arcs);
        return new Present(latest, arcs, driving);
    }

    /** Goes on from where another steering has taken the camera. */
    void resumeAt(long time, Pose pose) {
        Tracking old = Objects.requireNonNull(tracking);
        tracking = new Tracking(old.estimator, old.reception, new Steering(new CameraDriver(time, pose), true));
    }

    private boolean isRepeat(int place) {
        return opening.get(place)
                .isAt(opening.get(place - 1).lon(), opening.get(place - 1).lat());
    }

    private Tracking start(List<Arc> arcs) {
        Fix first = opening.get(0);
        Fix last = opening.get(opening.size() - 1);
        double x = Mercator.x(first.lon());
        double y = Mercator.y(first.lat());
        boolean moved = metresMoved() >= START_METRES * 0.7;
        double bearing = moved
                ? Angles.bearing(Mercator.wrap(Mercator.x(last.lon()) - x), Mercator.y(last.lat()) - y)
                : reportedBearing(last);
        Tracking started = new Tracking(
                new TrackEstimator(first),
                new Reception(),
                new Steering(new CameraDriver(first.time(), new Pose(x, y, bearing)), moved));
        for (int i = 1; i < opening.size(); i++) {
            // Of a run of repeats only the end matters. But the camera must be out up to the last fix but one.
            if (i >= opening.size() - 2 || !isRepeat(i) || !isRepeat(i + 1)) {
                started.follow(opening.get(i), arcs);
            }
        }
        opening = new ArrayList<>();
        tracking = started;
        return started;
    }

    /** Many receivers keep their last heading while they stand, which is a better guess than north. */
    private static double reportedBearing(Fix fix) {
        return fix.heading() > 0 && fix.heading() < 360 ? Angles.wrap(StrictMath.toRadians(fix.heading())) : 0;
    }

    private double metresMoved() {
        return FixRun.Place.of(opening.get(0)).metresTo(opening.get(opening.size() - 1));
    }

    void write(DataOutput out) throws IOException {
        Binary.writeList(opening, Fix::write, out);
        Binary.writeOptional(tracking, Tracking::write, out);
    }

    static CameraSmoother read(VersionedInput in) throws IOException {
        CameraSmoother smoother = new CameraSmoother();
        smoother.opening = Binary.readList(Fix::read, in);
        smoother.tracking = Binary.readOptional(
                from -> new Tracking(TrackEstimator.read(from), Reception.read(from), Steering.read(from)), in);
        return smoother;
    }
}
