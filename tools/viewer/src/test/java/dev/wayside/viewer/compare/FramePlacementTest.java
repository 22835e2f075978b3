package dev.wayside.viewer.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.KeepOut;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.intervals.Intervals;
import dev.wayside.model.intervals.Presences;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FramePlacementTest {
    @ParameterizedTest
    @CsvSource({"0, 0, false", "45, -100, true", "60, 220, false"})
    void placesJustThePresentLabelsWhereNoneOverlap(double pitch, double cameraOffset, boolean northUp) {
        Random random = new Random(1);
        LabelIndex labels = LabelIndex.of(IntStream.range(0, 4000)
                .mapToObj(i -> Label.builder(
                                "p" + i, "", random.nextDouble(-0.04, 0.04), random.nextDouble(-0.04, 0.04), 0.01, 0.01)
                        .dx(random.nextDouble(-30, 30))
                        .dy(random.nextDouble(-30, 30))
                        .minZoom(random.nextDouble(11, 16))
                        .build())
                .toList());
        Viewport viewport = Viewport.builder()
                .pitch(pitch)
                .cameraOffset(cameraOffset)
                .northUp(northUp)
                .autoZoom(15.0)
                .keepOut(List.of(new KeepOut(40, 90, 300, 120)))
                .build();
        Arc arc = new Arc(0, 10 * Micros.SECOND, new Pose(0, 0, 1), 1.5, 300).withZoom(16, -1);
        Presences present = Intervals.along(List.of(arc), labels, viewport).presences();
        FramePlacement placement =
                new FramePlacement(labels, View.builder().viewport(viewport).build());

        for (long frame = 0; frame < arc.end(); frame += Micros.SECOND / 3) {
            long time = frame;
            assertThat(placement.place(arc, time))
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(IntStream.range(0, present.size())
                            .filter(p -> present.start(p) <= time && time < present.end(p))
                            .mapToObj(present::label)
                            .toList());
        }
    }
}
