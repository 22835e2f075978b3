package dev.wayside.model.intervals;

/** When labels are present during one arc. */
interface ArcPresences {
    /** Keeps an absurdly long arc from costing without limit. Each query then covers more. */
    int MAX_QUERIES = 1024;

    /** In ascending order, all labels that may be present. */
    int[] candidates();

    void find(int label, Subdivision.Spans found);
}
