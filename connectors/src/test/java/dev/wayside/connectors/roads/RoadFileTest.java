package dev.wayside.connectors.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wayside.connectors.InputException;
import dev.wayside.model.roads.Road;
import dev.wayside.model.roads.RoadGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoadFileTest {
    private static final String STREET = "highway=residential";
    private static final String ONE_WAY = "highway=residential oneway=yes";

    @TempDir
    Path folder;

    private final RoadXml map = new RoadXml();

    @ParameterizedTest
    @CsvSource({
        "highway=primary, 1>2 2>1",
        "highway=primary oneway=-1, 2>1",
        "highway=motorway, 1>2",
        "highway=motorway oneway=no, 1>2 2>1",
        "highway=tertiary junction=roundabout, 1>2",
        "highway=residential access=no motorcar=yes, 1>2 2>1"
    })
    void readsTheDirectionsFromTags(String tags, String expected) throws IOException {
        map.way(tags, 1, 2).gridNodes(1, 2);
        assertThat(edges()).containsExactlyInAnyOrder(expected.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({
        "highway=motorway_link ref=A5, MOTORWAY, false, A5",
        "highway=trunk name=Ring ref=B3, TRUNK, false, Ring",
        "highway=secondary_link junction=circular, SECONDARY, true, ''",
        "highway=unclassified, LOCAL, false, ''",
        "highway=road junction=roundabout, LOCAL, true, ''",
        "highway=living_street, LIVING_STREET, false, ''"
    })
    void readsTheRoadFromTags(String tags, Road.Rank rank, boolean roundabout, String name) throws IOException {
        map.way(tags, 1, 2).gridNodes(1, 2);
        assertThat(load().road(0)).isEqualTo(new Road(rank, roundabout, name.hashCode()));
    }

    @Test
    void equalRoadsAreShared() throws IOException {
        map.way(ONE_WAY, 1, 2).way(ONE_WAY, 2, 3).gridNodes(1, 2, 3);
        RoadGraph graph = load();
        assertThat(graph.road(0)).isSameAs(graph.road(1));
    }

    @Test
    void cutsAWayAtANodeThatIsMissingOrOffTheMap() throws IOException {
        map.way(ONE_WAY, 1, 2, 3, 4, 5, 6, 7).gridNodes(1, 2, 4, 5, 7).node(6, 0, 89);
        assertThat(edges()).containsExactly("1>2", "4>5");
        assertThat(load().nodeCount()).isEqualTo(4);
    }

    @Test
    void nodesOnOneSpotAreOneNode() throws IOException {
        map.way(ONE_WAY, 1, 2, 2, 9).way(ONE_WAY, 9, 3).gridNodes(1, 2, 3).node(9, 0.002, 0);
        assertThat(edges()).containsExactly("1>2", "2>3");
        assertThat(load().nodeCount()).isEqualTo(3);
    }

    @Test
    void roadsMeetAcrossTheAntimeridian() throws IOException {
        map.way(ONE_WAY, 1, 2).way(ONE_WAY, 3, 4);
        map.node(1, 179.999, 0).node(2, 180, 0).node(3, -180, 0).node(4, -179.999, 0);
        assertThat(load().nodeCount()).isEqualTo(3);
    }

    @Test
    void anEdgeOfSeveralWaysBelongsToTheFirst() throws IOException {
        map.way("highway=primary oneway=yes", 1, 2).way(STREET, 3, 2, 1, 2).gridNodes(1, 2, 3);
        assertThat(edges()).containsExactlyInAnyOrder("1>2", "2>1", "2>3", "3>2");
        assertThat(load().road(0).rank()).isEqualTo(Road.Rank.PRIMARY);
    }

    @ParameterizedTest
    @CsvSource({
        "highway=footway",
        "highway=service",
        "railway=tram",
        STREET + " access=private",
        STREET + " motor_vehicle=agricultural;forestry",
        STREET + " area=yes"
    })
    void refusesAMapWithoutRoads(String tags) {
        map.way(tags, 1, 2).gridNodes(1, 2);
        assertThatThrownBy(this::load)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("town.osm: it has no roads", "open to cars");
    }

    @Test
    void refusesRoadsWithoutTheirNodes() {
        map.way(STREET, 1, 2);
        assertThatThrownBy(this::load).isInstanceOf(InputException.class).hasMessageContaining("lacks the nodes");
    }

    @Test
    void refusesAFileInAnotherFormat() throws IOException {
        Path labels = Files.writeString(folder.resolve("town.csv"), "text,lon,lat\nCastle,8.4,49\n");
        assertThatThrownBy(RoadFile.at(labels)::load)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("town.csv: not an OSM file");
    }

    @Test
    void refusesTooManyNodes() throws IOException {
        map.way(STREET, 1, 2, 3).way(STREET, 3, 4).gridNodes(1, 2, 3, 4);
        RoadSource source =
                RoadSource.local(map.write(folder.resolve("town.osm")).toString());
        assertThat(source.load(warning -> {}, 4).nodeCount()).isEqualTo(4);
        assertThatThrownBy(() -> source.load(warning -> {}, 3))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("more than 3 nodes");
    }

    private RoadGraph load() throws IOException {
        return RoadFile.at(map.write(folder.resolve("town.osm"))).load();
    }

    private List<String> edges() throws IOException {
        RoadGraph graph = load();
        List<String> edges = new ArrayList<>();
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int edge = graph.firstEdge(node); edge < graph.firstEdge(node + 1); edge++) {
                edges.add(Math.round(graph.lon(node) * 1000) + ">" + Math.round(graph.lon(graph.target(edge)) * 1000));
            }
        }
        return edges;
    }
}
