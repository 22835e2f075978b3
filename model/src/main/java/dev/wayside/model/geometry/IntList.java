package dev.wayside.model.geometry;

import java.util.Arrays;

/** A growing array of ints. The model takes no collections library, so that it stays small on a device. */
public final class IntList {
    private int[] values;
    private int size;

    public IntList() {
        this(16);
    }

    public IntList(int capacity) {
        values = new int[capacity];
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size + 8);
        }
        values[size++] = value;
    }

    /** Without a branch, for a condition that is too random to predict. */
    public void addIf(boolean condition, int value) {
        add(value);
        size -= condition ? 0 : 1;
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    public int removeLast() {
        return values[--size];
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }

    public int[] sortedDistinct() {
        int[] sorted = toArray();
        Arrays.sort(sorted);
        int kept = 0;
        for (int value : sorted) {
            if (kept == 0 || sorted[kept - 1] != value) {
                sorted[kept++] = value;
            }
        }
        return kept == size ? sorted : Arrays.copyOf(sorted, kept);
    }
}
