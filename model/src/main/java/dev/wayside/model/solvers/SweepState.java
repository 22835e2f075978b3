package dev.wayside.model.solvers;

import org.jspecify.annotations.Nullable;

/**
 * A partial solution in the {@link SweepDp}, reduced to what matters for the future: for each slot, whether its label
 * is shown, and whether it may still start late. Two states are equal if they have the same future.
 */
final class SweepState {
    /** The changes that led to a state, newest first. States share the older ones. */
    record Step(
            int presence,
            double time,
            boolean shown,
            @Nullable Step previous) {}

    /** Bit {@code 2 * slot} says shown, and the next one waiting. Never changed in place, since states share it. */
    long[] bits;
    /** The bits as they were just before the current instant. */
    long[] before;
    /** Counts each show in full, up to its presence's end, and takes the rest back if it is hidden early. */
    double value;

    int shownCount;

    @Nullable
    Step last;
    /** Marks a state that is sure to have a valid successor, and that a beam must therefore keep. */
    boolean safe;

    SweepState(int words) {
        this(new long[words]);
    }

    private SweepState(long[] bits) {
        this.bits = bits;
        before = bits;
    }

    static int wordsFor(int slots) {
        return (slots + 31) / 32;
    }

    SweepState branch() {
        SweepState branch = new SweepState(bits);
        branch.before = before;
        branch.value = value;
        branch.shownCount = shownCount;
        branch.last = last;
        return branch;
    }

    boolean isShown(int slot) {
        return (bits[slot >>> 5] & (1L << (2 * slot))) != 0;
    }

    boolean wasShown(int slot) {
        return (before[slot >>> 5] & (1L << (2 * slot))) != 0;
    }

    boolean isWaiting(int slot) {
        return (bits[slot >>> 5] & (2L << (2 * slot))) != 0;
    }

    void set(int slot, boolean shown, boolean waiting) {
        long word = (bits[slot >>> 5] & ~(3L << (2 * slot))) | ((shown ? 1L : waiting ? 2L : 0L) << (2 * slot));
        if (word != bits[slot >>> 5]) {
            shownCount += (shown ? 1 : 0) - (isShown(slot) ? 1 : 0);
            bits = bits.clone();
            bits[slot >>> 5] = word;
        }
    }

    /** Whether the presence was shown after {@code time}. */
    boolean startedAfter(int presence, double time) {
        for (Step step = last; step != null && step.time > time; step = step.previous) {
            if (step.presence == presence) {
                return true;
            }
        }
        return false;
    }

    int futureHash() {
        long hash = 0;
        for (long word : bits) {
            hash = (hash ^ word ^ (word >>> 29)) * 0x9E3779B97F4A7C15L;
        }
        return (int) (hash >>> 32);
    }
}
