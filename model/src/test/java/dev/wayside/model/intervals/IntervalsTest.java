package dev.wayside.model.intervals;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.forecast.Forecast;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.LabelStyle;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.Viewport;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The intervals of any view against JTS boxes at sampled times. */
class IntervalsTest {
    /** Pixels. Boxes that are closer than this to touching prove nothing. */
    private static final double TOLERANCE = 0.01;

    @Test
    void agreesWithJtsOnRandomPathsAndViews() {
        int conflictsSeen = 0;
        for (int seed = 0; seed < 240; seed++) {
            Random random = new Random(31L * seed * seed);
            Viewport viewport = seed >= 80
                    ? RandomScenes.navigationView(random)
                    : new Viewport(320, 240, 15 + 2 * random.nextDouble(), seed % 3 * 50, seed % 5 == 0, seed % 4 * 2);
            Pose origin = new Pose(
                    seed % 2 == 0 ? Mercator.WORLD_WIDTH / 2 - 30 : 9e5,
                    1.5e7 * random.nextDouble(),
                    6 * random.nextDouble());
            List<Arc> path = RandomScenes.zooming(RandomScenes.randomPath(random, origin), viewport, random);
            LabelIndex labels = RandomScenes.labelsAlong(path, random);
            Intervals intervals = Intervals.along(path, labels, viewport);
            assertJoined(intervals);
            for (Arc arc : path) {
                for (int sample = 0; sample < 8; sample++) {
                    long time = sample == 0
                            ? arc.start()
                            : arc.start() + (long) (random.nextDouble() * (double) (arc.end() - arc.start()));
                    conflictsSeen += compare(intervals, labels, viewport, arc, time, seed);
                }
            }
        }
        assertThat(conflictsSeen).isGreaterThan(10_000);
    }

