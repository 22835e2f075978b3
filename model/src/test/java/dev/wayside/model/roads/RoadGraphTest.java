package dev.wayside.model.roads;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.geometry.Mercator;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

class RoadGraphTest {
    private static final Road STREET = new Road(Road.Rank.LOCAL, false, 0);

    @Test
    void theIndexMissesNoEdgeThatAScanFinds() {
        Random random = new Random(1);
        RoadGraph.Builder builder = RoadGraph.builder();
        for (int i = 0; i < 400; i++) {
            builder.addNode(8.4 + random.nextDouble() / 100, 49 + random.nextDouble() / 100);
        }
        for (int i = 0; i < 300; i++) {
            builder.addEdge(i, 300 + random.nextInt(100), STREET);
        }
        RoadGraph roads = builder.build();
        int found = 0;
        for (int query = 0; query < 200; query++) {
            Coordinate centre = new Coordinate(
                    Mercator.x(8.4 + random.nextDouble() / 100), Mercator.y(49 + random.nextDouble() / 100));
            Set<Integer> visited = new HashSet<>();
            roads.forEachEdgeNear(centre.x, centre.y, 20, (source, edge) -> visited.add(edge));
            for (int node = 0; node < 300; node++) {
                int to = roads.target(roads.firstEdge(node));
                if (Distance.pointToSegment(
                                centre,
                                new Coordinate(roads.x(node), roads.y(node)),
                                new Coordinate(roads.x(to), roads.y(to)))
                        <= 20) {
                    assertThat(visited).contains(roads.firstEdge(node));
                    found++;
                }
            }
        }
        assertThat(found).isGreaterThan(200);
    }

    @Test
    void onlyTheWaysIntoACulDeSacAreDeadEnds() {
        RoadGraph.Builder builder = RoadGraph.builder();
        IntStream.range(0, 6).forEach(node -> builder.addNode(8 + node / 1e3, 49));
        // A ring of 0, 1 and 2, and a branch from 2 that forks at 3.
        for (int[] road : new int[][] {{0, 1}, {1, 2}, {2, 0}, {2, 3}, {3, 4}, {3, 5}}) {
            builder.addEdge(road[0], road[1], STREET);
            builder.addEdge(road[1], road[0], STREET);
        }
        RoadGraph roads = builder.build();

        assertThat(IntStream.range(0, 6)
                        .boxed()
                        .flatMap(node -> IntStream.range(roads.firstEdge(node), roads.firstEdge(node + 1))
                                .filter(roads::isDeadEnd)
                                .mapToObj(edge -> node + ">" + roads.target(edge))))
                .containsExactlyInAnyOrder("2>3", "3>4", "3>5");
    }
}
