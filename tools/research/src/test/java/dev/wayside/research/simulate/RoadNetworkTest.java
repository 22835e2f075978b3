package dev.wayside.research.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wayside.connectors.InputException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoadNetworkTest {
    private static final Map<String, String> STREET = Map.of("highway", "residential");
    private static final Map<String, String> ONE_WAY = Map.of("highway", "residential", "oneway", "yes");

    private final RoadNetwork.Builder builder = new RoadNetwork.Builder("town.osm.pbf");

    /** Node n lies in column n % 100 and row n / 100 of a grid of 111 m on the equator. */
    private RoadNetwork withNodes(IntStream ids) {
        ids.forEach(id -> builder.node(id, id % 100 / 1000.0, Math.floorDiv(id, 100) / 1000.0));
        return builder.build();
    }

    private static List<List<Integer>> paths(RoadNetwork roads) {
        Random random = new Random(1);
        return Stream.generate(() -> roads.randomShortestPath(random))
                .limit(30)
                .map(route -> IntStream.range(0, route.size())
                        .mapToObj(i -> (int) Math.round(route.lon(i) * 1000 + route.lat(i) * 100_000))
                        .toList())
                .toList();
    }

    @Test
    void pathsOnAGridAreAsLongAsTheManhattanDistance() {
        for (int i = 0; i < 30; i++) {
            long line = i;
            builder.way(STREET, LongStream.range(0, 30).map(n -> line * 100 + n).toArray());
            builder.way(STREET, LongStream.range(0, 30).map(n -> n * 100 + line).toArray());
        }
        assertThat(paths(withNodes(IntStream.range(0, 3000)))).allSatisfy(path -> {
            int from = path.get(0);
            int to = path.get(path.size() - 1);
            assertThat(path.size() - 1)
                    .isEqualTo(Math.abs(from % 100 - to % 100) + Math.abs(from / 100 - to / 100))
                    .isBetween(14, 23);
        });
    }

    @Test
    void keepsToOneWayStreetsAndToTheLargestPartWithAWayBack() {
        builder.way(STREET, 50, 51);
        builder.way(ONE_WAY, 0, 1, 101, 100, 0);
        builder.way(ONE_WAY, 1, 2, 3);
        assertThat(paths(withNodes(IntStream.range(0, 200))))
                .allSatisfy(
                        path -> assertThat(List.of(0, 1, 101, 100, 0, 1, 101)).containsSequence(path));
    }

    @Test
    void cutsAWayAtAMissingNode() {
        builder.way(STREET, 0, 1, 2, 3, 4, 4, 5);
        assertThat(paths(withNodes(IntStream.of(0, 1, 3, 4, 5))))
                .allSatisfy(path -> assertThat(path).containsExactlyInAnyOrder(3, 4, 5));
    }

    @Test
    void refusesAMapWithoutRoads() {
        builder.way(Map.of("highway", "footway"), 0, 1);
        assertThatThrownBy(() -> withNodes(IntStream.of(0, 1)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("town.osm.pbf: it has no roads");
    }

    @ParameterizedTest
    @CsvSource({
        "highway=primary, BOTH",
        "highway=primary oneway=-1, BACKWARD",
        "highway=motorway, FORWARD",
        "highway=motorway oneway=no, BOTH",
        "highway=tertiary junction=roundabout, FORWARD",
        "highway=residential access=private, NONE",
        "highway=residential access=no motorcar=yes, BOTH",
        "highway=residential area=yes, NONE",
        "railway=tram, NONE"
    })
    void readsAccessFromTags(String tags, RoadAccess expected) {
        Map<String, String> map = Stream.of(tags.split(" ", -1))
                .map(tag -> tag.split("=", 2))
                .collect(Collectors.toMap(tag -> tag[0], tag -> tag[1]));
        assertThat(RoadAccess.of(map)).isEqualTo(expected);
    }
}
