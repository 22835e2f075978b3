package dev.wayside.viewer.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.TripLabels;
import dev.wayside.model.geometry.Viewport;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class TripScreensTest {
    @Test
    void aLabelReturnsWithinATripButNotFromOneTripToTheNext() {
        LabelIndex labels = LabelIndex.of(
                List.of(Label.builder("inn", "Inn", 8, 49, 30, 10).weight(2).build()));
        TripScreens screens = new TripScreens(
                List.of(start("a", 0), standing("a", 0, 3), start("b", 10), standing("b", 10, 12)),
                TripLabels.of(labels),
                Viewport.DEFAULT);
        AtomicInteger frames = new AtomicInteger();

        // Hidden from 0.5 s to 1 s.
        Shows shows = screens.count(
                screens.frameByFrame((arc, time) -> frames.getAndIncrement() / 5 == 1 ? List.of() : List.of(0)));

        assertThat(shows).isEqualTo(new Shows(2 * 4.5, 3, 1, 1));
    }

    private static TripRecord start(String trip, long second) {
        return new TripRecord.TripStart("car", trip, 0, second * Micros.SECOND, View.DEFAULT);
    }

    private static TripRecord standing(String trip, long from, long to) {
        return new TripRecord.Camera("car", trip, 1, from * Micros.SECOND, to * Micros.SECOND, 8, 49, 0, 0, 0);
    }
}
