package dev.wayside.research.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.solvers.ActivityModel;
import dev.wayside.research.contest.Contestant;
import dev.wayside.research.contest.Outcome;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResultsTest {
    @Test
    void aScaleCoversThePapersGroundAtAnyLatitude() {
        for (double latitude : new double[] {-34, 0, 49, 70}) {
            Viewport viewport = Scale.MEDIUM.viewportAt(latitude);
            double groundPerPixel = viewport.metresPerPixel() * StrictMath.cos(Math.toRadians(latitude));
            assertThat(viewport.width() * groundPerPixel).isCloseTo(508, within(1e-6));
            assertThat(viewport.height() * groundPerPixel).isCloseTo(381, within(1e-6));
        }
    }

    @Test
    void countsTimeoutsAndMeasuresThemAgainstTheBound() {
        Results results = new Results(List.of(Contestant.ILP));
        results.addInstance(Scale.LARGE, 10, 4);
        results.addInstance(Scale.LARGE, 20, 7);
        results.add(Scale.LARGE, ActivityModel.AM2, new Outcome(Contestant.ILP, 6, 8, false, 50));
        results.add(Scale.LARGE, ActivityModel.AM2, new Outcome(Contestant.ILP, 0, 0, true, 10));

        assertThat(results.toCsv(scale -> 16))
                .endsWith(
                        "\n1:2000,16.00,AM2,ilp,2,15.0,20,5.5,7,10.000,20.000,30.000,40.000,50.000,30.000,0.87500,0.75000,1,1\n");
        assertThat(results.timeouts()).contains("1 of 2 cases");
    }

    @Test
    void axesEncloseTheirValues() {
        Axis time = Axis.ofMillis(0.3, 2000);
        assertThat(time.ticks()).containsExactly("0.1 ms", "1 ms", "10 ms", "100 ms", "1 s", "10 s");
        assertThat(time.height().applyAsDouble(10)).isCloseTo(0.4, within(1e-9));
        assertThat(Axis.ofShares(0.87).ticks()).containsExactly("85%", "90%", "95%", "100%");
        assertThat(Axis.ofShares(1).ticks()).containsExactly("99%", "100%");
        assertThat(Axis.ofShares(0).height().applyAsDouble(0.25)).isEqualTo(0.25);
    }
}
