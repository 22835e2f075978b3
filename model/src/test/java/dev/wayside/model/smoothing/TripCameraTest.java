package dev.wayside.model.smoothing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wayside.model.forecast.RouteForecaster;
import dev.wayside.model.forecast.RouteLine;
import dev.wayside.model.forecast.RouteTracker;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.Viewport;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The lead and the auto-zoom, on scripted journeys with a noisy receiver. */
class TripCameraTest {
    private static final Viewport ZOOMING =
            Viewport.builder().zoom(17).autoZoom(14.0).build();
    private static final long LEAD = 2 * Micros.SECOND;

    private static List<Arc> camera(List<Fix> fixes, long lead, Guide guide) {
        TripCamera camera = new TripCamera();
        List<Arc> arcs = new ArrayList<>();
        for (Fix fix : fixes) {
            arcs.addAll(camera.accept(fix, ZOOMING, lead, guide).arcs());
            if (lead > 0 && fix.time() > 10 * Micros.SECOND) {
                assertThat(arcs.get(arcs.size() - 1).end()).isEqualTo(fix.time() + lead);
            }
        }
        arcs.addAll(camera.finish(ZOOMING));
        for (int i = 1; i < arcs.size(); i++) {
            Arc last = arcs.get(i - 1);
            assertThat(arcs.get(i))
                    .matches(arc -> arc.from().equals(last.to()) && arc.zoom() == last.zoom() + last.zoomChange());
        }
        assertThat(arcs)
                .allMatch(arc -> Math.abs(arc.zoomChange()) <= 0.25 * seconds(arc)
                        && Math.toDegrees(Math.abs(arc.turn())) <= 75.001 * seconds(arc));
        return arcs;
    }

    private static double seconds(Arc arc) {
        return Micros.toSeconds(arc.end() - arc.start());
    }

    private static double offset(Journey journey, List<Arc> camera, int second) {
        Pose real = Journey.poseAt(journey.truth(), second * Micros.SECOND);
        Pose seen = Journey.poseAt(camera, second * Micros.SECOND);
        return Math.hypot(real.x() - seen.x(), real.y() - seen.y());
    }

    /** At 2 m/s², one second at a time. */
    private static Journey changeSpeed(Journey journey, double from, double to) {
        for (double speed = from; Math.abs(to - speed) > 1; speed += Math.copySign(2, to - from)) {
            journey.go(1, speed + Math.copySign(1, to - from), 0);
        }
        return journey;
    }

    /** Lights with 20 s of red, and 25 s of driving between them. The first stop is from 31 s to 51 s. */
    private static Journey town() {
        Journey journey = new Journey();
        for (int block = 0; block < 6; block++) {
            double speed = block % 2 == 0 ? 12 : 8 + 2 * block;
            changeSpeed((block == 0 ? journey : changeSpeed(journey, 0, speed)).go(25, speed, 0), speed, 0)
                    .go(20, 0, 0);
        }
        return journey;
    }

    @ParameterizedTest
    @CsvSource({"1,0", "1,2", "0.1,0", "0.1,2"})
    void theZoomRestsAtLightsAndSeldomReverses(double interval, int lead) {
        Journey journey = town();
        for (int seed = 0; seed < 10; seed++) {
            List<Arc> zooming = camera(journey.fixes(interval, 3, seed), lead * Micros.SECOND, Guide.NONE).stream()
                    .filter(arc -> arc.zoomChange() != 0)
                    .toList();

            assertThat(zooming)
                    .isNotEmpty()
                    .allMatch(arc -> Journey.arcAt(journey.truth(), Math.min(arc.end(), journey.end()))
                                    .length()
                            > 0);
            for (int i = 1; i < zooming.size(); i++) {
                if (zooming.get(i).zoomChange() * zooming.get(i - 1).zoomChange() < 0) {
                    assertThat(zooming.get(i).start() - zooming.get(i - 1).end())
                            .isGreaterThan(30 * Micros.SECOND);
                }
            }
        }
    }

    @Test
    void theZoomGoesOutOnTheMotorwayAndComesBack() {
        Journey journey = changeSpeed(
                        changeSpeed(new Journey().go(30, 5.5, 0), 5.5, 31).go(60, 31, 0), 31, 5.5)
                .go(120, 5.5, 0);
        List<Arc> camera = camera(journey.fixes(1, 3, 1), 0, Guide.NONE);

        assertThat(Journey.arcAt(camera, 29 * Micros.SECOND).zoom()).isCloseTo(17, within(0.2));
        assertThat(Journey.arcAt(camera, 70 * Micros.SECOND).zoom()).isCloseTo(14, within(0.2));
        assertThat(camera.get(camera.size() - 1).zoom()).isCloseTo(17, within(0.25));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, 2})
    void aLeadingCameraComesToRestWithoutBackingUpOrTurning(double interval) {
        Journey journey = town();
        for (int seed = 0; seed < 10; seed++) {
            List<Arc> camera = camera(journey.fixes(interval, 3, seed), LEAD, Guide.NONE);

            assertThat(camera).as("seed %d", seed).allMatch(arc -> arc.length() >= 0);
            assertThat(camera)
                    .filteredOn(arc -> arc.start() >= 37e6 && arc.end() <= 51e6)
                    .allMatch(arc -> arc.turn() == 0);
            assertThat(offset(journey, camera, 45)).isLessThan(16);
            assertThat(offset(journey, camera, 75)).isLessThan(16);
        }
    }

    @Test
    void aLeadingCameraRecoversFromAMissedTurn() {
        Journey planned = new Journey().go(20, 9, 0).go(4, 6, 90).go(30, 9, 0);
        Journey driven = new Journey().go(60, 9, 0);
        Route route = Route.of(planned.fixes(0.5, 0, 0).stream()
                .flatMapToDouble(fix -> DoubleStream.of(fix.lon(), fix.lat()))
                .toArray());
        for (int seed = 0; seed < 10; seed++) {
            List<Arc> camera = camera(
                    driven.fixes(1, 3, seed),
                    LEAD,
                    new RouteForecaster(new RouteTracker(RouteLine.of(route))).asGuide());

            assertThat(camera)
                    .as("seed %d", seed)
                    .anyMatch(arc -> arc.turn() > 0.2)
                    .allMatch(arc -> arc.length() >= 0 && arc.length() < 25 * seconds(arc));
            for (int second = 0; second < 60; second++) {
                assertThat(offset(driven, camera, second))
                        .as("seed %d at %d s", seed, second)
                        .isLessThan(second < 35 ? 45 : 14);
            }
        }
    }
}
