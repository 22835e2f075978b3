package dev.wayside.research.simulate;

import dev.wayside.model.geometry.Angles;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.Require;
import dev.wayside.model.smoothing.Route;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** A route whose corners are cut by circular arcs, so that its bearing is continuous. It keeps the route's two ends. */
public final class RoundedPath {
    /** How far before a corner the turn begins, on the ground. It gives a right angle a radius of 5 m. */
    private static final double CORNER_METRES = 5;
    /** Points that bend the line by less would only crowd a corner and tighten it. */
    private static final double STRAIGHT_MAP_METRES = 0.05;

    private static final double MAX_RADIANS_PER_SECOND = Math.PI / 2;

    /** A line or an arc of at most a right angle. The length is in map metres, and 0 where the route doubles back. */
    record Piece(Pose from, double turn, double length) {
        Pose poseAt(double share) {
            return from.advance(length * share, turn * share);
        }

        double groundMetres() {
            return length / Mercator.scale(from.y());
        }

        /** The time that the turn needs, however short the piece is. */
        double minSeconds() {
            return Math.abs(turn) / MAX_RADIANS_PER_SECOND;
        }
    }

    private final List<Piece> pieces = new ArrayList<>();
    private Pose end;

    private RoundedPath(Coordinate[] points) {
        end = new Pose(points[0].x, points[0].y, bearing(points[0], points[1]));
        double previousCut = 0;
        for (int i = 1; i < points.length - 1; i++) {
            double in = points[i - 1].distance(points[i]);
            double out = points[i].distance(points[i + 1]);
            double turn = Angles.wrap(bearing(points[i], points[i + 1]) - end.bearing());
            double cut = Math.min(CORNER_METRES * Mercator.scale(points[i].y), Math.min(in, out) / 2);
            double length = turn == 0 ? 2 * cut : cut * turn / StrictMath.tan(turn / 2);
            append(0, in - previousCut - cut);
            append(turn / 2, length / 2);
            append(turn / 2, length / 2);
            previousCut = cut;
        }
        append(0, points[points.length - 2].distance(points[points.length - 1]) - previousCut);
    }

    /** Throws an {@link IllegalArgumentException} if the route goes nowhere. */
    public static RoundedPath of(Route route) {
        Coordinate[] points = new Coordinate[route.size()];
        double x = 0;
        for (int i = 0; i < points.length; i++) {
            // Runs on past the antimeridian, where x would jump.
            x += Mercator.wrap(Mercator.x(route.lon(i)) - x);
            points[i] = new Coordinate(x, Mercator.y(route.lat(i)));
        }
        var line =
                DouglasPeuckerSimplifier.simplify(new GeometryFactory().createLineString(points), STRAIGHT_MAP_METRES);
        Require.that(line.getLength() > 0, "the route has no length");
        return new RoundedPath(line.getCoordinates());
    }

    public double groundMetres() {
        return pieces.stream().mapToDouble(Piece::groundMetres).sum();
    }

    /** A noise-free camera that sets out at {@code start}, and slows only where it would turn over 90° a second. */
    public List<Arc> arcs(long start, double metresPerSecond) {
        Require.between("the speed", metresPerSecond, 0.01, 1000);
        List<Arc> arcs = new ArrayList<>();
        long time = start;
        for (Piece piece : pieces) {
            double seconds = Math.max(piece.groundMetres() / metresPerSecond, piece.minSeconds());
            long arrival = time + Math.max(1, Math.round(seconds * 1e6));
            arcs.add(new Arc(time, arrival, piece.from(), piece.turn(), piece.length()));
            time = arrival;
        }
        return arcs;
    }

    List<Piece> pieces() {
        return pieces;
    }

    private void append(double turn, double length) {
        if (turn != 0 || length > 1e-9) {
            Piece piece = new Piece(end, turn, length);
            pieces.add(piece);
            end = piece.poseAt(1);
        }
    }

    private static double bearing(Coordinate from, Coordinate to) {
        return Angles.bearing(to.x - from.x, to.y - from.y);
    }
}
