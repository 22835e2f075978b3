package dev.wayside.model.intervals;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.Viewport;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search for tilted and zooming views, against the closed form and against trying every microsecond. */
class SubdivisionTest {
    /** Labels by number, and an interval. A presence has its label twice. */
    private record Span(int one, int other, long start, long end) {}

    private static List<Span> spansOf(Intervals intervals) {
        Presences all = intervals.presences();
        return Stream.concat(
                        IntStream.range(0, all.size())
                                .mapToObj(p -> new Span(all.label(p), all.label(p), all.start(p), all.end(p))),
                        intervals
                                .conflicts()
                                .map(c -> new Span(
                                        Math.min(all.label(c.one()), all.label(c.other())),
                                        Math.max(all.label(c.one()), all.label(c.other())),
                                        c.start(),
                                        c.end())))
                .sorted(Comparator.comparingInt(Span::one)
                        .thenComparingInt(Span::other)
                        .thenComparingLong(Span::start))
                .toList();
    }

    @Test
    void atPitchZeroItAgreesWithTheClosedFormToAMicrosecond() {
        int compared = 0;
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            Viewport flat = new Viewport(320, 240, 16, seed % 3 * 50, seed % 5 == 0, seed % 4);
            List<Arc> path = RandomScenes.randomPath(random, new Pose(9e5, 6e6, 1));
            LabelIndex labels = RandomScenes.labelsAlong(path, random);
            List<Span> closed = spansOf(Intervals.along(path, labels, flat));

            // A view that may zoom is searched, even if it never does.
            List<Span> searched = spansOf(Intervals.along(
                    path, labels, flat.toBuilder().autoZoom(15.0).build()));

            assertThat(searched).as("seed %d", seed).hasSameSizeAs(closed);
            for (int i = 0; i < closed.size(); i++) {
                Span a = closed.get(i);
                Span b = searched.get(i);
                assertThat(a.one == b.one
                                && a.other == b.other
                                && Math.abs(a.start - b.start) <= 1
                                && Math.abs(a.end - b.end) <= 1)
                        .as("seed %d: %s and %s", seed, a, b)
                        .isTrue();
            }
            compared += closed.size();
        }
        assertThat(compared).isGreaterThan(10_000);
    }

    /** An arc of one microsecond needs no bound, so a path of those is the plain algorithm. */
    @Test
    void itGivesWhatTryingEveryMicrosecondGives() {
        int compared = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(31L * seed * seed);
            Viewport viewport = RandomScenes.navigationView(random);
            Arc slow = RandomScenes.zooming(
                            List.of(new Arc(
                                    0,
                                    400,
                                    new Pose(9e5, 6e6, 1),
                                    4 * random.nextDouble() - 2,
                                    600 * random.nextDouble() - 100)),
                            viewport,
                            random)
                    .get(0);
            LabelIndex labels = RandomScenes.labelsAlong(List.of(slow, slow.standingUntil(401)), random);
            List<Arc> steps = LongStream.range(0, 400)
                    .mapToObj(t -> new Arc(
                            t,
                            t + 1,
                            slow.poseAt(t),
                            slow.turn() / 400,
                            slow.length() / 400,
                            slow.zoomAt(t, viewport),
                            slow.zoomChange() / 400))
                    .toList();
            List<Span> searched = spansOf(Intervals.along(List.of(slow), labels, viewport));

            assertThat(searched).as("seed %d", seed).isEqualTo(spansOf(Intervals.along(steps, labels, viewport)));
            compared += searched.size();
        }
        assertThat(compared).isGreaterThan(5000);
    }

    /**
     * A label that dips to the top edge and rises again as the map turns. It overlaps by a thousandth of a pixel, or
     * misses by that.
     */
    @ParameterizedTest
    @CsvSource({"45,0.001,1", "45,-0.001,0", "60,0.001,1", "60,-0.001,0"})
    void aGrazeOfTheScreensEdgeIsFound(double pitch, double depth, int presences) {
        Viewport viewport = Viewport.builder().pitch(pitch).build();
        Arc pivot = new Arc(0, 2 * Micros.SECOND, new Pose(0, 0, -0.3), 0.7, 0);
        // Its anchor is lowest when straight behind the camera, and its box is held far above that.
        double behind = 200;
        double lowest = viewport.perspective().screenY(-behind);
        Label label = Label.builder("a", "", 0, Mercator.lat(-behind * viewport.metresPerPixel()), 40, 16)
                .dy(240 - lowest - depth)
                .build();

        Presences found = Intervals.along(List.of(pivot), LabelIndex.of(List.of(label)), viewport)
                .presences();

        assertThat(found.size()).isEqualTo(presences);
        assertThat(IntStream.range(0, presences))
                .allMatch(p ->
                        found.start(p) < 857_143 && found.end(p) > 857_143 && found.end(p) - found.start(p) < 50_000);
    }

    @ParameterizedTest
    @CsvSource({"0.001,1", "-0.001,0"})
    void aGrazeOfTwoLabelsIsFound(double depth, int conflicts) {
        Viewport viewport = Viewport.builder().pitch(60).build();
        Arc pivot = new Arc(0, 2 * Micros.SECOND, new Pose(0, 0, -0.3), 0.7, 0);
        // One sits on the camera. The other is furthest below it when straight behind, and its box is held up to just
        // reach the first.
        double lowest = viewport.perspective().screenY(-100);
        LabelIndex labels = LabelIndex.of(List.of(
                Label.builder("a", "", 0, 0, 200, 16).dx(-100).build(),
                Label.builder("b", "", 0, Mercator.lat(-100 * viewport.metresPerPixel()), 40, 16)
                        .dy(16 - lowest - depth)
                        .build()));

        assertThat(Intervals.along(List.of(pivot), labels, viewport).conflicts())
                .hasSize(conflicts)
                .allMatch(c -> c.end() - c.start() < 100_000);
    }

    /** AM1's promise rests on this. */
    @Test
    void everyPairThatMeetsAnywhereIsAConflictAtAnyBearing() {
        int met = 0;
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(31L * seed * seed);
            Viewport viewport = RandomScenes.navigationView(random);
            List<Arc> path =
                    RandomScenes.zooming(RandomScenes.randomPath(random, new Pose(9e5, 6e6, 1)), viewport, random);
            LabelIndex labels = RandomScenes.labelsAlong(path, random);
            Presences everyLabel = new Presences(0);
            IntStream.range(0, labels.size()).forEach(label -> everyLabel.add(label, 0, 1));
            Intervals possible = new Intervals(
                            everyLabel,
                            List.of(new AnyBearingScene(0, 1, viewport, labels::box)),
                            Repeats.NONE,
                            p -> true,
                            Integer.MAX_VALUE)
                    .withAllConflicts();
            Set<List<Integer>> pairs =
                    possible.conflicts().map(c -> List.of(c.one(), c.other())).collect(Collectors.toSet());

            List<Span> conflicts = spansOf(Intervals.along(path, labels, viewport)).stream()
                    .filter(span -> span.one != span.other)
                    .toList();

            assertThat(conflicts).as("seed %d", seed).allMatch(span -> pairs.contains(List.of(span.one, span.other)));
            met += conflicts.size();
        }
        assertThat(met).isGreaterThan(10_000);
    }
}
