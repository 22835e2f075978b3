package dev.wayside.verify;

import dev.wayside.model.engine.TripRecord.Camera;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;

/** The arcs of a trip that events may still fall in. Checks that each starts where the one before it ended. */
final class CameraTrack {
    /** Pixels by which any comparison may be off, before the rounding of times is allowed for. */
    static final double SLACK = 0.02;

    private static final double ROUNDING_MICROS = 2;
    private static final double MAX_JUMP_PIXELS = 0.01;
    private static final double MAX_KINK_RADIANS = 1e-5;

    /** An arc in map pixels and radians. */
    record Leg(long start, long end, Coordinate from, double bearing, double turn, double length) {
        double shareAt(long time) {
            return Math.max(0, Math.min(1, (double) (time - start) / (end - start)));
        }

        Coordinate placeAt(double share) {
            double half = turn * share / 2;
            double chord = length * share * (half == 0 ? 1 : StrictMath.sin(half) / half);
            return new Coordinate(
                    from.x + chord * StrictMath.sin(bearing + half), from.y + chord * StrictMath.cos(bearing + half));
        }

        Screen.Frame frameAt(double share, Screen screen) {
            return screen.frame(placeAt(share), bearing + turn * share);
        }

        /** The most pixels that a point within {@code radius} of the camera travels on the screen. */
        double travel(double radius) {
            return Math.abs(length) + Math.abs(turn) * radius;
        }

        /** Event times are whole microseconds, and a fast camera at a high zoom moves visibly in one. */
        double slack(double radius) {
            return SLACK + ROUNDING_MICROS * travel(radius) / (end - start);
        }
    }

    private final Screen screen;
    private final TripFaults faults;
    private final TreeMap<Long, Leg> legsByStart = new TreeMap<>();
    private long end;

    CameraTrack(long start, Screen screen, TripFaults faults) {
        this.screen = screen;
        this.faults = faults;
        end = start;
    }

    void add(Camera arc) {
        if (arc.end() <= arc.start()) {
            fault(arc, "the arc does not end after its start");
            return;
        }
        if (!(Math.abs(arc.lat()) < 90) || !Double.isFinite(arc.lon() + arc.bearing() + arc.turn() + arc.length())) {
            fault(arc, "the arc is not on the map, or has a number that is not finite");
            return;
        }
        Leg leg = new Leg(
                arc.start(),
                arc.end(),
                screen.project(arc.lon(), arc.lat()),
                StrictMath.toRadians(arc.bearing()),
                StrictMath.toRadians(arc.turn()),
                screen.pixels(arc.length()));
        if (arc.start() != end) {
            fault(arc, "the arc should start at " + Fault.timeText(end));
        } else if (!legsByStart.isEmpty()) {
            checkSeam(legsByStart.lastEntry().getValue(), leg, arc);
        }
        legsByStart.put(leg.start(), leg);
        end = Math.max(end, leg.end());
    }

    long end() {
        return end;
    }

    boolean covers(long time) {
        Map.Entry<Long, Leg> entry = legsByStart.floorEntry(time);
        return entry != null && time <= entry.getValue().end();
    }

    /** The legs from the one that holds {@code from} to the one that holds {@code to}. */
    Collection<Leg> between(long from, long to) {
        long first = Objects.requireNonNullElse(legsByStart.floorKey(from), from);
        return legsByStart.subMap(first, true, Math.max(first, to), true).values();
    }

    /** Past either end of the track, the camera stands still. There must be an arc. */
    Screen.Frame frameAt(long time) {
        Leg leg = Objects.requireNonNullElse(legsByStart.floorEntry(time), legsByStart.firstEntry())
                .getValue();
        return leg.frameAt(leg.shareAt(time), screen);
    }

    /** The slack for labels of this reach. At a seam it is that of the faster arc. */
    double slackAt(long time, double reach) {
        double slack = SLACK;
        for (Leg leg : between(time - 1, time + 1)) {
            slack = Math.max(slack, leg.slack(screen.radius() + reach));
        }
        return slack;
    }

    void forgetBefore(long time) {
        Long kept = legsByStart.floorKey(time);
        if (kept != null) {
            legsByStart.headMap(kept).clear();
        }
    }

    private void checkSeam(Leg before, Leg after, Camera arc) {
        double jump = screen.offset(before.placeAt(1), after.from()).distance(new Coordinate());
        double kink = Math.abs(Math.IEEEremainder(before.bearing() + before.turn() - after.bearing(), 2 * Math.PI));
        if (jump > MAX_JUMP_PIXELS) {
            fault(arc, String.format(Locale.ROOT, "the camera jumps by %.2f pixels", jump));
        }
        if (kink > MAX_KINK_RADIANS) {
            fault(arc, String.format(Locale.ROOT, "the bearing jumps by %.4f degrees", Math.toDegrees(kink)));
        }
    }

    private void fault(Camera arc, String cause) {
        faults.add(Fault.Kind.CAMERA, arc.start(), null, cause);
    }
}
