package dev.wayside.model.intervals;

/** A stretch of time that can tell the conflicts of any one presence in it. */
interface Scene {
    /** Takes the conflicts of the presence that was asked about. */
    interface Listener {
        /** False for a rival whose conflicts are of no interest, or are known already. */
        boolean wants(int rival);

        /** The spans with one rival come in time order. They need not be clipped to the two presences. */
        void conflict(int rival, long start, long end);
    }

    long start();

    long end();

    /** Tells the scene of a presence in its time. All are told before the first question. */
    void include(int presence);

    void findConflictsOf(int presence, Listener listener);

    /** With one rival in its time, from which the presence keeps this many pixels in place of the padding. */
    void findConflictsBetween(int presence, int rival, double distance, Listener listener);
}
