package dev.wayside.model.forecast;

import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.Series;
import java.io.DataOutput;
import java.io.IOException;

/**
 * Follows a vehicle's progress along its route.
 *
 * <p>On the route it looks only a little way round the last progress, which keeps it on the right pass where the route
 * loops or doubles back. Off the route it looks everywhere, and prefers the next pass in the direction of travel.
 */
public final class RouteTracker {
    private static final double ON_ROUTE_METRES = 25;
    private static final double LOOK_BACK_METRES = 30;
    private static final double LOOK_AHEAD_METRES = 80;
    /** What facing square to the route counts as, in metres beside it. */
    private static final double CROSSWISE_METRES = 22;
    /** The most that being far along the route counts as, so that it decides only between passes that both fit. */
    private static final double MAX_DETOUR_METRES = 15;

    private final RouteLine line;
    private double progress;
    private boolean onRoute;

    public RouteTracker(RouteLine line) {
        this.line = line;
    }

    RouteTracker(RouteLine line, double progress) {
        this.line = line;
        this.progress = progress;
    }

    public RouteTracker copy() {
        RouteTracker copy = new RouteTracker(line);
        copy.progress = progress;
        copy.onRoute = onRoute;
        return copy;
    }

    RouteLine line() {
        return line;
    }

    /** Map metres along the route. */
    double progress() {
        return progress;
    }

    /** Takes the vehicle's new pose, and the map metres that it has moved. Returns whether it is on the route. */
    boolean follow(Pose pose, double moved) {
        double scale = Mercator.scale(pose.y());
        double expected = progress + moved;
        onRoute = (onRoute
                        && match(
                                pose,
                                scale,
                                expected,
                                progress - LOOK_BACK_METRES * scale,
                                expected + moved + LOOK_AHEAD_METRES * scale))
                || match(pose, scale, progress, 0, line.length());
        return onRoute;
    }

    private boolean match(Pose pose, double scale, double expected, double from, double to) {
        double sin = Series.sin(pose.bearing());
        double cos = Series.cos(pose.bearing());
        double lowest = Double.POSITIVE_INFINITY;
        for (int segment = line.segmentAt(from); segment < line.segments() && line.startOf(segment) <= to; segment++) {
            double east = Mercator.wrap(pose.x() - line.x(segment));
            double north = pose.y() - line.y(segment);
            double length = line.startOf(segment + 1) - line.startOf(segment);
            double into = Math.max(0, Math.min(length, east * line.east(segment) + north * line.north(segment)));
            east -= into * line.east(segment);
            north -= into * line.north(segment);
            double misfit = Math.sqrt(east * east + north * north) / scale
                    + CROSSWISE_METRES * (1 - sin * line.east(segment) - cos * line.north(segment));
            double ahead = (line.startOf(segment) + into - expected) / scale;
            double detour = ahead >= -LOOK_BACK_METRES ? Math.abs(ahead) : 5000 - ahead;
            double cost = misfit + MAX_DETOUR_METRES * detour / (detour + 200);
            if (misfit <= ON_ROUTE_METRES && cost < lowest) {
                lowest = cost;
                progress = line.startOf(segment) + into;
            }
        }
        return lowest < Double.POSITIVE_INFINITY;
    }

    public void write(DataOutput out) throws IOException {
        line.write(out);
        out.writeDouble(progress);
        out.writeBoolean(onRoute);
    }

    public static RouteTracker read(VersionedInput in) throws IOException {
        RouteTracker tracker = new RouteTracker(RouteLine.read(in));
        tracker.progress = in.readDouble();
        tracker.onRoute = in.readBoolean();
        return tracker;
    }
}
