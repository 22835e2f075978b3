package dev.wayside.model.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wayside.model.geometry.Angles;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.PathBuilder;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.smoothing.Preview;
import dev.wayside.model.smoothing.Route;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class RouteTrackerTest {
    private static final double X = Mercator.WORLD_WIDTH / 2 - 150;

    /** From metres east and north of a point just west of the antimeridian. */
    private static RouteTracker tracker(double... eastNorth) {
        double[] lonLat = new double[eastNorth.length];
        Arrays.setAll(lonLat, i -> i % 2 == 0 ? Mercator.lon(X + eastNorth[i]) : Mercator.lat(eastNorth[i]));
        return new RouteTracker(RouteLine.of(Route.of(lonLat)));
    }

    private static Pose at(double east, double north, double degrees) {
        return new Pose(Mercator.wrap(X + east), north, Math.toRadians(degrees));
    }

    private static void assertFollowsItsOwnLine(RouteTracker tracker) {
        RouteLine line = tracker.line();
        for (double along = 5; along < line.length(); along += 10) {
            int segment = line.segmentAt(along);
            Pose pose = new Pose(
                    Mercator.wrap(line.pointAt(along).x + 4),
                    line.pointAt(along).y - 3,
                    Angles.bearing(line.east(segment), line.north(segment)));
            assertThat(tracker.follow(pose, 10)).isTrue();
            assertThat(tracker.progress()).isCloseTo(along, within(10.0));
        }
    }

    @Test
    void keepsToTheRightLapOfALoop() {
        assertFollowsItsOwnLine(tracker(0, 0, 300, 0, 300, 200, 0, 200, 0, 0, 300, 0, 600, 0));
    }

    @Test
    void keepsToTheRightSideOfARoadThatItDoublesBackOn() {
        assertFollowsItsOwnLine(tracker(0, 0, 400, 0, 100, 0, 100, 300));
    }

    @Test
    void leavesTheRouteAndPicksItUpAtTheNextPass() {
        RouteTracker tracker = tracker(0, 0, 300, 0, 300, 200, 0, 200, 0, 0, 300, 0, 600, 0);
        assertThat(tracker.follow(at(150, 200, 270), 10)).isTrue();
        assertThat(tracker.follow(at(150, 100, 180), 100)).isFalse();
        assertThat(tracker.follow(at(150, 0, 270), 100)).as("against the route").isFalse();
        assertThat(tracker.follow(at(160, 0, 90), 10)).isTrue();
        assertThat(tracker.progress()).isCloseTo(1160, within(3.0));
    }

    @Test
    void theForecastTakesTheRoutesCorner() {
        RouteTracker tracker = tracker(0, 0, 200, 0, 200, 900);
        Preview preview = new Preview(List.of(new Arc(0, 1, at(100, 0, 90), 0, 0)), 10, Math.PI / 2);
        List<Arc> arcs = new RouteForecaster(tracker).forecast(preview, 30).arcs();
        PathBuilder path = PathBuilder.continuing(arcs);

        assertThat(path.pose().bearing()).isCloseTo(0, within(0.04));
        assertThat(Mercator.wrap(path.pose().x() - X)).isCloseTo(200, within(10.0));
        assertThat(path.pose().y()).isBetween(140.0, 200.0);
        assertThat(arcs).hasSizeLessThan(9);
    }

    @Test
    void aRouteOnOneSpotIsNoRoute() {
        assertThat(RouteLine.of(Route.of(8, 49, 8, 49, 8, 49))).isNull();
        assertThat(RouteLine.of(Route.NONE)).isNull();
    }
}
