package dev.wayside.research.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wayside.model.geometry.Angles;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.smoothing.Route;
import dev.wayside.research.simulate.SimulatedDrive.Truth;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DriveSimulatorTest {
    private static double metres(Pose one, Pose other) {
        return Math.hypot(Mercator.wrap(one.x() - other.x()), one.y() - other.y()) / Mercator.scale(one.y());
    }

    private static Pose point(Route route, int index) {
        return new Pose(Mercator.x(route.lon(index)), Mercator.y(route.lat(index)), 0);
    }

    /** Has corners of every angle, repeated points and exact reversals, and begins by the antimeridian. */
    private static Route crookedRoute(Random random) {
        double[] lonLat = new double[40];
        Pose pose = new Pose(Mercator.x(179.9999), Mercator.y(60), 0);
        for (int i = 0; i < lonLat.length; i += 2) {
            lonLat[i] = Mercator.lon(pose.x());
            lonLat[i + 1] = Mercator.lat(pose.y());
            double turn = random.nextInt(5) == 0 ? Math.PI : random.nextGaussian();
            pose = pose.advance(0, turn).advance(random.nextInt(5) == 0 ? 0 : 300 * random.nextDouble(), 0);
        }
        return Route.of(lonLat);
    }

    @Test
    void roundedPathsAreContinuousAndKeepTheirEnds() {
        for (int seed = 0; seed < 100; seed++) {
            Route route = crookedRoute(new Random(seed));
            List<Arc> arcs = RoundedPath.of(route).arcs(0, 10);
            assertThat(metres(arcs.get(0).from(), point(route, 0))).isLessThan(1e-6);
            assertThat(metres(arcs.get(arcs.size() - 1).to(), point(route, route.size() - 1)))
                    .isLessThan(1e-6);
            for (int i = 1; i < arcs.size(); i++) {
                assertThat(arcs.get(i).start()).isEqualTo(arcs.get(i - 1).end());
                assertThat(arcs.get(i).from()).isEqualTo(arcs.get(i - 1).to());
            }
        }
    }

    @Test
    void aRightAngleBecomesAQuarterCircleOfFiveMetres() {
        double side = Mercator.x(0.001);
        assertThat(RoundedPath.of(Route.of(0, 0, 0.001, 0, 0.001, 0.001)).groundMetres())
                .isCloseTo(2 * (side - 5) + 5 * Math.PI / 2, within(1e-3));
    }

    @Test
    void refusesARouteThatGoesNowhere() {
        assertThatThrownBy(() -> RoundedPath.of(Route.of(8, 49, 8, 49))).hasMessage("the route has no length");
    }

    @Test
    void carsKeepToTheirLimitsFromRestToRest() {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            List<Truth> truth =
                    DriveSimulator.along(crookedRoute(random), 0, random).truth();
            assertThat(truth.get(0).speed()).isZero();
            assertThat(truth.get(truth.size() - 1).speed()).isZero();
            for (int i = 1; i < truth.size(); i++) {
                Truth before = truth.get(i - 1);
                Truth after = truth.get(i);
                double turn = Math.abs(
                        Angles.wrap(after.pose().bearing() - before.pose().bearing()));
                assertThat(after.time()).isEqualTo(i * 1_000_000L);
                assertThat(after.speed()).isBetween(0.0, 14.0).isCloseTo(before.speed(), within(1.501));
                assertThat(metres(before.pose(), after.pose())).isLessThan((before.speed() + after.speed()) / 2 + 0.4);
                assertThat(turn).isLessThan(Math.PI / 2 + 1e-6);
                assertThat(turn * Math.max(0, Math.min(before.speed(), after.speed()) - 0.75))
                        .isLessThan(2.001);
            }
        }
    }

    @Test
    void stopsAndNoiseFollowTheModel() {
        SimulatedDrive drive = DriveSimulator.along(Route.of(10, 60, 10, 62), 0, new Random(1));
        int count = drive.truth().size();
        double[] error = new double[count];
        int stops = 0;
        int standing = 0;
        for (int i = 1; i < count; i++) {
            Truth truth = drive.truth().get(i);
            error[i] = (Mercator.x(drive.fixes().get(i).lon()) - truth.pose().x())
                    / Mercator.scale(truth.pose().y());
            standing += truth.speed() == 0 ? 1 : 0;
            stops += truth.speed() == 0 && drive.truth().get(i - 1).speed() > 0 ? 1 : 0;
        }
        assertThat(222_600.0 / stops).as("metres between stops").isCloseTo(700, within(100.0));
        assertThat((double) standing / stops).as("seconds a stop").isCloseTo(20, within(2.0));
        assertThat(covariance(error, 0)).isCloseTo(3 * 3 + 0.7 * 0.7, within(1.2));
        assertThat(covariance(error, 30)).isCloseTo(3 * 3 / Math.E, within(1.0));
        assertThat(covariance(error, 0) - covariance(error, 1)).isCloseTo(0.7 * 0.7 + 0.295, within(0.05));
    }

    private static double covariance(double[] values, int lag) {
        return IntStream.range(lag, values.length)
                .mapToDouble(i -> values[i] * values[i - lag])
                .average()
                .orElseThrow();
    }
}
