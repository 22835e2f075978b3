package dev.wayside.model.intervals;

import dev.wayside.model.geometry.LabelBox;

/** When labels are present during one arc. */
interface ArcPresences {
    /** Keeps an absurdly long arc from costing without limit. Each query then covers more. */
    int MAX_QUERIES = 1024;

    /** In ascending order, all labels that may be present. */
    int[] candidates();

    void find(LabelBox box, double minZoom, Subdivision.Spans found);
}
