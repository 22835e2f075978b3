package dev.wayside.model.intervals;

import dev.wayside.model.geometry.LabelBox;
import dev.wayside.model.geometry.Viewport;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Groups the presences that have the same text. They keep a greater distance than others, so they are paired directly:
 * widening the scenes' indexes for their sake would let most other pairs through.
 */
final class Repeats {
    static final Repeats NONE = new Repeats(new long[0], 0);

    /** Pixels. */
    final double distance;

    private final long[] texts;

    /** Each group is a ring. */
    private final int[] next;

    private Repeats(long[] texts, double distance) {
        this.texts = texts;
        this.distance = distance;
        next = new int[texts.length];
        // Open addressing: the first presence of each text, plus one.
        int[] firsts = new int[Integer.highestOneBit(texts.length + 1) * 4];
        for (int p = 0; p < texts.length; p++) {
            int slot = (int) texts[p] & (firsts.length - 1);
            while (firsts[slot] != 0 && texts[firsts[slot] - 1] != texts[p]) {
                slot = (slot + 1) & (firsts.length - 1);
            }
            next[p] = p;
            if (firsts[slot] == 0) {
                firsts[slot] = p + 1;
            } else if (texts[p] != 0) {
                next[p] = next[firsts[slot] - 1];
                next[firsts[slot] - 1] = p;
            }
        }
    }

    static Repeats among(int presences, IntFunction<LabelBox> boxes, Viewport viewport) {
        if (viewport.repeatDistance() <= viewport.padding()) {
            return NONE;
        }
        long[] texts = new long[presences];
        Arrays.setAll(texts, p -> boxes.apply(p).text());
        return new Repeats(texts, viewport.repeatDistance());
    }

    /** The next with the same text. After the last comes the presence itself again. */
    int after(int presence) {
        return presence < next.length ? next[presence] : presence;
    }

    boolean areSame(int one, int other) {
        return after(one) != one && texts[one] == texts[other];
    }

    /** The pixels that two labels keep between them. */
    static double clearance(LabelBox one, LabelBox other, Viewport viewport) {
        return one.text() == other.text() && one.text() != 0
                ? Math.max(viewport.padding(), viewport.repeatDistance())
                : viewport.padding();
    }
}
