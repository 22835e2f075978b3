package dev.wayside.research.instances;

import dev.wayside.connectors.files.InputFile;
import dev.wayside.connectors.files.Messages;
import dev.wayside.model.solvers.Instance;
import dev.wayside.model.solvers.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Checks a file's entries against each other, and turns conflicts of labels into conflicts of presences. */
final class InstanceBuilder {
    /** Leaves the solvers room to add scores up. */
    private static final double MAX_TOTAL_SCORE = 1e300;

    private static final long MAX_CLIPPING_STEPS = 50_000_000;

    private final InputFile file;
    private final List<String> names;
    private final Entries presences;
    private final Entries conflicts;
    private final SizeLimit limit;
    private final Instance.Builder builder;
    /** The entries of each label's presences, in time order, from {@code first[label]} on. */
    private final int[] byLabel;

    private final int[] first;
    /** For each entry, its number in the instance. */
    private final int[] numbers;

    private long intervals;
    private long clippingSteps;

    InstanceBuilder(InputFile file, List<String> names, Entries presences, Entries conflicts, SizeLimit limit) {
        this.file = file;
        this.names = names;
        this.presences = presences;
        this.conflicts = conflicts;
        this.limit = limit;
        builder = Instance.builder(presences.size, conflicts.size);
        byLabel = presences.sorted();
        first = new int[names.size() + 1];
        numbers = new int[presences.size];
    }

    /** @param numericEntries the presence entries whose label is a number */
    NamedInstance build(BitSet numericEntries) {
        checkLabelsAreKnown();
        indexPresences();
        List<String> labels = new ArrayList<>(byLabel.length);
        BitSet numeric = new BitSet();
        double total = 0;
        for (int i = 0; i < presences.size; i++) {
            total += presences.weight[i] * (presences.end[i] - presences.start[i]);
            if (Double.isNaN(total) || total > MAX_TOTAL_SCORE) {
                throw file.unusable("presences[" + i + "]: the sum of weight x length passes 1e300; use smaller units");
            }
            if (presences.start[i] < presences.end[i]) {
                numbers[i] =
                        builder.addPresence(presences.start[i], presences.end[i], presences.weight[i], Status.FRESH);
                numeric.set(numbers[i], numericEntries.get(i));
                labels.add(names.get(presences.label[i]));
            }
        }
        intervals = labels.size();
        addConflicts();
        return new NamedInstance(builder.build(), labels, numeric);
    }

    private void checkLabelsAreKnown() {
        BitSet known = new BitSet();
        for (int i = 0; i < presences.size; i++) {
            known.set(presences.label[i]);
        }
        for (int c = 0; c < conflicts.size; c++) {
            int label = known.get(conflicts.label[c]) ? conflicts.rival[c] : conflicts.label[c];
            if (!known.get(label)) {
                throw file.unusable("conflicts[" + c + "]: unknown label " + Messages.quote(names.get(label))
                        + ": it has no presence");
            }
        }
    }

    private void indexPresences() {
        for (int i = 0; i < byLabel.length; i++) {
            int entry = byLabel[i];
            int label = presences.label[entry];
            if (first[label + 1]++ > 0 && presences.start[entry] < presences.end[byLabel[i - 1]]) {
                throw file.unusable("presences[" + entry + "]: overlaps presences[" + byLabel[i - 1]
                        + "] of the same label " + Messages.quote(names.get(label)));
            }
        }
        Arrays.parallelPrefix(first, Integer::sum);
    }

    /** Merging before clipping gives the same intervals, and repeated entries then cost nothing. */
    private void addConflicts() {
        int[] order = conflicts.sorted();
        int next = 0;
        while (next < order.length) {
            int c = order[next++];
            double end = conflicts.end[c];
            while (next < order.length
                    && conflicts.label[order[next]] == conflicts.label[c]
                    && conflicts.rival[order[next]] == conflicts.rival[c]
                    && conflicts.start[order[next]] <= end) {
                end = Math.max(end, conflicts.end[order[next++]]);
            }
            clip(c, end);
        }
    }

    /** Leaps from presence to presence, so that a label with very many does not slow down each of its conflicts. */
    private void clip(int conflict, double end) {
        double time = conflicts.start[conflict];
        while (time < end) {
            int one = firstEndingAfter(conflicts.label[conflict], time);
            int other = firstEndingAfter(conflicts.rival[conflict], time);
            if (one < 0 || other < 0) {
                return;
            }
            double from = Math.max(time, Math.max(presences.start[one], presences.start[other]));
            double to = Math.min(end, Math.min(presences.end[one], presences.end[other]));
            if (from < to) {
                limit.check(++intervals);
                builder.addConflict(numbers[one], numbers[other], from, to);
            }
            if (++clippingSteps > MAX_CLIPPING_STEPS) {
                throw file.unusable("conflicts[" + conflict + "]: the conflicts span more than "
                        + Messages.count(MAX_CLIPPING_STEPS, "presence", "presences") + " in all; shorten them");
            }
            time = Math.max(from, to);
        }
    }

    /** The entry of a presence, or -1. */
    private int firstEndingAfter(int label, double time) {
        int low = first[label];
        int high = first[label + 1];
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (presences.end[byLabel[middle]] > time) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low < first[label + 1] ? byLabel[low] : -1;
    }
}
