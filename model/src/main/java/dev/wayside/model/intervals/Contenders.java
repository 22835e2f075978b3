package dev.wayside.model.intervals;

import dev.wayside.model.geometry.IntList;
import dev.wayside.model.geometry.LabelBox;
import dev.wayside.model.geometry.Pins;
import dev.wayside.model.geometry.TripLabels;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Narrows a window to the presences that can matter in its slice: the shown ones, pins, those that enter, and those
 * that may be freed. Leaving out one that is not shown only denies it a chance, so that may be done on a guess.
 *
 * <p>While a flat map slides without turning, no two labels move against each other. Then only a shown label that
 * leaves frees another, and a shown label that overlaps no contender has no conflicts to look for.
 */
final class Contenders {
    private final Window window;
    private final Presences all;
    private final IntFunction<LabelBox> boxes;
    private final BitSet shown;
    private @Nullable Sketch sketch;

    Contenders(Window window, TripLabels labels, BitSet shown) {
        this.window = window;
        this.shown = shown;
        all = window.presences();
        boxes = window.facts.boxesOf(all, labels);
    }

    /**
     * @param barred those that may not appear in the slice
     * @param withReturns whether a label can appear in any free room, and not only as a shown one frees it. The labels
     * that are left out then stay on as bystanders, for which room may be kept.
     */
    Window narrow(BitSet barred, boolean withReturns) {
        boolean sliding = window.isSliding();
        IntPredicate mayBeFreed = sliding && !withReturns ? underALeavingLabel() : notUnderAStayingLabel();
        IntList kept = new IntList(2 * shown.cardinality() + 8);
        List<LabelBox> keptBoxes = new ArrayList<>(2 * shown.cardinality() + 8);
        IntList leftOut = new IntList();
        for (int p = 0; p < all.size(); p++) {
            if (shown.get(p)
                    || all.start(p) >= window.from()
                    || Pins.isPin(all.label(p))
                    || (!barred.get(p) && mayBeFreed.test(p))) {
                kept.add(p);
                keptBoxes.add(boxes.apply(p));
            } else if (withReturns) {
                leftOut.add(p);
            }
        }
        Facts fewer = window.facts.among(kept, keptBoxes);
        BitSet conflictFree = sliding ? conflictFreeAmong(kept, keptBoxes) : new BitSet();
        return window.with(fewer, conflictFree, leftOut.isEmpty() ? fewer : joined(kept, keptBoxes, leftOut));
    }

    private Facts joined(IntList kept, List<LabelBox> keptBoxes, IntList leftOut) {
        IntList both = new IntList(all.size());
        List<LabelBox> bothBoxes = new ArrayList<>(keptBoxes);
        for (int p : kept.toArray()) {
            both.add(p);
        }
        for (int p : leftOut.toArray()) {
            both.add(p);
            bothBoxes.add(boxes.apply(p));
        }
        return window.facts.among(both, bothBoxes);
    }

    private IntPredicate underALeavingLabel() {
        List<LabelBox> leaving = shownThat(p -> all.end(p) < window.until());
        if (leaving.isEmpty()) {
            return p -> false;
        }
        Cover cover = new Cover(sketch(), leaving, window.viewport);
        return p -> cover.covers(boxes.apply(p));
    }

    private IntPredicate notUnderAStayingLabel() {
        // Where few labels are hidden, looking for covered ones costs more than it saves.
        List<LabelBox> staying =
                all.size() < 2 * shown.cardinality() || window.until() - window.from() > Cover.LONGEST_SLICE
                        ? List.of()
                        : shownThat(p -> all.end(p) >= window.until());
        if (staying.isEmpty()) {
            return p -> true;
        }
        Cover cover = new Cover(sketch(), staying, window.viewport);
        cover.doubtThoseThatCollide();
        for (int p = 0; p < all.size(); p++) {
            if (all.start(p) >= window.from() && all.start(p) < window.until()) {
                cover.doubtThoseUnder(boxes.apply(p));
            }
        }
        return p -> !cover.covers(boxes.apply(p));
    }

    private List<LabelBox> shownThat(IntPredicate test) {
        List<LabelBox> found = new ArrayList<>();
        for (int p = shown.nextSetBit(0); p >= 0; p = shown.nextSetBit(p + 1)) {
            if (test.test(p)) {
                found.add(boxes.apply(p));
            }
        }
        return found;
    }

    /** The promises rest on this, so it errs by the margin towards a conflict. */
    @SuppressWarnings("ShortCircuitBoolean") // The outcome is too random for a branch predictor.
    private BitSet conflictFreeAmong(IntList kept, List<LabelBox> keptBoxes) {
        BitSet conflictFree = new BitSet(kept.size());
        IntList others = new IntList();
        for (int i = 0; i < kept.size(); i++) {
            if (shown.get(kept.get(i))) {
                conflictFree.set(i);
            } else {
                others.add(i);
            }
        }
        double[] centres = new double[others.isEmpty() ? 0 : 2 * kept.size()];
        for (int i = 0; i < centres.length / 2; i++) {
            sketch().place(keptBoxes.get(i), 0, centres, 2 * i);
        }
        for (int other : others.toArray()) {
            LabelBox box = keptBoxes.get(other);
            for (int i = 0; i < kept.size(); i++) {
                LabelBox near = keptBoxes.get(i);
                double clearance = Repeats.clearance(box, near, window.viewport) + RowIndex.MARGIN;
                if (Math.abs(centres[2 * i] - centres[2 * other]) < box.halfWidth() + near.halfWidth() + clearance
                        & Math.abs(centres[2 * i + 1] - centres[2 * other + 1])
                                < box.halfHeight() + near.halfHeight() + clearance) {
                    conflictFree.clear(i);
                }
            }
        }
        return conflictFree;
    }

    private Sketch sketch() {
        if (sketch == null) {
            sketch = new Sketch(window.facts.arcs, window.from(), window.until(), window.viewport);
        }
        return sketch;
    }
}
