package dev.wayside.research.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.roads.RoadXml;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoadNetworkTest {
    private static final String STREET = "highway=residential";
    private static final String ONE_WAY = "highway=residential oneway=yes";

    @TempDir
    Path folder;

    private final RoadXml map = new RoadXml();

    private RoadNetwork withNodes(IntStream ids) throws IOException {
        return RoadNetwork.read(map.gridNodes(ids.toArray()).write(folder.resolve("town.osm")), warning -> {});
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
    void pathsOnAGridAreAsLongAsTheManhattanDistance() throws IOException {
        for (int i = 0; i < 30; i++) {
            long line = i;
            map.way(STREET, LongStream.range(0, 30).map(n -> line * 100 + n).toArray());
            map.way(STREET, LongStream.range(0, 30).map(n -> n * 100 + line).toArray());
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
    void keepsToOneWayStreetsAndToTheLargestPartWithAWayBack() throws IOException {
        map.way(STREET, 50, 51);
        map.way(ONE_WAY, 0, 1, 101, 100, 0);
        map.way(ONE_WAY, 1, 2, 3);
        assertThat(paths(withNodes(IntStream.range(0, 200))))
                .allSatisfy(
                        path -> assertThat(List.of(0, 1, 101, 100, 0, 1, 101)).containsSequence(path));
    }

    @Test
    void refusesAMapWithoutAWayBack() {
        map.way(ONE_WAY, 0, 1);
        assertThatThrownBy(() -> withNodes(IntStream.of(0, 1)))
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith("town.osm: it has no roads on which a car can drive there and back");
    }
}
