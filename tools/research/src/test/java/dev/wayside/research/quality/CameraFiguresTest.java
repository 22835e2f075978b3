package dev.wayside.research.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.smoothing.Route;
import dev.wayside.research.simulate.SimulatedDrive.Truth;
import java.util.List;
import org.junit.jupiter.api.Test;

class CameraFiguresTest {
    @Test
    void cameraFiguresMatchAWorkedExample() {
        // On the equator: pivot by 30 degrees while the car stands, then go 10 m in which the car turns by 20.
        Arc pivot = new Arc(0, 2 * Micros.SECOND, new Pose(0, 0, Math.toRadians(-30)), Math.toRadians(30), 0);
        Arc line = new Arc(pivot.end(), 3 * Micros.SECOND, pivot.to(), 0, 10);
        List<Truth> truth = List.of(
                new Truth(0, new Pose(0, 0, 0), 0),
                new Truth(pivot.end(), new Pose(0, 0, 0), 0),
                new Truth(line.end(), new Pose(3, 14, Math.toRadians(20)), 10),
                new Truth(9 * Micros.SECOND, new Pose(900, 900, 2), 10));

        assertThat(CameraFigures.of(List.of(pivot, line), truth))
                .usingRecursiveComparison()
                .withEqualsForType((one, other) -> Math.abs(one - other) < 1e-6, Double.class)
                .isEqualTo(new CameraFigures(4.5, 20, 30, 1.5, 30, 15));
    }

    @Test
    void theWrongRouteForksOffTheRightOne() {
        Route wrong = new TestDrive(List.of(), List.of(), Route.of(0, 0, 0, 0.001, 0, 0.002)).wrongRoute();

        assertThat(wrong.lat(1)).isEqualTo(0.001);
        assertThat(wrong.lon(2)).isCloseTo(0.001, within(1e-9));
        assertThat(wrong.lat(2)).isCloseTo(0.001, within(1e-9));
    }
}
