package dev.wayside.model.solvers;

/** Presences by descending key; of equal keys, the lower number first. Each is in the heap at most once. */
public final class MaxHeap {
    private final int[] heap;
    private final double[] keys;
    private final boolean[] held;

    private int size;

    public MaxHeap(int presences) {
        heap = new int[presences];
        keys = new double[presences];
        held = new boolean[presences];
    }

    public boolean isEmpty() {
        return size == 0;
    }

    double topKey() {
        return keys[heap[0]];
    }

    public boolean contains(int presence) {
        return held[presence];
    }

    /** Adds a presence that is not in the heap. */
    public void offer(int presence, double key) {
        keys[presence] = key;
        held[presence] = true;
        int place = size++;
        for (; place > 0 && precedes(presence, heap[(place - 1) / 2]); place = (place - 1) / 2) {
            heap[place] = heap[(place - 1) / 2];
        }
        heap[place] = presence;
    }

    public int poll() {
        int top = heap[0];
        int last = heap[--size];
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            int better = child + 1 < size && precedes(heap[child + 1], heap[child]) ? child + 1 : child;
            if (!precedes(heap[better], last)) {
                break;
            }
            heap[place] = heap[better];
            place = better;
        }
        heap[place] = last;
        held[top] = false;
        return top;
    }

    private boolean precedes(int one, int other) {
        return keys[one] > keys[other] || (keys[one] == keys[other] && one < other);
    }
}
