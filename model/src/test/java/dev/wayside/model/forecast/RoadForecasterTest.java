package dev.wayside.model.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.roads.Road;
import dev.wayside.model.roads.RoadGraph;
import dev.wayside.model.smoothing.Preview;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** On small networks just west of the antimeridian, in metres east and north. The vehicle drives north along x = 0. */
class RoadForecasterTest {
    private static final double X = Mercator.WORLD_WIDTH / 2 - 50;
    private static final Road STREET = new Road(Road.Rank.LOCAL, false, 0);

    private final RoadGraph.Builder builder = RoadGraph.builder();
    private final Map<List<Integer>, Integer> nodes = new HashMap<>();

    private void oneWay(Road road, int... eastNorth) {
        for (int i = 2; i < eastNorth.length; i += 2) {
            builder.addEdge(node(eastNorth[i - 2], eastNorth[i - 1]), node(eastNorth[i], eastNorth[i + 1]), road);
        }
    }

    private int node(int east, int north) {
        return nodes.computeIfAbsent(
                List.of(east, north), place -> builder.addNode(Mercator.lon(X + east), Mercator.lat(north)));
    }

    private Forecast forecast(double east, double north, double speed) {
        Arc here = new Arc(0, 1, new Pose(X + east, north, 0), 0, 0);
        return new RoadForecaster(builder.build()).forecast(new Preview(List.of(here), speed, 0), 30);
    }

    private static Pose endOf(Forecast forecast) {
        return forecast.arcs().get(forecast.arcs().size() - 1).to();
    }

    private static double degreesAtTheEnd(Forecast forecast) {
        return Math.toDegrees(endOf(forecast).bearing());
    }

    @Test
    void followsABendAcrossTheAntimeridian() {
        oneWay(STREET, 0, -100, 0, 50, 400, 50);
        Forecast forecast = forecast(3, 0, 10);

        assertThat(forecast.followsAWay()).isTrue();
        assertThat(degreesAtTheEnd(forecast)).isCloseTo(90, within(3.0));
        assertThat(Mercator.wrap(endOf(forecast).x() - X)).isGreaterThan(60);
    }

    @Test
    void doesNotEnterAOneWayStreetFromTheWrongEnd() {
        oneWay(STREET, 0, -100, 0, 50, -400, 50);
        oneWay(STREET, 0, 400, 0, 50);

        assertThat(degreesAtTheEnd(forecast(0, 0, 10))).isCloseTo(-90, within(3.0));
    }

    @Test
    void keepsToTheMainRoadRoundItsCorner() {
        Road main = new Road(Road.Rank.PRIMARY, false, 7);
        oneWay(main, 0, -100, 0, 80, 400, 80);
        oneWay(STREET, 0, 80, 0, 400);

        assertThat(degreesAtTheEnd(forecast(0, 0, 10))).isCloseTo(90, within(3.0));
    }

    @Test
    void speedTellsWhetherTheVehicleWillTurn() {
        oneWay(STREET, 0, -100, 0, 12, 0, 400);
        oneWay(STREET, 0, 12, 400, 12);

        assertThat(degreesAtTheEnd(forecast(0, 0, 13))).isCloseTo(0, within(3.0));
        assertThat(degreesAtTheEnd(forecast(0, 0, 5))).isCloseTo(90, within(3.0));
    }

    @Test
    void endsAtAJunctionThatCouldGoAnyWay() {
        oneWay(STREET, 0, -100, 0, 80, 400, 80);
        oneWay(STREET, 0, 80, -400, 80);
        oneWay(STREET, 0, 80, -400, 70);

        assertThat(endOf(forecast(0, 0, 10)).y()).isCloseTo(80, within(11.0));
    }

    @Test
    void goesRoundARoundaboutInItsDirection() {
        oneWay(STREET, 0, -100, 0, 30);
        oneWay(
                new Road(Road.Rank.LOCAL, true, 0),
                0,
                30,
                18,
                38,
                25,
                55,
                18,
                72,
                0,
                80,
                -18,
                72,
                -25,
                55,
                -18,
                38,
                0,
                30);

        assertThat(forecast(0, 0, 8).arcs())
                .anyMatch(
                        arc -> Mercator.wrap(arc.to().x() - X) > 12 && arc.to().y() < 60)
                .anyMatch(arc -> arc.to().bearing() < -1);
    }

    @Test
    void hasNoForecastOffTheRoadsOrAgainstTheTraffic() {
        oneWay(STREET, 0, 400, 0, -100);
        oneWay(STREET, -60, -100, -60, 400);

        assertThat(forecast(0, 0, 10)).isEqualTo(Forecast.NONE);
    }
}
