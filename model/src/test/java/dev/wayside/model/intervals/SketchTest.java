package dev.wayside.model.intervals;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.forecast.Forecast;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.PathBuilder;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.TripLabels;
import dev.wayside.model.geometry.Viewport;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is sketched, against the exact intervals. A sketch may err, so the tests bound how often. */
class SketchTest {
    private static final int SEEDS = 60;

    /** A second of town driving as the slice, and a few more as the forecast. */
    private record Drive(Window window, LabelIndex labels) {
        static Drive of(int seed) {
            return of(seed, 0.2);
        }

        /** @param turn radians a second, as a standard deviation */
        static Drive of(int seed, double turn) {
            Random random = new Random(31L * seed * seed);
            Viewport viewport = seed % 2 == 0
                    ? Viewport.builder()
                            .padding(seed % 5)
                            .northUp(seed % 6 == 0)
                            .build()
                    : RandomScenes.navigationView(random);
            PathBuilder path = new PathBuilder(new ArrayList<>(), 0, new Pose(9e5, 6e6, random.nextDouble()));
            for (int i = 0; i < 6; i++) {
                path.add(1, turn == 0 ? 0 : random.nextGaussian() * turn, 30 * random.nextDouble());
            }
            List<Arc> arcs = RandomScenes.zooming(path.arcs(), viewport, random);
            LabelIndex labels = RandomScenes.labelsAlong(arcs, random);
            Facts facts = Facts.along(arcs.subList(0, 2), TripLabels.of(labels), viewport);
            return new Drive(
                    Window.over(
                            facts,
                            viewport,
                            Micros.SECOND,
                            2 * Micros.SECOND,
                            new Forecast(arcs.subList(2, 6), true),
                            Window.Sequel.FORECAST),
                    labels);
        }
    }

    @Test
    void prospectsAgreeWithTheOutlook() {
        double[] time = new double[2];
        int[] ends = new int[2];
        for (int seed = 0; seed < SEEDS; seed++) {
            Drive drive = Drive.of(seed);
            Intervals exact = drive.window.on(drive.labels).outlook(1).withAllConflicts();
            Prospects sketched = drive.window.on(drive.labels).prospects(1);
            int known = drive.window.presences().size();

            for (int p = 0; p < known; p++) {
                ends[
                        Math.abs(sketched.end(p)
                                                + Micros.SECOND
                                                - (double) exact.presences().end(p))
                                        < 0.5 * Micros.SECOND
                                ? 0
                                : 1]++;
                double[] exactly = new double[known];
                for (int e = exact.firstEdge(p); e != Intervals.NO_EDGE; e = exact.nextEdge(e)) {
                    if (exact.rival(e) < known) {
                        exactly[exact.rival(e)] += (double) Math.max(
                                0, exact.conflictEnd(e) - Math.max(drive.window.until(), exact.conflictStart(e)));
                    }
                }
                time[0] += DoubleStream.of(exactly).sum();
                for (int other = 0; other < known; other++) {
                    sketched.findMeetings(p, other, (rival, start, end) -> exactly[rival] -= end - start);
                }
                time[1] += DoubleStream.of(exactly).map(Math::abs).sum();
            }
        }
        assertThat(ends[0]).as("ends within half a second").isGreaterThan(Math.max(1000, 10 * ends[1]));
        assertThat(time[1]).as("the error in the time of overlap").isLessThan(time[0] / 10);
    }

