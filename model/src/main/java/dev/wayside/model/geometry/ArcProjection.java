package dev.wayside.model.geometry;

/**
 * Projects map points onto the screen for the whole of one arc.
 *
 * <p>Work in pixels, in the frame of the arc's start: the camera at the origin, facing up. With
 * {@code t = tan(turn/2)}, the arc is a rational quadratic Bézier curve. Its control points are its start, the point
 * {@code (0, T)} where its two end tangents meet, and its end. Weights of 1, 1 and {@code 1 + t²} make the curve's
 * parameter {@code s} the tangent of half the angle turned so far, over {@code t}. The sine and cosine of that angle
 * are then quadratics in {@code s} over the same denominator as the camera's place. So the screen path of a fixed point
 * is a curve with the same weights, and only its three control points are needed:
 *
 * <ul>
 *   <li>The first is the point itself, {@code (x, y)}.
 *   <li>The second lies along its first velocity. Turning right swings it left by {@code y·t} and up by {@code x·t},
 *       and driving moves it down by {@code T}.
 *   <li>The third is the point as seen from the arc's end. It is turned by the whole angle, whose cosine and sine are
 *       {@code 1 - t²} and {@code 2t} over {@code 1 + t²}.
 * </ul>
 *
 * <p>In a north-up view nothing turns, so a point follows the camera's own curve, backwards.
 */
public final class ArcProjection {
    private final Arc arc;
    private final Viewport viewport;
    private final double pixelsPerMetre;
    private final double sin;
    private final double cos;
    private final double tanHalfTurn;
    /** {@code T}: the radius times {@code t}, or half the length of a line. */
    private final double tangent;

    public ArcProjection(Arc arc, Viewport viewport) {
        this.arc = arc;
        this.viewport = viewport;
        pixelsPerMetre = 1 / viewport.metresPerPixel();
        sin = Series.sin(arc.from().bearing());
        cos = Series.cos(arc.from().bearing());
        tanHalfTurn = StrictMath.tan(arc.turn() / 2);
        tangent = arc.length() * pixelsPerMetre * (tanHalfTurn == 0 ? 0.5 : tanHalfTurn / arc.turn());
    }

    public Arc arc() {
        return arc;
    }

    /** The path of the centre of a label's box. */
    public ScreenPath centreOf(LabelBox box) {
        double east = Mercator.wrap(box.x() - arc.from().x()) * pixelsPerMetre;
        double north = (box.y() - arc.from().y()) * pixelsPerMetre;
        double right = box.right();
        double up = box.up() - viewport.cameraOffset();
        double t = tanHalfTurn;
        double shrink = 1 / endWeight();
        if (viewport.northUp()) {
            double ahead = 2 * tangent * shrink;
            double aside = ahead * t;
            double x = east + right;
            double y = north + up;
            return new ScreenPath(
                    x,
                    x - tangent * sin,
                    x - ahead * sin - aside * cos,
                    y,
                    y - tangent * cos,
                    y - ahead * cos + aside * sin);
        }
        double x = east * cos - north * sin;
        double y = east * sin + north * cos;
        return new ScreenPath(
                x + right,
                x - y * t + right,
                (x * (1 - t * t) + 2 * t * (tangent - y)) * shrink + right,
                y + up,
                y + x * t - tangent + up,
                (y * (1 - t * t) + 2 * (x * t - tangent)) * shrink + up);
    }

    double endWeight() {
        return 1 + tanHalfTurn * tanHalfTurn;
    }

    /** The time at a curve parameter between 0 and 1, rounded to a microsecond. */
    long timeAt(double parameter) {
        double share = tanHalfTurn == 0 ? parameter : 2 * StrictMath.atan(parameter * tanHalfTurn) / arc.turn();
        return Math.min(arc.end(), arc.start() + Math.round(share * (double) (arc.end() - arc.start())));
    }
}
