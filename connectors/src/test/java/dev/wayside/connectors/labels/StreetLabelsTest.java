package dev.wayside.connectors.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wayside.connectors.roads.RoadXml;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Mercator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StreetLabelsTest {
    @TempDir
    Path folder;

    /** A main road of 1.1 km in two ways, crossed at 333 m by a lane and at its end by a numbered road. */
    private LabelFile map() throws IOException {
        return LabelFile.at(new RoadXml()
                        .gridNodes(100, 103, 105, 110, 3, 203, 10, 210, 400, 401)
                        .way("highway=primary name=Main name:fi=Pää", 100, 103, 105)
                        .way("highway=primary name=Main name:fi=Pää", 105, 110, 111)
                        .way("highway=residential name=Lane", 3, 103, 203)
                        .way("highway=trunk ref=A1;E5", 10, 110, 210)
                        .way("highway=footway name=Path", 400, 401)
                        .write(folder.resolve("map.osm")))
                .onWarning(warning -> {})
                .streetNames(true);
    }

    private static List<Label> all(LabelFile file) {
        LabelIndex index = file.load();
        return IntStream.range(0, index.size()).mapToObj(index::label).toList();
    }

    @Test
    void namedRoadsAreLabelledByClassAndANumberServesAsAName() throws IOException {
        assertThat(all(map()))
                .allMatch(label -> label.category().equals("street") && label.dx() == -label.width() / 2)
                .map(label -> label.text() + " " + label.weight())
                .containsOnly("Main 6.0", "Lane 3.0", "A1 / E5 7.0");
        assertThat(all(map().language("fi"))).map(Label::text).containsOnly("Pää", "Lane", "A1 / E5");
    }

    @Test
    void labelsLieOnTheRoadBesideJunctionsAndAlongLongStretches() throws IOException {
        List<Label> main =
                all(map()).stream().filter(label -> label.text().equals("Main")).toList();
        double[] metres = main.stream()
                .mapToDouble(label -> Mercator.x(label.lon()))
                .sorted()
                .toArray();

        assertThat(main).allMatch(label -> Math.abs(label.lat() - 0.001) < 1e-9);
        assertThat(DoubleStream.of(metres).mapToObj(Math::round)).contains(354L, 1093L);
        assertThat(metres[0]).isLessThan(160);
        for (int i = 1; i < metres.length; i++) {
            assertThat(metres[i] - metres[i - 1]).isBetween(70.0, 360.0);
        }
    }

    @Test
    void markersGoOnPlacesAndNotOnStreets() throws IOException {
        Path places =
                Files.writeString(folder.resolve("places.csv"), "text,lon,lat,width,height,dx\nInn,8,49,40,30,100\n");

        assertThat(all(LabelFile.at(places).markers(true)))
                .containsExactly(new Label("#1", "Inn", 8, 49, 59, 30, -9, -15, 1, "", 0, 18));
        assertThat(all(map().markers(true))).isEqualTo(all(map()));
        assertThatThrownBy(() -> LabelFile.at(places).streetNames(true).load())
                .hasMessageContaining("needs an OpenStreetMap file");
    }
}
