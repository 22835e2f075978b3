package dev.wayside.model.solvers;

/** What has become of a presence by the time that solving starts. */
public enum Status {
    /** It has not begun. Every presence of a hindsight instance is fresh. */
    FRESH,
    /** Its label is shown. The presence's start stands for the start of that show. */
    SHOWN,
    /** It began without a show, so its label can only start late. */
    WAITING,
    /** Its one show is over. */
    SPENT;

    /** Whether any show is still allowed of a presence that has this long to go. */
    public boolean isInPlay(double timeLeft, Rules rules) {
        return switch (this) {
            case SHOWN -> true;
            case FRESH -> timeLeft >= rules.minShown();
            case WAITING -> rules.model().allowsLateStart();
            case SPENT -> false;
        };
    }
}
