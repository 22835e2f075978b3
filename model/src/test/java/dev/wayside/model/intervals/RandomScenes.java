package dev.wayside.model.intervals;

import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.KeepOut;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.Viewport;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Paths, labels and views that are hard on geometry. */
final class RandomScenes {
    static final long START = 1_700_000_000_000_000L;
    private static final double[] TURNS = {0, 0, 1e-14, -1e-9, 1e-4, 0.05, -0.4, 1.2, -Arc.MAX_TURN};
    private static final double[] LENGTHS = {0, 0, 1e-7, 12, 40, -15, 300, 1500};

    private RandomScenes() {}

    static List<Arc> randomPath(Random random, Pose origin) {
        List<Arc> path = new ArrayList<>();
        Pose pose = origin;
        for (long time = START;
                path.size() < 12;
                time = path.get(path.size() - 1).end()) {
            path.add(new Arc(
                    time,
                    time + 1_000_000 + random.nextInt(5_000_000),
                    pose,
                    TURNS[random.nextInt(TURNS.length)],
                    LENGTHS[random.nextInt(LENGTHS.length)]));
            pose = path.get(path.size() - 1).to();
        }
        return path;
    }

    static LabelIndex labelsAlong(List<Arc> path, Random random) {
        LabelIndex.Builder labels = LabelIndex.builder();
        for (int i = 0; i < 70; i++) {
            Pose near = path.get(random.nextInt(path.size())).from();
            double spread = i % 10 == 0 ? 0 : 130;
            double size = i % 23 == 0 ? 20 : 1;
            labels.add(new Label(
                    "l" + i,
                    "",
                    Mercator.lon(near.x() + spread * random.nextGaussian()),
                    Mercator.lat(near.y() + spread * random.nextGaussian()),
                    size * (10 + random.nextInt(100)),
                    size * 16,
                    i % 3 * -20,
                    i % 4 * 9,
                    1,
                    "",
                    i % 7 == 0 ? 15 : 0));
        }
        return labels.build();
    }

    /** With any of pitch, auto-zoom and keep-out areas. */
    static Viewport navigationView(Random random) {
        Viewport.Builder view = Viewport.builder()
                .width(320)
                .height(240)
                .zoom(15 + 2 * random.nextDouble())
                .cameraOffset(new int[] {0, 60, 120, -40}[random.nextInt(4)])
                .northUp(random.nextInt(5) == 0)
                .padding(random.nextInt(3))
                .pitch(new double[] {0, 1e-3, 30, 45, 60, 60}[random.nextInt(6)]);
        if (random.nextBoolean()) {
            view.autoZoom(14.0);
        }
        if (random.nextBoolean()) {
            view.keepOut(List.of(new KeepOut(140, 150, 40, 40), new KeepOut(0, 0, 320, 20 * random.nextDouble() + 1)));
        }
        return view.build();
    }

    /** The path, with a zoom that wanders through the view's range if it has one. */
    static List<Arc> zooming(List<Arc> path, Viewport viewport, Random random) {
        if (viewport.autoZoom() == null) {
            return path;
        }
        List<Arc> zoomed = new ArrayList<>();
        double zoom = viewport.zoom();
        for (Arc arc : path) {
            double next = random.nextBoolean()
                    ? zoom
                    : viewport.leastZoom() + random.nextDouble() * (viewport.zoom() - viewport.leastZoom());
            zoomed.add(arc.withZoom(zoom, next - zoom));
            zoom = next;
        }
        return zoomed;
    }
}
