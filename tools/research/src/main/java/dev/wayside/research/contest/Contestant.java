package dev.wayside.research.contest;

import java.util.Locale;

/** The solvers that can be compared, in the order of the reports. */
public enum Contestant {
    GREEDY,
    SEARCH,
    DP,
    AUTO,
    ILP;

    /** As users write it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
