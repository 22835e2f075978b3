package dev.wayside.model.intervals;

import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.ArcSweep;
import dev.wayside.model.geometry.IntList;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelBox;
import dev.wayside.model.geometry.Perspective;
import dev.wayside.model.geometry.Viewport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The conflicts during a piece of one arc, in a view that is tilted or zooms. There labels drift together and apart as
 * they move, so each gets the box that it sweeps on the screen, and only pairs whose swept boxes meet are searched.
 */
final class PerspectiveScene extends IndexedScene<PerspectiveScene.Index> {
    /** Of the screen's height. A piece in which labels move further makes their swept boxes meet too many others. */
    private static final double LONGEST_MOVE = 0.5;

    private static final int MOST_PIECES = 4096;

    private static final int LEFT = 0;
    private static final int RIGHT = 1;
    private static final int BOTTOM = 2;
    private static final int TOP = 3;
    private static final int SIDES = 4;

    private final ArcSweep sweep;

    private final double padding;
    private final Presences presences;
    private final IntFunction<LabelBox> boxes;

    private PerspectiveScene(
            ArcSweep sweep, long start, long end, double padding, Presences presences, IntFunction<LabelBox> boxes) {
        super(start, end);
        this.sweep = sweep;
        this.padding = padding;
        this.presences = presences;
        this.boxes = boxes;
    }

    /** Cuts the path into scenes, from {@code from} on. */
    static List<PerspectiveScene> along(
            List<Arc> path, long from, Viewport viewport, Presences presences, IntFunction<LabelBox> boxes) {
        List<PerspectiveScene> scenes = new ArrayList<>();
        Perspective perspective = viewport.perspective();
        for (Arc arc : path) {
            ArcSweep sweep = new ArcSweep(arc, viewport, perspective);
            long start = Math.max(from, arc.start());
            long micros = arc.end() - start;
            double move = sweep.travelWithin(viewport.height()) * (double) micros / (double) (arc.end() - arc.start());
            long pieces = Math.min(micros, (long) Math.min(MOST_PIECES, 1 + move / (LONGEST_MOVE * viewport.height())));
            for (long i = 0; i < pieces; i++) {
                scenes.add(new PerspectiveScene(
                        sweep,
                        start + micros * i / pieces,
                        start + micros * (i + 1) / pieces,
                        viewport.padding(),
                        presences,
                        boxes));
            }
        }
        return scenes;
    }

    @Override
    Index index(IntList members) {
        return new Index(members.toArray());
    }

    @Override
    void findConflictsIn(Index index, int presence, Listener listener) {
        index.findConflictsOf(presence, listener);
    }

    @Override
    public void findConflictsBetween(int presence, int rival, double distance, Listener listener) {
        search(
                index().sweptBoxOf(presence),
                index().sweptBoxOf(rival),
                distance,
                (from, until) -> listener.conflict(rival, from, until));
    }

    private void search(SweptBox one, SweptBox other, double distance, Subdivision.Spans found) {
        long first = Math.max(one.first(), other.first());
        long last = Math.min(one.last(), other.last());
        if (first <= last) {
            OverlapSearch search = new OverlapSearch(sweep, one, other, distance);
            search.search(
                    first,
                    one.first() == other.first()
                            ? new OverlapSearch.At(one.atFirst(), other.atFirst())
                            : search.sampleAt(first),
                    last,
                    one.last() == other.last()
                            ? new OverlapSearch.At(one.atLast(), other.atLast())
                            : search.sampleAt(last),
                    found);
        }
    }

    /** The members' swept boxes, in rows by their lower sides. */
    final class Index {
        private final int[] numbers;
        private final SweptBox[] swept;
        private final double[] sides;
        private final Rows rows;
        private final double tallest;

        Index(int[] numbers) {
            this.numbers = numbers;
            swept = new SweptBox[numbers.length];
            sides = new double[SIDES * numbers.length];
            ArcSweep.Moment first = sweep.at(start());
            ArcSweep.Moment last = sweep.at(end() - 1);
            double[] bottoms = new double[numbers.length];
            double height = 0;
            for (int i = 0; i < numbers.length; i++) {
                int p = numbers[i];
                add(
                        i,
                        boxes.apply(p),
                        presences.start(p) <= start() ? first : sweep.at(presences.start(p)),
                        presences.end(p) >= end() ? last : sweep.at(presences.end(p) - 1));
                bottoms[i] = sides[SIDES * i + BOTTOM];
                height = Math.max(height, sides[SIDES * i + TOP] - bottoms[i]);
            }
            tallest = height;
            rows = new Rows(bottoms, RowIndex.LEAST_ROW_HEIGHT);
        }

        private void add(int i, LabelBox box, ArcSweep.Moment first, ArcSweep.Moment last) {
            ArcSweep.Point point = sweep.pointOf(box);
            ArcSweep.Sample one = sweep.sample(point, first);
            ArcSweep.Sample other = sweep.sample(point, last);
            swept[i] = new SweptBox(box, point, first.time(), one, last.time(), other);
            // A present label is on the screen, which bounds it where the slack does not.
            double slack = Math.min(4.0 * Label.MAX_PIXELS, sweep.slack(point, one, other, last.time() - first.time()))
                    + padding / 2;
            sides[SIDES * i + LEFT] = Math.min(one.x(), other.x()) + box.right() - box.halfWidth() - slack;
            sides[SIDES * i + RIGHT] = Math.max(one.x(), other.x()) + box.right() + box.halfWidth() + slack;
            sides[SIDES * i + BOTTOM] = Math.min(one.y(), other.y()) + box.up() - box.halfHeight() - slack;
            sides[SIDES * i + TOP] = Math.max(one.y(), other.y()) + box.up() + box.halfHeight() + slack;
        }

        SweptBox sweptBoxOf(int presence) {
            return swept[Arrays.binarySearch(numbers, presence)];
        }

        @SuppressWarnings("ShortCircuitBoolean")
        void findConflictsOf(int presence, Listener listener) {
            int own = Arrays.binarySearch(numbers, presence);
            double left = sides[SIDES * own + LEFT];
            double right = sides[SIDES * own + RIGHT];
            double bottom = sides[SIDES * own + BOTTOM];
            double top = sides[SIDES * own + TOP];
            for (int slot = rows.firstSlotFrom(bottom - tallest), last = rows.firstSlotAbove(top);
                    slot < last;
                    slot++) {
                int i = rows.itemIn(slot);
                int at = SIDES * i;
                int rival = numbers[i];
                if (((sides[at + LEFT] < right)
                                & (sides[at + RIGHT] > left)
                                & (sides[at + BOTTOM] < top)
                                & (sides[at + TOP] > bottom))
                        && listener.wants(rival)) {
                    search(swept[own], swept[i], padding, (from, until) -> listener.conflict(rival, from, until));
                }
            }
        }
    }
}
