package dev.wayside.model.planning;

import dev.wayside.model.intervals.Prospects;
import java.util.BitSet;

/** The facts extended by the forecast. It is worked out only when a planner asks, since many fixes bring no choice. */
public interface Outlook {
    /** Whether the coming seconds are known or follow a route, and are not merely guessed. */
    boolean isInformed();

    /** The presences of the facts keep their numbers. Those that the forecast adds come after them. */
    Situation ofAll();

    /** The same, but only these presences and their labels' returns count. */
    Situation of(BitSet among);

    /** A rough picture of the same time, which costs far less. */
    Prospects prospects();
}