    @Test
    void whatIsTakenForCoveredLiesUnderAShownLabelThroughout() {
        int[] dropped = new int[2];
        for (int seed = 0; seed < SEEDS; seed++) {
            Drive drive = Drive.of(seed);
            Window window = drive.window;
            Presences all = window.presences();
            Intervals exact = window.on(drive.labels).facts().withAllConflicts();
            BitSet shown = someThatFit(window, exact);
            Presences kept = window.amongContenders(TripLabels.of(drive.labels), shown, new BitSet(), true)
                    .presences();
            for (int p = 0, next = 0; p < all.size(); p++) {
                if (next < kept.size() && kept.label(next) == all.label(p) && kept.start(next) == all.start(p)) {
                    next++;
                } else {
                    assertThat(shown.get(p)).isFalse();
                    dropped[
                            all.end(p) < window.from()
                                            || meetsAny(
                                                    exact,
                                                    p,
                                                    shown,
                                                    window.from(),
                                                    Math.min(all.end(p), window.until()))
                                    ? 0
                                    : 1]++;
                }
            }
        }
        assertThat(dropped[0]).isGreaterThan(Math.max(200, 50 * dropped[1]));
    }

    /** The promises rest on this, so it may not err at all. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void narrowingASlidingMapLosesNoConflictAmongTheContenders(boolean withReturns) {
        int conflicts = 0;
        int skipped = 0;
        for (int seed = 0; seed < 40 * SEEDS; seed += 2) {
            Drive drive = Drive.of(seed, seed % 6 == 0 ? 0.2 : 0);
            BitSet shown = someThatFit(
                    drive.window, drive.window.on(drive.labels).facts().withAllConflicts());
            Window narrowed =
                    drive.window.amongContenders(TripLabels.of(drive.labels), shown, new BitSet(), withReturns);
            Window plain = narrowed.with(narrowed.facts, new BitSet(), narrowed.facts);

            var expected = plain.on(drive.labels)
                    .facts()
                    .withAllConflicts()
                    .conflicts()
                    .toList();
            assertThat(narrowed.on(drive.labels).facts().withAllConflicts().conflicts())
                    .containsExactlyInAnyOrderElementsOf(expected);
            conflicts += expected.size();
            skipped += narrowed.conflictFree.cardinality();
        }
        assertThat(Math.min(conflicts, skipped)).isGreaterThan(50);
    }

    /** Nothing is decided in such a slice, so this may not err either. */
    @Test
    void noIntervalBeginsOrEndsInAnUneventfulSlice() {
        int conflicts = 0;
        for (int seed = 0; seed < 40 * SEEDS; seed++) {
            Drive drive = Drive.of(seed, seed % 3 == 0 ? 0.02 : 0);
            Window window = drive.window;
            if (!window.isUneventful()) {
                continue;
            }
            Intervals exact = window.on(drive.labels).facts().withAllConflicts();
            for (int p = 0; p < exact.presences().size(); p++) {
                assertThat(exact.presences().start(p)).isLessThan(window.from());
                assertThat(exact.presences().end(p)).isGreaterThanOrEqualTo(window.until());
                for (int e = exact.firstEdge(p); e != Intervals.NO_EDGE; e = exact.nextEdge(e)) {
                    assertThat(exact.conflictStart(e)).isLessThan(window.from());
                    assertThat(exact.conflictEnd(e)).isGreaterThanOrEqualTo(window.until());
                    conflicts++;
                }
            }
        }
        assertThat(conflicts).isGreaterThan(1000);
    }

    private static BitSet someThatFit(Window window, Intervals exact) {
        Presences all = window.presences();
        BitSet shown = new BitSet();
        for (int p = 0; p < all.size(); p += 3) {
            shown.set(
                    p,
                    all.start(p) < window.from()
                            && all.end(p) >= window.from()
                            && !meetsAny(exact, p, shown, window.from() - 1, window.from()));
        }
        return shown;
    }

    /** For all of this time. */
    private static boolean meetsAny(Intervals intervals, int p, BitSet others, long from, long until) {
        for (int e = intervals.firstEdge(p); e != Intervals.NO_EDGE; e = intervals.nextEdge(e)) {
            if (others.get(intervals.rival(e))
                    && intervals.conflictStart(e) <= from
                    && until <= intervals.conflictEnd(e)) {
                return true;
            }
        }
        return false;
    }
}
