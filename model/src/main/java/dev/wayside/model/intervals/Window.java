package dev.wayside.model.intervals;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.forecast.Forecast;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.LabelBox;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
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
    /** Past this much known camera, the guess behind it hardly matters. */
    private static final long ENOUGH_FACTS = 5 * Micros.SECOND;

    /** A fix a second, with some jitter. */
    private static final long ONE_STEP = 3 * Micros.SECOND / 2;

    private static final BitSet NONE_ALOOF = new BitSet();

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

    /** The presences that are known to have no conflict in the slice. Empty but in a window that is never stored. */
    final BitSet aloof;

    private Window(
            Facts facts, Viewport viewport, long from, long until, Forecast forecast, Sequel sequel, BitSet aloof) {
        this.aloof = aloof;
        this.facts = facts;
        this.viewport = viewport;
        this.from = from;
        this.until = until;
        this.forecast = forecast;
        this.sequel = sequel;
    }

    /** The slice is [from, until). The facts may change afterwards. */
    public static Window over(Facts facts, Viewport viewport, long from, long until, Forecast forecast, Sequel sequel) {
        return new Window(facts.copy(), viewport, from, until, forecast, sequel, NONE_ALOOF);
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
        return sequel == Sequel.NONE || forecast.followsAWay() || factUntil() - until >= ENOUGH_FACTS;
    }

    /**
     * Whether a solver would repay its cost. It gains by combining choices over several seconds that are known or
     * likely. In a tilted or zooming view it costs some thirty times as much as deciding directly. Where hidden labels
     * can return, so that few choices are final, only known seconds justify that.
     */
    public boolean isWorthSolving(boolean withReturns) {
        return (viewport.isRigid() || !withReturns)
                ? forecast.followsAWay() || seesFar()
                : factUntil() - (sequel == Sequel.NONE ? from : until) >= ENOUGH_FACTS;
    }

    /** With a delay, or fixes that are far apart. */
    private boolean seesFar() {
        boolean far = factUntil() - (sequel == Sequel.NONE ? from : until - Micros.SECOND) > ONE_STEP;
        for (Arc arc : facts.arcs) {
            far |= arc.end() - arc.start() > ONE_STEP;
        }
        return far;
    }

    /** See {@link Contenders}. The presences are numbered anew. */
    public Window amongContenders(TripLabels labels, BitSet shown, BitSet barred, boolean needsWitness) {
        return facts.listed != null ? this : new Contenders(this, labels, shown).narrow(barred, needsWitness);
    }

    Window with(Facts fewer, BitSet withoutConflicts) {
        return new Window(fewer, viewport, from, until, forecast, sequel, withoutConflicts);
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
                Sequel.valueOf(Binary.readText(in)),
                NONE_ALOOF);
    }
}
