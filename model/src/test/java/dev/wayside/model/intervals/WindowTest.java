package dev.wayside.model.intervals;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.forecast.Forecast;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.PathBuilder;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.TripLabels;
import dev.wayside.model.geometry.Viewport;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The edges of an uneventful slice, which the random drives of {@link SketchTest} never hit. */
class WindowTest {
    private static final Viewport VIEWPORT = Viewport.of(640, 480, 16);
    private static final Label INN = Label.of("inn", "Inn", 0, 0, 30, 16, 1);
    private static final TripLabels MAP = TripLabels.of(LabelIndex.of(List.of(INN)));

    @Test
    void theStartOfATripIsAnEvent() {
        Facts standing = twoSeconds(0, 0, MAP);
        assertThat(isUneventful(standing, 0, Micros.SECOND)).isFalse();
        assertThat(isUneventful(standing, 1, Micros.SECOND)).isTrue();
    }

    @Test
    void aLabelLeavesInTheSliceThatBeginsThen() {
        Facts driving = twoSeconds(0, 1000, MAP);
        long leaves = driving.presences().end(0);
        assertThat(isUneventful(driving, leaves - 1, leaves)).isTrue();
        assertThat(isUneventful(driving, leaves, leaves + 1)).isFalse();
    }

    @Test
    void aTurnThatEndsAsTheSliceBeginsMayHaveMadeAContact() {
        assertThat(isUneventful(twoSeconds(0.1, 0, MAP), Micros.SECOND, 2 * Micros.SECOND))
                .isFalse();
    }

    @Test
    void aPinMayBeWaitingForItsTurn() {
        TripLabels pinned = TripLabels.of(MAP.map(), List.of(INN));
        assertThat(isUneventful(twoSeconds(0, 0, pinned), Micros.SECOND, 2 * Micros.SECOND))
                .isFalse();
    }

    /** A turn on the spot beside the inn, and then a straight line. */
    private static Facts twoSeconds(double turn, double metres, TripLabels labels) {
        PathBuilder path = new PathBuilder(new ArrayList<>(), 0, new Pose(0, 0, 0));
        path.add(1, turn, 0);
        path.add(1, 0, metres);
        return Facts.along(path.arcs(), labels, VIEWPORT);
    }

    private static boolean isUneventful(Facts facts, long from, long until) {
        return Window.over(facts, VIEWPORT, from, until, Forecast.NONE, Window.Sequel.FORECAST)
                .isUneventful();
    }
}
