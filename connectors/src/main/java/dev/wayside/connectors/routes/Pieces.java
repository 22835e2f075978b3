package dev.wayside.connectors.routes;

import java.util.ArrayList;
import java.util.List;

/** The features or tracks of a file, which are the stages of one route or alternatives to each other. */
final class Pieces {
    /** Alternatives may be snapped to different roads at their ends. */
    private static final double MAX_GAP_METRES = 100;

    private static final double MAX_GAP_SHARE = 0.1;

    private final List<Points> pieces = new ArrayList<>();

    /** The piece may still grow. */
    void add(Points piece) {
        pieces.add(piece);
    }

    /**
     * All joined in order, unless later ones go again from the same start to the same end: then the first way there.
     */
    Points route() {
        List<Points> ways = new ArrayList<>();
        pieces.removeIf(Points::isEmpty);
        for (Points piece : pieces) {
            if (ways.isEmpty() || startsAgain(piece, ways.get(ways.size() - 1))) {
                ways.add(new Points());
            }
            ways.get(ways.size() - 1).addAll(piece);
        }
        boolean alternatives =
                ways.stream().skip(1).allMatch(way -> way.metresBetweenEnds(ways.get(0)) < maxGap(ways.get(0)));
        Points route = new Points();
        ways.stream().limit(alternatives ? 1 : ways.size()).forEach(route::addAll);
        return route;
    }

    private static boolean startsAgain(Points piece, Points before) {
        return piece.metresBetweenStarts(before) < maxGap(before);
    }

    /** Nothing for a round trip, after which another lap begins at the same start. */
    private static double maxGap(Points way) {
        return Math.min(MAX_GAP_METRES, MAX_GAP_SHARE * way.metresFromStartToEnd());
    }
}
