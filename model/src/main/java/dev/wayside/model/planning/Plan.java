package dev.wayside.model.planning;

import dev.wayside.model.solvers.Activity;

/** What a planner wishes for in one slice. The {@link Committer} asks as it sweeps, and tells what it has decided. */
public interface Plan {
    /**
     * A span for each presence, chosen beforehand.
     *
     * @param shows for the presences of the facts, and perhaps for more
     * @param basis what the planner looked at, with those presences under the same numbers
     */
    static Plan of(Activity shows, Situation basis) {
        return new FixedPlan(shows, basis);
    }

    /** Whether a label that may appear now should do so, in place of any that it begins to overlap. */
    boolean wants(int p, double now);

    /** Of two labels that meet now, the higher wins. It stays the same throughout an instant. */
    double rank(int p, double now);

    /** What showing a label in free room is worth, or below 0 if it would not stay for the least time. */
    double worthInRoom(int p, double now, double leastStay);

    /** Whether a label of this worth had better leave its room to one that comes soon. */
    default boolean keepsRoomFrom(int p, double now, double worth) {
        return false;
    }

    void noteShown(int p, double since);

    void noteHidden(int p);
}