    /** The committer relies on this: a conflict that one slice saw going on must not begin anew in the next. */
    @Test
    void anySliceAskedInAnyOrderHasTheConflictsOfTheWholePath() {
        int compared = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Viewport viewport = seed % 3 == 0
                    ? RandomScenes.navigationView(random)
                    : new Viewport(320, 240, 16, 0, seed % 7 == 0, seed % 4);
            List<Arc> path =
                    RandomScenes.zooming(RandomScenes.randomPath(random, new Pose(9e5, 6e6, 1)), viewport, random);
            LabelIndex labels = RandomScenes.labelsAlong(path, random);
            Arc first = path.get(1 + random.nextInt(path.size() - 1));
            long from = seed % 2 == 0 ? first.start() : first.start() + random.nextInt(1_000_000);
            Facts facts = new Facts(RandomScenes.START);
            path.forEach(arc -> facts.append(arc, new PresenceFinder(labels, viewport)));
            facts.forgetBefore(from);
            Intervals slice = Window.toTheEnd(facts, viewport, from).on(labels).facts();
            List<Integer> order = new ArrayList<>(
                    IntStream.range(0, slice.presences().size()).boxed().toList());
            Collections.shuffle(order, random);

            order.forEach(slice::findConflictsOf);

            Set<List<Object>> expected = conflictsSince(from, Intervals.along(path, labels, viewport));
            assertThat(conflictsSince(from, slice)).as("seed %d", seed).isEqualTo(expected);
            compared += expected.size();
        }
        assertThat(compared).isGreaterThan(5000);
    }

    private static Set<List<Object>> conflictsSince(long from, Intervals intervals) {
        return intervals
                .conflicts()
                .filter(c -> c.end() >= from)
                .map(c -> List.<Object>of(pairOf(intervals, c), Math.max(from - 1, c.start()), c.end()))
                .collect(Collectors.toSet());
    }

    @Test
    void labelsThatOnlyTouchAreNotInConflict() {
        double pixel = Viewport.DEFAULT.metresPerPixel();
        LabelIndex labels = LabelIndex.of(List.of(
                Label.of("a", "", Mercator.lon(1000), Mercator.lat(1000), 50, 16, 1),
                Label.of("b", "", Mercator.lon(1000 + 50 * pixel), Mercator.lat(1000), 50, 16, 1),
                Label.of("edge", "", Mercator.lon(1000 + 320 * pixel), Mercator.lat(1000), 50, 16, 1)));
        Intervals intervals = Intervals.along(
                List.of(new Arc(0, 1_000_000, new Pose(1000, 990, 0), 0, 20)), labels, Viewport.DEFAULT);
        assertThat(intervals.presences().size()).isEqualTo(2);
        assertThat(intervals.conflicts()).isEmpty();
    }

    @Test
    void labelsCanMeetExactlyIfAFullTurnMakesThem() {
        Viewport wide = new Viewport(8000, 8000, 16, 0, false, 3);
        List<Arc> pivot = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            pivot.add(new Arc(i * Micros.DAY, (i + 1) * Micros.DAY, new Pose(0, 0, i * Math.PI / 2), Math.PI / 2, 0));
        }
        LabelIndex labels = RandomScenes.labelsAlong(pivot, new Random(3));
        Intervals turned = Intervals.along(pivot, labels, wide);
        Facts facts = new Facts(0);
        facts.append(new Arc(0, 1, new Pose(0, 0, 0), 0, 0), new PresenceFinder(labels, wide));
        Intervals held = Window.over(facts, wide, 0, 1, Forecast.NONE, Window.Sequel.ANY_BEARING)
                .on(labels)
                .facts()
                .withAllConflicts();
        assertThat(pairsOf(held)).isNotEmpty().isEqualTo(pairsOf(turned));
    }

    private static Set<Set<Integer>> pairsOf(Intervals intervals) {
        return intervals.conflicts().map(c -> pairOf(intervals, c)).collect(Collectors.toSet());
    }

    private static Set<Integer> pairOf(Intervals intervals, Conflict conflict) {
        return Set.of(
                intervals.presences().label(conflict.one()),
                intervals.presences().label(conflict.other()));
    }

    private static void assertJoined(Intervals intervals) {
        Map<Object, Long> lastEnd = new HashMap<>();
        for (int p = 0; p < intervals.presences().size(); p++) {
            assertThat(intervals.presences().start(p))
                    .isGreaterThan(lastEnd.getOrDefault(intervals.presences().label(p), 0L))
                    .isLessThan(intervals.presences().end(p));
            lastEnd.put(intervals.presences().label(p), intervals.presences().end(p));
        }
        for (Conflict c : intervals.conflicts().toList()) {
            assertThat(c.start()).isNotEqualTo(lastEnd.put(pairOf(intervals, c), c.end()));
        }
    }

    private static int compare(
            Intervals intervals, LabelIndex labels, Viewport viewport, Arc arc, long time, int seed) {
        Set<Integer> present = IntStream.range(0, intervals.presences().size())
                .filter(p -> intervals.presences().start(p) <= time
                        && time < intervals.presences().end(p))
                .mapToObj(intervals.presences()::label)
                .collect(Collectors.toSet());
        Set<Set<Integer>> conflicts = intervals
                .conflicts()
                .filter(c -> c.start() <= time && time < c.end())
                .map(c -> pairOf(intervals, c))
                .collect(Collectors.toSet());
        Envelope screen = new Envelope(
                -viewport.width() / 2.0, viewport.width() / 2.0, -viewport.height() / 2.0, viewport.height() / 2.0);
        double zoom = arc.zoomAt(time, viewport);
        Placed[] placed = IntStream.range(0, labels.size())
                .mapToObj(i -> place(labels, i, viewport, arc.poseAt(time), zoom))
                .toArray(Placed[]::new);
        Envelope[] boxes = Stream.of(placed).map(Placed::box).toArray(Envelope[]::new);
        List<String> wrong = new ArrayList<>();
        for (int i = 0; i < boxes.length; i++) {
            if (isPresent(
                            placed[i],
                            screen,
                            viewport,
                            zoom - labels.style(i).minZoom(),
                            present.contains(i) ? TOLERANCE : -TOLERANCE)
                    != present.contains(i)) {
                wrong.add("presence of " + i);
            }
            for (int j = 0; j < i; j++) {
                if (present.contains(i)
                        && present.contains(j)
                        && contradicts(conflicts.contains(Set.of(i, j)), boxes[i], boxes[j], viewport.padding())) {
                    wrong.add("conflict of " + i + " and " + j);
                }
            }
        }
        assertThat(wrong).as("seed %d at %d", seed, time).isEmpty();
        assertThat(conflicts).allMatch(present::containsAll);
        return conflicts.size();
    }

    private static boolean contradicts(boolean overlapping, Envelope one, Envelope other, double padding) {
        Envelope grown = one.copy();
        grown.expandBy(padding + (overlapping ? TOLERANCE : -TOLERANCE));
        return grown.intersects(other) != overlapping;
    }

    private record Placed(Envelope box, double ratio) {}

    /** With the benefit of the doubt if that is above 0, and strictly if it is below. */
    private static boolean isPresent(Placed label, Envelope screen, Viewport viewport, double spareZoom, double doubt) {
        Envelope grown = label.box.copy();
        grown.expandBy(doubt);
        Envelope shrunk = label.box.copy();
        shrunk.expandBy(-doubt);
        double slack = doubt / 100;
        return grown.intersects(screen)
                && label.ratio > 0.25 - slack
                && label.ratio < 4 + slack
                && spareZoom - Math.log(Math.max(1, label.ratio)) / Math.log(2) >= -slack
                && viewport.keepOut().stream()
                        .noneMatch(area -> shrunk.intersects(new Envelope(
                                screen.getMinX() + area.x(),
                                screen.getMinX() + area.x() + area.width(),
                                screen.getMaxY() - area.y() - area.height(),
                                screen.getMaxY() - area.y())));
    }

    private static Placed place(LabelIndex labels, int i, Viewport viewport, Pose pose, double zoom) {
        Coordinate flat = new Coordinate(
                Math.IEEEremainder(labels.x(i) - pose.x(), Mercator.WORLD_WIDTH), labels.y(i) - pose.y());
        double scale = 512 * Math.pow(2, zoom) / Mercator.WORLD_WIDTH;
        AffineTransformation.rotationInstance(viewport.northUp() ? 0 : pose.bearing())
                .scale(scale, scale)
                .transform(flat, flat);
        double pitch = Math.toRadians(viewport.pitch());
        double ratio = 1 + flat.y * Math.sin(pitch) / (1.5 * viewport.height());
        LabelStyle style = labels.style(i);
        double left = flat.x / ratio + style.dx();
        double bottom = flat.y * Math.cos(pitch) / ratio + style.dy() - viewport.cameraOffset();
        return new Placed(new Envelope(left, left + style.width(), bottom, bottom + style.height()), ratio);
    }
}
