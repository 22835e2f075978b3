package dev.wayside.research.instances;

import dev.wayside.model.solvers.Order;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The presences or the conflicts of an instance file, in columns and in file order. Labels are numbered. */
final class Entries {
    int size;
    int[] label = new int[0];
    /** A conflict's other label, which has the higher number. */
    int[] rival = new int[0];

    double[] start = new double[0];
    double[] end = new double[0];
    double[] weight = new double[0];

    void add(int one, int other, double from, double to, double labelWeight) {
        if (size == label.length) {
            int capacity = size + size / 2 + 16;
            label = Arrays.copyOf(label, capacity);
            rival = Arrays.copyOf(rival, capacity);
            start = Arrays.copyOf(start, capacity);
            end = Arrays.copyOf(end, capacity);
            weight = Arrays.copyOf(weight, capacity);
        }
        label[size] = Math.min(one, other);
        rival[size] = Math.max(one, other);
        start[size] = from;
        end[size] = to;
        weight[size++] = labelWeight;
    }

    /** The entries that are not empty, by their labels and then by start. */
    int[] sorted() {
        int[] byStart = Order.ascending(start, size);
        double[] pairs = new double[size];
        // Exact, since the limit on entries keeps label numbers below 2^26.
        Arrays.setAll(pairs, i -> label[byStart[i]] * 0x1p26 + rival[byStart[i]]);
        return IntStream.of(Order.ascending(pairs, size))
                .map(i -> byStart[i])
                .filter(i -> start[i] < end[i])
                .toArray();
    }
}
