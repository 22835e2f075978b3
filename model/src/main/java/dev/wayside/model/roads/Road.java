package dev.wayside.model.roads;

/**
 * What a forecast needs to know of a stretch of road.
 *
 * @param name tells roads apart, as a hash of their name or number does; 0 for none
 */
public record Road(Rank rank, boolean roundabout, int name) {
    /** From the most traffic to the least. A slip road has the rank of its road. */
    public enum Rank {
        MOTORWAY(0),
        TRUNK(1),
        PRIMARY(2),
        SECONDARY(3),
        TERTIARY(4),
        LOCAL(5),
        LIVING_STREET(6);

        private final int level;

        Rank(int level) {
            this.level = level;
        }

        /** Steps below a motorway. */
        public int level() {
            return level;
        }
    }
}
