package dev.wayside.model.planning;

/**
 * A label being shown or hidden, at a time of its {@link Situation}.
 *
 * @param witness the presence that is the reason, or {@link #NO_WITNESS} if the label enters or leaves
 */
public record Change(double time, int presence, boolean shown, int witness) {
    public static final int NO_WITNESS = -1;

    /** In place of a witness: the label appears because it fits. */
    public static final int ROOM = -2;

    /** In place of a witness: a pin appears that has waited, and whatever lies there gives way. */
    public static final int PINNED = -3;
}
