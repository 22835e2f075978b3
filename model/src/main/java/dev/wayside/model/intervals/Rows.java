package dev.wayside.model.intervals;

/** Sorts items into rows by a height, in linear time, so that those within a range of heights are a run of slots. */
final class Rows {
    private final int[] items;
    private final int[] firstOfRow;
    private final double bottom;
    private final double rowHeight;

    /** There must be an item. There are no more rows than items. */
    Rows(double[] heights, double leastRowHeight) {
        double lowest = heights[0];
        double highest = heights[0];
        for (double height : heights) {
            lowest = height < lowest ? height : lowest;
            highest = height > highest ? height : highest;
        }
        bottom = lowest;
        rowHeight = Math.max(leastRowHeight, (highest - lowest) / heights.length);
        firstOfRow = new int[(int) ((highest - lowest) / rowHeight) + 2];
        for (double height : heights) {
            firstOfRow[rowAt(height) + 1]++;
        }
        for (int row = 1; row < firstOfRow.length; row++) {
            firstOfRow[row] += firstOfRow[row - 1];
        }
        int[] next = firstOfRow.clone();
        items = new int[heights.length];
        for (int item = 0; item < heights.length; item++) {
            items[next[rowAt(heights[item])]++] = item;
        }
    }

    /** Its position among the heights. */
    int itemIn(int slot) {
        return items[slot];
    }

    /** No earlier slot is this high. */
    int firstSlotFrom(double height) {
        return firstOfRow[rowAt(height)];
    }

    /** This slot and all later ones are higher. */
    int firstSlotAbove(double height) {
        return firstOfRow[rowAt(height) + 1];
    }

    private int rowAt(double height) {
        return Math.max(0, Math.min(firstOfRow.length - 2, (int) ((height - bottom) / rowHeight)));
    }
}
