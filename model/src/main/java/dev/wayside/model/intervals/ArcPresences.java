package dev.wayside.model.intervals;

import dev.wayside.model.geometry.LabelBox;

/** When labels are present during one arc. */
interface ArcPresences {
    /** Keeps an absurdly long arc from costing without limit. Each query then covers more. */
    int MAX_QUERIES = 1024;

    /** In ascending order, all labels that may be present. */
    int[] candidates();

    /** What a cheap bound tells of one of the map's labels. Most are far from any edge. */
    Subdivision.Verdict glanceAt(int label);

    void find(LabelBox box, double minZoom, Subdivision.Spans found);
}
