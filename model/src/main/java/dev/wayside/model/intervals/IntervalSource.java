package dev.wayside.model.intervals;

import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.LabelBox;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.TripLabels;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Window} on a map. Each call gives fresh {@link Intervals}. They begin a microsecond before the slice, which
 * tells what goes on from what begins with it.
 */
public final class IntervalSource {
    /** Conflicts further past the slice than this change no choice in it, and would make a long delay costly. */
    private static final long FARTHEST_FACTS = 90 * Micros.SECOND;

    private final Window window;
    private final Facts facts;
    private final TripLabels labels;

    IntervalSource(Window window, TripLabels labels) {
        this.window = window;
        this.labels = labels;
        facts = window.facts;
    }

    /**
     * What committing the slice takes. That is its own conflicts; or with {@link Window.Sequel#ANY_BEARING} those of
     * all the final camera, and of one more microsecond at every bearing.
     */
    public Intervals facts() {
        return facts(p -> !window.conflictFree.get(p), Intervals.MAX_CONFLICTS_IN_VIEW);
    }

    /**
     * As {@link #facts()}, among presences that start clear of each other. So few of those can meet that no limit
     * applies.
     */
    public Intervals factsAmong(IntPredicate shown) {
        return facts(shown, Integer.MAX_VALUE);
    }

    private Intervals facts(IntPredicate among, int limit) {
        if (window.sequel != Window.Sequel.ANY_BEARING) {
            return intervals(facts.presences, window.until(), List.of(), among, limit);
        }
        Presences presences = facts.presences.copy();
        Arc moment = hold(presences, lastFact(), 1);
        return intervals(presences, facts.end(), List.of(moment), among, limit);
    }

    /**
     * The facts extended by the forecast. Their presences keep their numbers, and new ones come after them.
     *
     * @param hold microseconds for which the forecast's last picture stays, so that no show that it cuts off seems
     *     short
     */
    public Intervals outlook(long hold) {
        return outlook(null, p -> true, hold);
    }

    /** As {@link #outlook(long)}, for these presences and their labels' returns alone. */
    public Intervals outlookAmong(BitSet among, long hold) {
        int known = facts.presences.size();
        return outlook(facts.presences.openLabels(among), p -> p >= known || among.get(p), hold);
    }

    private Intervals outlook(int @Nullable [] only, IntPredicate among, long hold) {
        Presences presences = facts.presences.copy();
        long horizon = window.until() + FARTHEST_FACTS;
        List<Arc> ahead = new ArrayList<>();
        if (window.sequel != Window.Sequel.NONE && facts.end() <= horizon) {
            PresenceFinder finder = new PresenceFinder(labels.map(), window.viewport);
            try {
                for (Arc arc : window.forecast.arcs()) {
                    finder.append(arc, only, labels.pins(), presences);
                    ahead.add(arc);
                }
            } catch (OverloadException e) {
                // A forecast that runs into too many labels just ends there: the vehicle may never go that way.
            }
            ahead.add(hold(presences, ahead.isEmpty() ? lastFact() : ahead.get(ahead.size() - 1), Math.max(1, hold)));
        }
        return intervals(presences, horizon, ahead, among, Intervals.MAX_CONFLICTS_IN_VIEW);
    }

    private static Arc hold(Presences presences, Arc last, long time) {
        Arc still = last.standingUntil(last.end() + time);
        presences.holdUntil(still.end());
        return still;
    }

    /** Over the final arcs that begin before {@code until}, and then those ahead. */
    private Intervals intervals(Presences presences, long until, List<Arc> ahead, IntPredicate among, int limit) {
        IntFunction<LabelBox> boxes = facts.boxesOf(presences, labels);
        List<Scene> scenes = new ArrayList<>();
        ListedConflicts listed = facts.listed;
        if (listed != null) {
            scenes.add(listed.toScene());
        }
        List<Arc> path = facts.arcsBeginning(listed == null ? Long.MIN_VALUE : listed.end(), until);
        boolean anyBearing = window.sequel == Window.Sequel.ANY_BEARING && !ahead.isEmpty();
        if (!anyBearing) {
            path.addAll(ahead);
        }
        scenes.addAll(
                window.viewport.isRigid()
                        ? ArcsScene.along(path, window.from() - 1, window.viewport, boxes)
                        : PerspectiveScene.along(path, window.from() - 1, window.viewport, presences, boxes));
        if (anyBearing) {
            scenes.add(new AnyBearingScene(facts.end(), presences.end(), window.viewport, boxes));
        }
        return new Intervals(presences, scenes, Repeats.among(presences.size(), boxes, window.viewport), among, limit);
    }

    private Arc lastFact() {
        return facts.arcs.get(facts.arcs.size() - 1);
    }

    /** The same time as the outlook, sketched. Bystanders of a narrowed window come after its presences. */
    public Prospects prospects(long hold) {
        List<Arc> path = facts.arcsBeginning(Long.MIN_VALUE, Long.MAX_VALUE);
        path.addAll(window.forecast.arcs());
        Presences presences = window.withBystanders.presences;
        return new Prospects(
                presences,
                window.withBystanders.boxesOf(presences, labels),
                p -> labels.minZoom(presences.label(p)),
                window.viewport,
                new Sketch(path, window.until(), window.until() + FARTHEST_FACTS, window.viewport),
                window.from(),
                window.sequel == Window.Sequel.NONE ? 0 : hold);
    }
}
