package dev.wayside.model.intervals;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.IntList;
import dev.wayside.model.geometry.LabelBox;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Pins;
import dev.wayside.model.geometry.TripLabels;
import dev.wayside.model.geometry.Viewport;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The camera that is final and still needed, and the presences along it. Conflicts are not kept: a {@link Window} works
 * them out from the arcs.
 */
public final class Facts {
    final Presences presences;
    final List<Arc> arcs;

    /** Null unless the trip was stored in format 1 a short while ago. */
    @Nullable
    ListedConflicts listed;

    /** Those of the first presences. See {@link #keepBoxes}. */
    private List<LabelBox> keptBoxes;

    private Pins pins = Pins.NONE;

    public Facts(long start) {
        this(new Presences(start), new ArrayList<>(), null, new ArrayList<>());
    }

    private Facts(Presences presences, List<Arc> arcs, @Nullable ListedConflicts listed, List<LabelBox> keptBoxes) {
        this.presences = presences;
        this.arcs = arcs;
        this.listed = listed;
        this.keptBoxes = keptBoxes;
    }

    public static Facts along(List<Arc> path, TripLabels labels, Viewport viewport) {
        Facts facts = new Facts(path.get(0).start());
        facts.pins = labels.pins();
        PresenceFinder finder = new PresenceFinder(labels.map(), viewport);
        path.forEach(arc -> facts.append(arc, finder));
        return facts;
    }

    public Presences presences() {
        return presences;
    }

    Facts copy() {
        Facts copy = new Facts(presences.copy(), List.copyOf(arcs), listed, List.copyOf(keptBoxes));
        copy.pins = pins;
        return copy;
    }

    /** These presences alone, numbered in this order, with their boxes. */
    Facts among(IntList kept, List<LabelBox> boxes) {
        Facts fewer = new Facts(presences.among(kept), arcs, null, boxes);
        fewer.pins = pins;
        return fewer;
    }

    public Pins pins() {
        return pins;
    }

    /** They may differ from the present ones only from the {@link #end} on. */
    public void setPins(Pins changed) {
        pins = changed;
    }

    public long end() {
        return presences.end();
    }

    /** After an {@link OverloadException} the facts are as they were. */
    public void append(Arc arc, PresenceFinder finder) {
        finder.append(arc, null, pins, presences);
        arcs.add(arc);
    }

    /** The arcs that begin in [from, until). */
    public List<Arc> arcsBeginning(long from, long until) {
        List<Arc> found = new ArrayList<>(2);
        for (int i = 0; i < arcs.size() && arcs.get(i).start() < until; i++) {
            if (arcs.get(i).start() >= from) {
                found.add(arcs.get(i));
            }
        }
        return found;
    }

    /**
     * Copies the present labels' boxes. Time that is left uncommitted needs them, since the job may come back with
     * other labels, and must still end the trip without an overlap.
     */
    public void keepBoxes(LabelIndex map) {
        TripLabels labels = new TripLabels(map, pins);
        for (int p = keptBoxes.size(); p < presences.size(); p++) {
            keptBoxes.add(labels.box(presences.label(p)));
        }
    }

    /** Takes these presences, or a copy that has been extended. */
    IntFunction<LabelBox> boxesOf(Presences extended, TripLabels labels) {
        return p -> p < keptBoxes.size() ? keptBoxes.get(p) : labels.box(extended.label(p));
    }

    /** Forgets what ended before {@code time}. What ends exactly then stays: it tells what goes on from what begins. */
    public void forgetBefore(long time) {
        int[] renumbered = presences.forgetBefore(time);
        arcs.removeIf(arc -> arc.end() < time);
        pins = pins.since(time);
        listed = listed == null ? null : listed.since(time, renumbered);
        List<LabelBox> former = keptBoxes;
        keptBoxes = new ArrayList<>(former.size());
        for (int p = 0; p < former.size(); p++) {
            if (renumbered[p] >= 0) {
                keptBoxes.add(former.get(p));
            }
        }
    }

    public void write(DataOutput out) throws IOException {
        presences.write(out);
        Binary.writeList(arcs, Arc::write, out);
        Binary.writeOptional(listed, ListedConflicts::write, out);
        Binary.writeList(keptBoxes, LabelBox::write, out);
        pins.write(out);
    }

    /** Format 1 has the arcs elsewhere: see {@link #restoreArcs}. */
    public static Facts read(VersionedInput in) throws IOException {
        Presences presences = Presences.read(in);
        if (in.version() == 1) {
            return new Facts(
                    presences, new ArrayList<>(), ListedConflicts.read(presences.end(), in), new ArrayList<>());
        }
        Facts facts = new Facts(
                presences,
                Binary.readList(Arc::read, in),
                Binary.readOptional(from -> ListedConflicts.read(from.readLong(), from), in),
                Binary.readList(LabelBox::read, in));
        facts.pins = Pins.read(in);
        return facts;
    }

    /** Adds arcs whose presences and conflicts were read from format 1. */
    public void restoreArcs(List<Arc> unpublished) {
        arcs.addAll(unpublished);
    }
}
