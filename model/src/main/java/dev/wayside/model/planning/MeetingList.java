package dev.wayside.model.planning;

import dev.wayside.model.intervals.Prospects;
import java.util.Arrays;

/** The spans in which one label is expected to overlap others, by their start. */
final class MeetingList implements Prospects.Meetings {
    private double[] starts = new double[8];
    private double[] ends = new double[8];
    private int[] rivals = new int[8];
    private int size;

    @Override
    public void add(int rival, double start, double end) {
        if (size == starts.length) {
            starts = Arrays.copyOf(starts, 2 * size);
            ends = Arrays.copyOf(ends, 2 * size);
            rivals = Arrays.copyOf(rivals, 2 * size);
        }
        int place = size++;
        for (; place > 0 && starts[place - 1] > start; place--) {
            starts[place] = starts[place - 1];
            ends[place] = ends[place - 1];
            rivals[place] = rivals[place - 1];
        }
        starts[place] = start;
        ends[place] = end;
        rivals[place] = rival;
    }

    void clear() {
        size = 0;
    }

    int size() {
        return size;
    }

    double start(int meeting) {
        return starts[meeting];
    }

    double end(int meeting) {
        return ends[meeting];
    }

    int rival(int meeting) {
        return rivals[meeting];
    }

    boolean isFirstWithItsRival(int meeting) {
        for (int i = 0; i < meeting; i++) {
            if (rivals[i] == rivals[meeting]) {
                return false;
            }
        }
        return true;
    }
}
