package dev.wayside.research.promises;

import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.KeepOut;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.solvers.ActivityModel;
import dev.wayside.model.solvers.SolverKind;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Draws a place, a view and options. The kinds of drive and labels are the caller's, so that each pair is covered. */
final class RandomScenario {
    /** Raise it with {@code -Dwayside.seeds=N} for a longer search. */
    static final int SEEDS = Integer.getInteger("wayside.seeds", 12);

    private static final double[][] PLACES = {
        {8.4, 49}, {179.9995, -16.8}, {-179.9995, 66}, {15, 84.5}, {-70, -78}, {0.0005, 0.5}
    };

    enum Mode {
        LIVE,
        DELAYED,
        HINDSIGHT
    }

    enum Views {
        FLAT,
        NAVIGATION
    }

    private RandomScenario() {}

    static Scenario of(RandomDrive drive, RandomLabels labels, Mode mode, Views views, int seed) {
        Random random = new Random(new SplittableRandom((drive + " " + labels + " " + seed).hashCode()).nextLong());
        double[] place = PLACES[random.nextInt(PLACES.length)];
        Viewport screen = viewport(random);
        int cap = random.nextBoolean() ? View.NO_CAP : random.nextInt(12);
        View flat = new View(screen, List.of(ActivityModel.values()).get(seed % 3), cap);
        Options options = Options.builder()
                .view(views == Views.FLAT ? flat : withNavigation(flat, mode, random))
                .solver(List.of(SolverKind.values()).get(random.nextInt(SolverKind.values().length)))
                .horizon(Duration.ofSeconds(List.of(0, 5, 30, 30).get(random.nextInt(4))))
                .minShown(Duration.ofSeconds(random.nextInt(2) * (1L + random.nextInt(3))))
                .delay(Duration.ofMillis(mode == Mode.DELAYED ? 500L * (1 + random.nextInt(60)) : 0))
                .hindsight(mode == Mode.HINDSIGHT)
                .build();
        List<Fix> fixes = drive.fixes(random, place[0], place[1]);
        return new Scenario(LabelIndex.of(labels.along(fixes, screen, random)), fixes, options);
    }

    /**
     * Any mix of pitch, auto-zoom, keep-out areas, lead, returns and a repeat distance, but never none. Only a live
     * view can lead.
     */
    private static View withNavigation(View flat, Mode mode, Random random) {
        Viewport screen = flat.viewport();
        Viewport.Builder tilted = screen.toBuilder();
        if (random.nextInt(4) > 0) {
            tilted.pitch(List.of(45.0, 60.0, 1 + 59 * random.nextDouble()).get(random.nextInt(3)));
        }
        if (random.nextInt(3) > 0) {
            tilted.autoZoom(screen.zoom() - 0.5 * (1 + random.nextInt(6)));
        }
        tilted.keepOut(Stream.generate(() -> area(screen, random))
                .limit(random.nextInt(4))
                .toList());
        tilted.repeatDistance(List.of(0, 0, 30, 200).get(random.nextInt(4)));
        long lead = mode == Mode.LIVE && random.nextInt(4) > 0 ? 500L * (1 + random.nextInt(10)) : 0;
        View view = flat.toBuilder()
                .viewport(tilted.build())
                .lead(Duration.ofMillis(lead))
                .returnAfter(
                        flat.model() == ActivityModel.AM3 && random.nextBoolean()
                                ? Duration.ofSeconds(random.nextInt(6))
                                : null)
                .build();
        return view.isNavigation() ? view : withNavigation(flat, mode, random);
    }

    /** Areas may overlap each other and the screen's edge. */
    private static KeepOut area(Viewport screen, Random random) {
        return new KeepOut(
                random.nextInt(screen.width()) - 20,
                random.nextInt(screen.height()) - 20,
                1 + random.nextInt(screen.width() / 3),
                1 + random.nextInt(screen.height() / 3));
    }

    private static Viewport viewport(Random random) {
        double zoom = List.of(15.0, 16.0, 16.6, 18.0, 22.0).get(random.nextInt(5));
        if (random.nextBoolean()) {
            return Viewport.of(640, 480, zoom);
        }
        return new Viewport(
                200 + random.nextInt(600),
                200 + random.nextInt(600),
                zoom,
                random.nextInt(2) * (random.nextInt(201) - 100),
                random.nextInt(3) == 0,
                random.nextInt(2) * random.nextInt(12));
    }
}
