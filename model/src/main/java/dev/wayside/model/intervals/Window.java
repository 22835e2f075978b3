package dev.wayside.model.intervals;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.forecast.Forecast;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.LabelBox;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.Viewport;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A slice of time to commit, with the facts and the forecast that lie ahead of it. It owns all geometry, and gives out
 * only {@link Intervals}. They begin a microsecond before the slice, which tells what goes on from what begins with it.
 * Immutable.
 */
public final class Window {
    /** Past this much known camera, the guess behind it hardly matters. */
    private static final long ENOUGH_FACTS = 5 * Micros.SECOND;

    /** What is assumed of the time after the facts. */
    public enum Sequel {
        /** The trip ends. */
        NONE,
        /** The camera follows the forecast. */
        FORECAST,
        /** It goes where the forecast does, but may face any way. AM1 needs this, having no way out of a collision. */
        ANY_BEARING
    }

    private final Facts facts;
    private final Viewport viewport;
    private final long from;
    private final long until;
    private final Forecast forecast;
    private final Sequel sequel;

    private Window(Facts facts, Viewport viewport, long from, long until, Forecast forecast, Sequel sequel) {
        this.facts = facts;
        this.viewport = viewport;
        this.from = from;
        this.until = until;
        this.forecast = forecast;
        this.sequel = sequel;
    }

    /** The slice is [from, until). The facts may change afterwards. */
    public static Window over(Facts facts, Viewport viewport, long from, long until, Forecast forecast, Sequel sequel) {
        return new Window(facts.copy(), viewport, from, until, forecast, sequel);
    }

    /** The last slice of a trip. */
    public static Window toTheEnd(Facts facts, Viewport viewport, long from) {
        return over(facts, viewport, from, facts.end(), Forecast.NONE, Sequel.NONE);
    }

    public long from() {
        return from;
    }

    public long until() {
        return until;
    }

    /** The camera is final up to this time, and the forecast begins there. */
    public long factUntil() {
        return facts.end();
    }

    /** The camera that begins within the slice. */
    public List<Arc> arcs() {
        return facts.arcsBeginning(from, until);
    }

    /** Whether the coming seconds are known or follow a route, and are not merely guessed. */
    public boolean isInformed() {
        return sequel == Sequel.NONE || forecast.onRoute() || factUntil() - until >= ENOUGH_FACTS;
    }

    /** Those of the final camera. With {@link Sequel#ANY_BEARING} they last a microsecond longer, at every bearing. */
    public Intervals facts(LabelIndex labels) {
        return facts(labels, p -> true, Intervals.MAX_CONFLICTS_IN_VIEW);
    }

    /** As {@link #facts}, among presences that start clear of each other. So few of those can meet that no limit applies. */
    public Intervals factsAmong(IntPredicate shown, LabelIndex labels) {
        return facts(labels, shown, Integer.MAX_VALUE);
    }

    private Intervals facts(LabelIndex labels, IntPredicate among, int limit) {
        Presences presences = facts.presences;
        if (sequel == Sequel.ANY_BEARING) {
            presences = presences.copy();
            presences.holdUntil(factUntil() + 1);
        }
        return new Intervals(presences, scenes(presences, List.of(), labels), among, limit);
    }

    /**
     * The facts extended by the forecast. Their presences keep their numbers, and new ones come after them.
     *
     * @param among the presences to follow, or null for all, and for labels that have yet to enter as well
     * @param hold microseconds for which the forecast's last picture stays, so that no show that it cuts off seems short
     */
    public Intervals outlook(@Nullable BitSet among, long hold, LabelIndex labels) {
        Presences presences = facts.presences.copy();
        int[] only = among == null ? null : presences.openLabels(among);
        PresenceFinder finder = new PresenceFinder(labels, viewport);
        List<Arc> ahead = new ArrayList<>();
        try {
            for (Arc arc : forecast.arcs()) {
                finder.append(arc, only, presences);
                ahead.add(arc);
            }
        } catch (OverloadException e) {
            // A forecast that runs into too many labels just ends there: the vehicle may never go that way.
        }
        if (sequel != Sequel.NONE) {
            Pose last =
                    ahead.isEmpty() ? lastPose() : ahead.get(ahead.size() - 1).to();
            ahead.add(new Arc(presences.end(), presences.end() + Math.max(1, hold), last, 0, 0));
            presences.holdUntil(ahead.get(ahead.size() - 1).end());
        }
        int known = facts.presences.size();
        return new Intervals(
                presences,
                scenes(presences, ahead, labels),
                p -> among == null || p >= known || among.get(p),
                Intervals.MAX_CONFLICTS_IN_VIEW);
    }

    private List<Scene> scenes(Presences presences, List<Arc> ahead, LabelIndex labels) {
        IntFunction<LabelBox> boxes = facts.boxesOf(presences, labels);
        List<Scene> scenes = new ArrayList<>();
        List<Arc> path = new ArrayList<>(facts.arcs);
        ListedConflicts listed = facts.listed;
        if (listed != null) {
            scenes.add(listed);
            path.removeIf(arc -> arc.start() < listed.end());
        }
        if (sequel == Sequel.FORECAST) {
            path.addAll(ahead);
        }
        scenes.addAll(ArcsScene.along(path, from - 1, viewport, boxes));
        if (sequel == Sequel.ANY_BEARING) {
            scenes.add(new AnyBearingScene(factUntil(), presences.end(), lastPose(), viewport, boxes));
        }
        return scenes;
    }

    private Pose lastPose() {
        return facts.arcs.get(facts.arcs.size() - 1).to();
    }

    public void write(DataOutput out) throws IOException {
        facts.write(out);
        out.writeLong(from);
        out.writeLong(until);
        forecast.write(out);
        Binary.writeEnum(sequel, out);
    }

    public static Window read(Viewport viewport, VersionedInput in) throws IOException {
        return new Window(
                Facts.read(in),
                viewport,
                in.readLong(),
                in.readLong(),
                Forecast.read(in),
                Sequel.valueOf(Binary.readText(in)));
    }
}
