package dev.wayside.connectors.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wayside.connectors.osm.OsmFile;
import dev.wayside.connectors.osm.OsmHandler;
import dev.wayside.connectors.osm.OsmKind;
import dev.wayside.model.geometry.Label;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Label files as map servers and their tools write them. */
class DownloadedLabelsTest {
    private static final Path SAMPLES = Path.of("src/test/resources/dev/wayside/connectors/labels");
    private static final String CAFE = "<node id='1' version='1' lat='49' lon='8'><tag k='name' v='Cafe'/></node>";

    private final LabelFiles files = new LabelFiles();

    private List<Label> load(String name) throws IOException {
        return files.load(Files.readAllBytes(SAMPLES.resolve(name)));
    }

    @ParameterizedTest
    @CsvSource({"overpass-remark.osm, runtime error: the query ran out of time.", "history.osh, osmium time-filter"})
    void whatIsNoMapIsRefusedByEveryReader(String name, String cause) {
        assertThatThrownBy(() -> load(name)).hasMessageContaining(cause);
        for (OsmKind kind : OsmKind.values()) {
            assertThatThrownBy(() -> OsmFile.read(
                            SAMPLES.resolve(name).toString(), map -> map.pass(Set.of(kind), new OsmHandler() {})))
                    .hasMessageContaining(cause);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<osm>" + CAFE + "<error>Mismatch in tags</error></osm>",
                "<osm><way id='1'><error>Mismatch in tags</error></way></osm>",
                "{'features':[],'remark':'runtime error: Query timed out'}",
                "{'features':[],'exceededTransferLimit':true}",
                "{'features':[],'numberMatched':5000,'numberReturned':1000}",
                "{'properties':{'exceededTransferLimit':true},'features':[]}"
            })
    void otherServersTellOfIncompleteDownloadsToo(String text) {
        assertThatThrownBy(() -> files.load(text.replace('\'', '"'))).hasMessageContaining("download is incomplete");
    }

    @Test
    void jsonThatAGuessedEncodingBreaksNamesTheOption() {
        byte[] text = point("'name':'表'").getBytes(Charset.forName("Shift_JIS"));
        assertThatThrownBy(() -> files.load(text)).hasMessageContaining("give --encoding");
    }

    private static String point(String properties) {
        return ("{'type':'Feature','properties':{" + properties + "},'geometry':{'type':'Point','coordinates':[8,49]}}")
                .replace('\'', '"');
    }

    @Test
    void aListOfChangesIsRefused() {
        assertThatThrownBy(() -> files.load("<osm><action type='delete'><old>" + CAFE + "</old></action></osm>"))
                .hasMessageContaining("list of changes");
    }

    @Test
    void aHarmlessRemarkOrARepeatedElementIsNoRefusal() {
        String bare = "<node id='1' lat='49' lon='8'/>";
        assertThat(files.load("<osm><remark> runtime remark: Hello </remark>" + CAFE + bare + "</osm>"))
                .hasSize(1);
        assertThat(files.warnings).containsExactly("labels: it has the remark 'runtime remark: Hello'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"overpass-geom-relation.osm", "overpass-tags-geom.osm", "locations-on-ways.osm.pbf"})
    void anAreaMayCarryItsOwnGeometry(String name) throws IOException {
        assertThat(load(name)).singleElement().satisfies(label -> {
            assertThat(label.text()).isEqualTo("Square Park");
            assertThat(label.lat()).isCloseTo(49.001, within(1e-6));
            assertThat(label.lon()).isCloseTo(8.401, within(1e-6));
        });
        assertThat(files.warnings).isEmpty();
    }

    @Test
    void aClippedOutlineIsClosedAndAMissingOneReported() {
        assertThat(files.load("""
                <osm><way id="1"><nd/><nd lat="0" lon="0"/><nd lat="0" lon="-2"/><nd lat="-2" lon="0"/><nd/>
                <tag k="name" v="Clipped"/></way><way id="2"><tag k="name" v="Tags only"/></way></osm>"""))
                .extracting(label -> label.id() + " " + label.lon() + " " + label.lat())
                .containsExactly("w1 -0.5 -1.0");
        assertThat(files.warnings).singleElement().asString().contains("left out 1 named area");
    }

    @Test
    void osmTagsInGeoJsonMeanWhatTheyDoInOsm() throws IOException {
        files.strict = true;
        List<Label> labels = load("turbo-tags.geojson");
        assertThat(labels)
                .extracting(label -> label.text() + " " + label.category() + " " + label.weight())
                .containsExactly("Old Stone sight 1.0", "Tall Gate other 1.0", "Town Hospital health 3.0");
        assertThat(labels)
                .allMatch(label -> label.width() == TextSize.of(label.text()).width());

        assertThat(files.load(LabelFiles.sample("turbo-tags.geojson").replace("\"name\": \"Tall Gate\",", "")))
                .hasSize(2);
        assertThat(files.warnings).containsExactly("labels: left out 1 OSM feature without a name");
    }

    @Test
    void osmTagsAreKnownWithoutAnOsmId() {
        String tags = "'name':'Old Stone','historic':'monument','width':'2','height':'3'";
        assertThat(files.load(point("'type':'node','id':1,'tags':{" + tags + "}")))
                .extracting(Label::category)
                .containsExactly("sight");
        assertThat(files.load(point(tags)))
                .extracting(Label::width)
                .containsExactly(TextSize.of("Old Stone").width());
        assertThat(files.load(point(tags + ",'dx':0"))).extracting(Label::width).containsExactly(2.0);
    }

    @Test
    void namesAndCategoriesMayBeNested() throws IOException {
        String place = LabelFiles.sample("overture-place.geojsonseq");
        assertThat(files.load(place))
                .extracting(label -> label.id() + " " + label.text() + " " + label.category())
                .containsExactly("a1 Corner Bakery bakery");

        files.languages = Languages.parse("de");
        for (String entries : List.of("{\"de\":$1}", "[[\"de\",$1]]", "[{\"key\":\"de\",\"value\":$1}]")) {
            assertThat(files.load(place.replaceFirst("\\{\"de\": (\".*?\")}", entries)))
                    .extracting(Label::text)
                    .containsExactly("Eckbäckerei");
        }
    }

    @Test
    void hemispheresMayHaveColumnsOfTheirOwn() {
        assertThat(files.load("""
                name,lat,N/S,lon,E/W
                A,3.39E+01,S,70.6,W
                B,-33.9,south,18.4 E,e
                C,49,,8,
                D,49,X,8,E
                E,-49,N,8,E
                """))
                .extracting(label -> label.lat() + " " + label.lon())
                .containsExactly("-33.9 -70.6", "-33.9 18.4", "49.0 8.0");
        assertThat(files.warnings)
                .startsWith(
                        "labels, line 5: N/S 'X' is not N, S, E or W",
                        "labels, line 6: lat '-49.0 N' has a sign that contradicts its letter");
        assertThat(files.load("name,lat,lon,ns\nA,49,8,main\n")).hasSize(1);
    }
}
