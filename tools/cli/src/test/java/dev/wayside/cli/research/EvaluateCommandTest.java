package dev.wayside.cli.research;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.cli.CommandResult;
import dev.wayside.research.simulate.ZigzagMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluateCommandTest {
    @TempDir
    Path folder;

    private Path map;
    private Path labels;

    /** Pairs of labels on one spot, all along the street. */
    @BeforeEach
    void writeTown() throws IOException {
        map = ZigzagMap.write(folder.resolve("R&D.osm.pbf"));
        StringBuilder csv = new StringBuilder("id,text,lon,lat\n");
        for (int i = 0; i < 8; i++) {
            csv.append(i + ",Bakery," + (8.402 + i % 4 * 0.011) + ",49.0003\n");
        }
        labels = Files.writeString(folder.resolve("labels.csv"), csv);
    }

    private CommandResult evaluate(Object... options) {
        Stream<Object> common =
                Stream.of("evaluate", "--map", map, "--labels", labels, "--paths", 2, "--output", folder);
        return CommandResult.of(Stream.concat(common, Stream.of(options)).toArray());
    }

    private static List<String> column(String csv, String name) {
        List<List<String>> rows =
                csv.lines().map(line -> List.of(line.split(",", -1))).toList();
        return rows.stream()
                .skip(1)
                .map(row -> row.get(rows.get(0).indexOf(name)))
                .toList();
    }

    @Test
    void reportsEveryScaleModelAndSolverAndDrawsThem() throws Exception {
        CommandResult result = evaluate();

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(column(result.out(), "paths")).hasSize(3 * 3 * 5).containsOnly("2");
        assertThat(column(result.out(), "zoom")).containsOnly("16.56", "15.98", "15.56");
        assertThat(column(result.out(), "conflicts_mean")).doesNotContain("0.0");
        assertThat(column(result.out(), "share_min"))
                .allSatisfy(share -> assertThat(Double.parseDouble(share)).isBetween(0.5, 1.0));
        assertThat(result.err()).contains("ilp proved the optimum in all 18 cases");
        var chart = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("evaluation.svg").toFile());
        assertThat(chart.getDocumentElement().getTextContent()).contains("Solvers on R&D.osm.pbf", "AM3", "1:4000");
    }

    @Test
    void theSameSeedGivesTheSameResults() {
        String first = evaluate("--solvers", "greedy", "--paths", 1).out();
        String second = evaluate("--solvers", "greedy", "--paths", 1).out();

        assertThat(column(first, "solver")).containsOnly("greedy", "ilp");
        for (String name : List.of("labels_mean", "conflicts_max", "share_mean")) {
            assertThat(column(second, name)).isEqualTo(column(first, name));
        }
    }

    @Test
    void refusesWhatItCannotMeasure() throws IOException {
        evaluate("--paths", 0).assertRefused("--paths is 0");
        evaluate("--max-labels", -1).assertRefused("--max-labels is -1");
        evaluate("--time-limit", 0).assertRefused("--time-limit");
        evaluate("--output", map).assertRefused("needs a folder");
        Files.writeString(labels, "id,text,lon,lat\n1,Far away,20,60\n");
        evaluate().assertRefused("labels.csv", "none of its labels");
    }
}
