package dev.wayside.model.intervals;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.forecast.Forecast;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.LabelBox;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Pins;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.TripLabels;
import dev.wayside.model.geometry.Vectors;
import dev.wayside.model.geometry.Viewport;
import java.io.DataOutput;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;

/**
 * A slice of time to commit, with the facts and the forecast that lie ahead of it. It holds all geometry, and gives out
 * only intervals, through {@link #on}. Immutable.
 */
public final class Window {

    private static final BitSet NO_PRESENCES = new BitSet();

    /** What is assumed of the time after the facts. */
    public enum Sequel {
        /** The trip ends. */
        NONE,
        /** The camera follows the forecast. */
        FORECAST,
        /** It goes where the forecast does, but may face any way. AM1 needs this, having no way out of a collision. */
        ANY_BEARING
    }

    final Facts facts;
    final Viewport viewport;
    private final long from;
    private final long until;
    final Forecast forecast;
    final Sequel sequel;

    /** The presences that are known to have no conflict in the slice. Only narrowing sets any, and it is not stored. */
    final BitSet conflictFree;

    /** The facts, and numbered after theirs, any presences that were left out but may get room later. */
    final Facts withBystanders;

    private Window(Facts facts, Viewport viewport, long from, long until, Forecast forecast, Sequel sequel) {
        this(facts, viewport, from, until, forecast, sequel, NO_PRESENCES, facts);
    }

    private Window(
            Facts facts,
            Viewport viewport,
            long from,
            long until,
            Forecast forecast,
            Sequel sequel,
            BitSet conflictFree,
            Facts withBystanders) {
        this.conflictFree = conflictFree;
        this.withBystanders = withBystanders;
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

    /** Those of the final camera. */
    public Presences presences() {
        return facts.presences;
    }

    /** The camera that begins within the slice. */
    public List<Arc> arcs() {
        return facts.arcsBeginning(from, until);
    }

    /** Whether the camera stands throughout the slice, and is not known to move on within so many microseconds. */
    public boolean isStanding(double ahead) {
        return sequel != Sequel.NONE
                && facts.arcs.stream()
                        .allMatch(arc -> arc.end() <= from || arc.start() > until + ahead || arc.isStill())
                && (forecast.arcs().isEmpty()
                        || factUntil() > until
                        || forecast.arcs().get(0).isStill());
    }

    /** Whether the coming seconds are known or follow a route, and are not merely guessed. */
    public boolean isInformed() {
        return sequel == Sequel.NONE || forecast.followsAWay() || foresight().knowsEnough();
    }

    public Foresight foresight() {
        long longest = 0;
        for (Arc arc : facts.arcs) {
            longest = Math.max(longest, arc.end() - arc.start());
        }
        long known = factUntil() - (sequel == Sequel.NONE ? from + Micros.SECOND : until);
        return new Foresight(known, longest, forecast.followsAWay(), viewport.isRigid());
    }

    /**
     * Whether no two labels move against each other. The arc before the slice counts too, since a contact at the very
     * end of a turn is found only with the next arc.
     */
    boolean isSliding() {
        boolean turns = false;
        for (Arc arc : facts.arcs) {
            turns |= arc.turn() != 0;
        }
        return viewport.isRigid() && (!turns || viewport.northUp());
    }

    /** True only if no presence and no conflict begins or ends in the slice, as at a red light. In doubt, false. */
    public boolean isUneventful() {
        if (!isSliding() || facts.listed != null || !facts.pins().equals(Pins.NONE)) {
            return false;
        }
        for (int p = 0; p < facts.presences.size(); p++) {
            if (facts.presences.start(p) >= from || facts.presences.end(p) < until) {
                return false;
            }
        }
        return true;
    }

    /** See {@link Contenders}. The presences are numbered anew. */
    public Window amongContenders(TripLabels labels, BitSet shown, BitSet barred, boolean withReturns) {
        return facts.listed != null ? this : new Contenders(this, labels, shown).narrow(barred, withReturns);
    }

    Window with(Facts fewer, BitSet conflictFree, Facts fewerAndBystanders) {
        return new Window(fewer, viewport, from, until, forecast, sequel, conflictFree, fewerAndBystanders);
    }

    /**
     * How much of a cap to keep for pins. No label can be hidden for the cap's sake, so a pin needs its room from when
     * a label that is shown now could still be on screen as the pin comes: two sights from here, and one more to the
     * pin.
     */
    public int roomForPins(LabelIndex map) {
        Pose camera = facts.arcs.get(0).from();
        double driven =
                facts.arcs.stream().mapToDouble(arc -> Math.abs(arc.length())).sum();
        double reach = driven + 2 * viewport.sight(map.maxReach());
        return facts.pins().mostAtOnce(pin -> {
            LabelBox box = pin.box();
            return Vectors.length(Mercator.wrap(box.x() - camera.x()), box.y() - camera.y())
                    <= reach + viewport.sight(box.reach());
        });
    }

    public TripLabels labelsOn(LabelIndex map) {
        return new TripLabels(map, facts.pins());
    }

    /** The labels are not part of a window, so that it can be sent between machines. */
    public IntervalSource on(LabelIndex labels) {
        return new IntervalSource(this, labelsOn(labels));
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
