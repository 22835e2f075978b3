package dev.wayside.model.intervals;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.forecast.Forecast;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.IntList;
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
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A slice of time to commit, with the facts and the forecast that lie ahead of it. It holds all geometry, and gives out
 * only intervals, through {@link #on}. Immutable.
 */
public final class Window {
    /** Past this much known camera, the guess behind it hardly matters. */
    private static final long ENOUGH_FACTS = 5 * Micros.SECOND;

    /** A fix a second, with some jitter. */
    private static final long ONE_STEP = 3 * Micros.SECOND / 2;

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
     * likely. In a tilted or zooming view the intervals of a likely way cost some thirty times the rest of a fix, so
     * there it takes known ones.
     */
    public boolean isWorthSolving() {
        return viewport.isRigid()
                ? forecast.followsAWay() || factUntil() - from > ONE_STEP
                : factUntil() - (sequel == Sequel.NONE ? from : until) >= ENOUGH_FACTS;
    }

    /**
     * Without the presences that have next to no chance in the slice: those that are barred, and those under a
     * {@link Cover}. The rest are numbered anew.
     */
    public Window amongContenders(TripLabels labels, BitSet shown, BitSet barred) {
        if (facts.listed != null) {
            return this;
        }
        Presences all = facts.presences;
        IntFunction<LabelBox> boxes = facts.boxesOf(all, labels);
        Cover cover = coverBy(shown, boxes);
        IntList kept = new IntList(2 * shown.cardinality() + 8);
        List<LabelBox> keptBoxes = new ArrayList<>();
        for (int p = 0; p < all.size(); p++) {
            boolean pin = Pins.isPin(all.label(p));
            if (pin || !barred.get(p)) {
                LabelBox box = boxes.apply(p);
                if (pin || shown.get(p) || all.start(p) >= from || cover == null || !cover.covers(box)) {
                    kept.add(p);
                    keptBoxes.add(box);
                }
            }
        }
        return new Window(facts.among(kept, keptBoxes), viewport, from, until, forecast, sequel);
    }

    /** Null if there are too few others to be worth it. */
    private @Nullable Cover coverBy(BitSet shown, IntFunction<LabelBox> boxes) {
        Presences all = facts.presences;
        if (all.size() < 2 * shown.cardinality() || until - from > Cover.LONGEST_SLICE) {
            return null;
        }
        List<LabelBox> staying = new ArrayList<>();
        for (int p = shown.nextSetBit(0); p >= 0; p = shown.nextSetBit(p + 1)) {
            if (all.end(p) >= until) {
                staying.add(boxes.apply(p));
            }
        }
        if (staying.isEmpty()) {
            return null;
        }
        Cover cover = new Cover(new Sketch(facts.arcs, from, until, viewport), staying, viewport.padding());
        for (int p = 0; p < all.size(); p++) {
            if (all.start(p) >= from && all.start(p) < until) {
                cover.noteEntering(boxes.apply(p));
            }
        }
        return cover;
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
