package dev.wayside.model.geometry;

/**
 * Where map points are on the screen during one arc, in any view, with proven bounds on where they are in between.
 *
 * <p>Time is a grid: microsecond {@code t} stands for its middle. A {@link Sample} is a point at one such time.
 *
 * <p>Take flat pixels from the camera as a complex number {@code P}, and the share {@code u} of the arc as time. With
 * the turn {@code τ} and the zoom's rate {@code k = zoomChange·ln 2}, a point moves by {@code P' = (k + iτ)·P - i·L},
 * where {@code L} is the arc's length in the present pixels. That bounds its speed and its acceleration by its
 * distance. The perspective divides by {@code w}, and the quotient rule carries both bounds to the screen. A path whose
 * acceleration is at most {@code M} stays within {@code M·h²/8} of its chord over a time {@code h}, which is
 * {@link #slack}.
 */
public final class ArcSweep {
    private static final double LN_2 = 0.6931471805599453;

    /** Pixels, for rounding in the positions and in the bounds themselves. */
    private static final double ROUNDING = 1e-9;

    private final Arc arc;
    private final Perspective perspective;
    private final boolean northUp;
    private final double duration;
    private final double zoom;
    private final double zoomRate;
    private final double pixelsPerMetre;
    private final double length;
    private final double sin;
    private final double cos;

    /** {@code |k + iτ|}, without the turn if the map does not turn. */
    private final double rate;

    /** The most by which zooming stretches a length. */
    private final double stretch;

    /**
     * The map at one time: it takes a point's flat pixels at the arc's start, as a complex number, to
     * {@code scale·P + shift}.
     *
     * @param growth by how much zooming has stretched the map since the arc's start
     */
    public record Moment(long time, double scaleRe, double scaleIm, double shiftX, double shiftY, double growth) {}

    /**
     * A map point at one time.
     *
     * @param x with {@code y}, pixels from the centre of the screen; meaningless where the ratio is not above 0
     * @param distance flat pixels from the camera
     */
    public record Sample(double x, double y, double ratio, double distance) {}

    /**
     * A map point at the arc's start, in flat pixels from the camera.
     *
     * @param speed with {@code acceleration}, the most that it has during the arc, in flat pixels and shares of the arc
     */
    public record Point(double x, double y, double speed, double acceleration) {}

    public ArcSweep(Arc arc, Viewport viewport, Perspective perspective) {
        this.arc = arc;
        this.perspective = perspective;
        northUp = viewport.northUp();
        duration = (double) (arc.end() - arc.start());
        zoom = arc.zoomAt(arc.start(), viewport);
        zoomRate = arc.zoomChange() * LN_2;
        pixelsPerMetre = 1 / Viewport.metresPerPixel(zoom);
        length = arc.length() * pixelsPerMetre;
        sin = Series.sin(arc.from().bearing());
        cos = Series.cos(arc.from().bearing());
        rate = Vectors.length(zoomRate, northUp ? 0 : arc.turn());
        stretch = zoomRate <= 0 ? 1 : StrictMath.exp(zoomRate);
    }

    public Arc arc() {
        return arc;
    }

    public Perspective perspective() {
        return perspective;
    }

    /** The distance ratio up to which a label of this minimum zoom is large enough. Infinite if that never matters. */
    public double ratioLimitAtStart(double minZoom) {
        return zoom + Math.min(0, arc.zoomChange()) - minZoom >= 2
                ? Double.POSITIVE_INFINITY
                : pixelsPerMetre / (1 / Viewport.metresPerPixel(minZoom));
    }

    public Point pointOf(LabelBox box) {
        double east = Mercator.wrap(box.x() - arc.from().x()) * pixelsPerMetre;
        double north = (box.y() - arc.from().y()) * pixelsPerMetre;
        double farthest = (Vectors.length(east, north) + Math.abs(length)) * stretch;
        double driven = Math.abs(length) * stretch;
        return new Point(
                northUp ? east : east * cos - north * sin,
                northUp ? north : east * sin + north * cos,
                rate * farthest + driven,
                rate * rate * farthest + (2 * Math.abs(zoomRate) + Math.abs(arc.turn())) * driven);
    }

    /** The most flat pixels that a point moves during the arc, if it stays within so many of the camera. */
    public double travelWithin(double distance) {
        return rate * distance + Math.abs(length) * stretch;
    }

    public Moment at(long time) {
        double share = ((double) (time - arc.start()) + 0.5) / duration;
        double half = arc.turn() * share / 2;
        double sinc = Series.sinc(half);
        double halfSin = sinc * half;
        double halfCos = Series.cos(half);
        double scale = zoomRate == 0 ? 1 : StrictMath.exp(zoomRate * share);
        double chord = scale * length * share * sinc;
        if (northUp) {
            return new Moment(
                    time,
                    scale,
                    0,
                    -chord * (sin * halfCos + cos * halfSin),
                    -chord * (cos * halfCos - sin * halfSin),
                    scale);
        }
        // Seen from its end, the chord points back, and half the turn to the side.
        return new Moment(
                time,
                scale * (1 - 2 * halfSin * halfSin),
                scale * 2 * halfSin * halfCos,
                chord * halfSin,
                -chord * halfCos,
                scale);
    }

    public Sample sample(Point point, Moment moment) {
        double x = moment.scaleRe * point.x - moment.scaleIm * point.y + moment.shiftX;
        double y = moment.scaleIm * point.x + moment.scaleRe * point.y + moment.shiftY;
        double ratio = perspective.ratioAt(y);
        return new Sample(x / ratio, perspective.screenY(y), ratio, Vectors.length(x, y));
    }

    /** How far a point's flat position strays from its chord during so many microseconds. */
    public double flatSlack(Point point, long micros) {
        double share = (double) micros / duration;
        return point.acceleration * share * share / 8;
    }

    /**
     * How far each screen coordinate strays from its chord between two samples. Infinite if the point may come near the
     * eye.
     */
    public double slack(Point point, Sample one, Sample other, long micros) {
        double flat = flatSlack(point, micros);
        double slope = perspective.slope();
        double leastRatio = Math.min(one.ratio, other.ratio) - slope * flat;
        if (!(leastRatio > Perspective.NEAREST / 2)) {
            return Double.POSITIVE_INFINITY;
        }
        // For x = X / w: x' = (X' - x·w') / w, and x'' = (X'' - x·w'' - 2·x'·w') / w. The same goes for y.
        double gain = (1 + slope * (Math.max(one.distance, other.distance) + flat) / leastRatio) / leastRatio;
        double share = (double) micros / duration;
        double moved = point.speed * share;
        return gain * (flat + slope * moved * moved / leastRatio / 4) + ROUNDING;
    }
}
