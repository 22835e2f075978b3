package dev.wayside.verify;

import dev.wayside.model.engine.TripRecord.Camera;
import dev.wayside.model.geometry.Viewport;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;

/** The arcs of a trip that events may still fall in. Checks that each starts where the one before it ended. */
final class CameraTrack {
    private static final double MAX_JUMP_PIXELS = 0.01;
    private static final double MAX_KINK_RADIANS = 1e-5;
    private static final double MAX_JUMP_LEVELS = 1e-6;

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
                screen.pixels(arc.length()),
                Double.isNaN(arc.zoom()) ? screen.zoom() : arc.zoom(),
                arc.zoomChange());
        if (!isZoom(leg.zoomAt(0)) || !isZoom(leg.zoomAt(1))) {
            fault(arc, "the arc has a zoom that no view can have");
            return;
        }
        if (arc.start() != end) {
            fault(arc, "the arc should start at " + Fault.timeText(end));
        } else if (!legsByStart.isEmpty()) {
            checkSeam(legsByStart.lastEntry().getValue(), leg, arc);
        }
        legsByStart.put(leg.start(), leg);
        end = Math.max(end, leg.end());
    }

    private static boolean isZoom(double zoom) {
        return zoom >= Viewport.MIN_ZOOM - MAX_JUMP_LEVELS && zoom <= Viewport.MAX_ZOOM + MAX_JUMP_LEVELS;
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
    Frame frameAt(long time) {
        Leg leg = Objects.requireNonNullElse(legsByStart.floorEntry(time), legsByStart.firstEntry())
                .getValue();
        return new Frame(screen, leg, leg.shareAt(time));
    }

    /** At a seam there is one for each arc, since they differ in how fast things move. */
    List<Frame> framesAt(long time) {
        return between(time - Placed.ROUNDING_MICROS, time + Placed.ROUNDING_MICROS).stream()
                .map(leg -> new Frame(screen, leg, leg.shareAt(time)))
                .toList();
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
        if (Math.abs(after.zoom() - before.zoomAt(1)) > MAX_JUMP_LEVELS) {
            fault(arc, String.format(Locale.ROOT, "the zoom jumps from %.6f to %.6f", before.zoomAt(1), after.zoom()));
        }
    }

    private void fault(Camera arc, String cause) {
        faults.add(Fault.Kind.CAMERA, arc.start(), null, cause);
    }
}
