package dev.wayside.model.intervals;

import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.LabelBox;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Perspective;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.ScreenMap;
import dev.wayside.model.geometry.Viewport;
import java.util.Arrays;
import java.util.List;

/**
 * The camera at a few instants, between which labels are taken to move straight. That is off by up to a fortieth of
 * their distance from the camera or from each other, which suits every choice, and no promise.
 */
final class Sketch {
    /** Radians, and microseconds, from one instant to the next. */
    private static final double LARGEST_TURN = 0.45;

    private static final long LONGEST_STEP = 6 * Micros.SECOND;

    private final Pose origin;
    private final Perspective perspective;
    private final double cameraOffset;
    private ScreenMap[] maps = new ScreenMap[12];
    private long[] times = new long[12];
    private int size;

    /** From one time to another within the path, or to its end. */
    Sketch(List<Arc> path, long from, long until, Viewport viewport) {
        origin = path.get(0).from();
        perspective = viewport.perspective();
        cameraOffset = viewport.cameraOffset();
        ScreenMap map = ScreenMap.atStartOf(path.get(0), viewport);
        long last = Math.min(until, path.get(path.size() - 1).end());
        double turned = 0;
        for (Arc arc : path) {
            long start = Math.max(from, arc.start());
            long end = Math.min(last, arc.end());
            double duration = (double) (arc.end() - arc.start());
            double turn = Math.abs(arc.turn()) * (double) (end - start) / duration;
            if (start <= end
                    && (size == 0
                            || (start > times[size - 1]
                                    && start < end
                                    && (turned + turn > LARGEST_TURN || end - times[size - 1] > LONGEST_STEP)))) {
                add(start, start == arc.start() ? map : map.after(arc, (double) (start - arc.start()) / duration));
                turned = 0;
            }
            int pieces = 1 + (int) (turn / LARGEST_TURN);
            for (int i = 1; start < end && i < pieces + (end == last ? 1 : 0); i++) {
                long time = start + (end - start) * i / pieces;
                add(time, map.after(arc, (double) (time - arc.start()) / duration));
            }
            if (end == last) {
                break;
            }
            turned += Math.max(0, turn / pieces);
            map = map.after(arc, 1);
        }
    }

    private void add(long time, ScreenMap map) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            maps = Arrays.copyOf(maps, 2 * size);
        }
        times[size] = time;
        maps[size++] = map;
    }

    int size() {
        return size;
    }

    long time(int instant) {
        return times[instant];
    }

    double pixelsPerMetre(int instant) {
        return maps[instant].pixelsPerMetre();
    }

    /**
     * Writes the centre of the box, from that of the screen, to two places of the array. Returns its distance ratio.
     */
    double place(LabelBox box, int instant, double[] into, int at) {
        ScreenMap map = maps[instant];
        double east = Mercator.wrap(box.x() - origin.x());
        double north = box.y() - origin.y();
        double ahead = map.ahead(east, north);
        double ratio = perspective.ratioAt(ahead);
        // What lies behind the eye goes far off the screen.
        double shrink = ratio == 1 ? 1 : 1 / (ratio > Perspective.NEAREST / 2 ? ratio : Perspective.NEAREST / 2);
        into[at] = map.right(east, north) * shrink + box.right();
        into[at + 1] = ahead * perspective.cos() * shrink - cameraOffset + box.up();
        return ratio;
    }
}
