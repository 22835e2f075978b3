package dev.wayside.connectors.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.wayside.avro.RouteMessage;
import dev.wayside.connectors.avro.BadMessageException;
import dev.wayside.connectors.avro.InputAvro;
import dev.wayside.model.engine.Message;
import dev.wayside.model.smoothing.Origin;
import dev.wayside.model.smoothing.Route;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One route of 1,174 m, as many routers write it. */
class RouterRoutesTest {
    private static final Path SAMPLES = Path.of("src/test/resources/dev/wayside/connectors/routes");
    private static final Route ROUTE = Route.of(8.4, 49, 8.405, 49, 8.405, 49.004, 8.41, 49.004);
    private static final String FLAT = "'_iajH_sgr@?g^_X??g^'";
    private static final String RAISED = "'_iajH_sgr@wmU?g^wQ_X?wQ?g^nK'";
    private static final String LINE = "[[8.4,49],[8.405,49],[8.405,49.004],[8.41,49.004]]";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ors-elevation.json", "ors-alternatives.geojson", "valhalla-route.gpx",
                "osrm-by-legs.json", "google-routes.json", "mapbox-bare-route.json"
            })
    void aFileAndAMessageGiveTheRoute(String name) throws IOException, BadMessageException {
        Path file = SAMPLES.resolve(name);
        assertThat(RouteReader.read(file.toString(), null)).containsExactly(ROUTE);

        RouteMessage message = new RouteMessage("route", "van", Instant.EPOCH, List.of(), Files.readString(file), null);
        assertThat(InputAvro.fromRecord(message, new Origin("in-0", 0, new byte[0]))
                        .message())
                .isEqualTo(new Message.RouteChange(0, ROUTE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'routes':[{'summary':{'distance':'1174'},'geometry':" + RAISED + "}]}",
                "{'bbox':[8.4,49,115,8.41,49.004,121],'summary':{'distance':1.174},'geometry':" + RAISED + "}",
                "{'routes':[{'summary':{'distance':0.729},'geometry':" + FLAT
                        + "}],'metadata':{'query':{'units':'mi'}}}",
                "{'routes':[{'polyline':{'encodedPolyline':" + FLAT + "}}]}",
                "{'routes':[{'polyline':{'geoJsonLinestring':{'type':'LineString','coordinates':" + LINE + "}}}]}",
                "{'status':'OK','routes':[{'overview_polyline':{'points':'_iajH_sgr@_Xo}@'},'legs':[{'distance':"
                        + "{'value':1174},'steps':[{'polyline':{'points':" + FLAT + "}}]}]}]}",
                "{'routes':[{'summary':{'lengthInMeters':1174},'legs':[{'points':[{'latitude':49,'longitude':8.4},"
                        + "{'latitude':49,'longitude':8.405},{'latitude':49.004,'longitude':8.405},"
                        + "{'latitude':49.004,'longitude':8.41}]}]}]}",
                "{'type':'Feature','properties':{'distance':3},'geometry':{'type':'LineString','coordinates':" + LINE
                        + "}}"
            })
    void otherShapesOfResponseGiveTheRoute(String document) {
        assertThat(parse(document)).containsExactly(ROUTE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'routes':[{'distance':3000,'geometry':" + FLAT + "}],'waypoints':[{'location':[8.4,49]}]}",
                "{'routes':[{'distance':1600,'legs':[{'geometry':" + FLAT + "}]}]}",
                "{'paths':[{'distance':600,'points':" + FLAT + "}]}",
                "{'trip':{'units':'kilometers','summary':{'length':1.174},'legs':[{'shape':" + FLAT + "}]}}",
                "{'type':'Feature','properties':{'summary':{'distance':5000}},"
                        + "'geometry':{'type':'LineString','coordinates':" + LINE + "}}"
            })
    void aLineThatDisagreesWithItsStatedLengthIsRefused(String document) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> parse(document))
                .withMessageMatching("the route's line is [\\d,]+ m long, but its stated length is [\\d,]+ m; .*");
    }

    @Test
    void anOverviewMayCutCorners() {
        assertThat(parse("{'routes':[{'distance':1174,'geometry':'_iajH_sgr@_Xo}@'}]}"))
                .containsExactly(Route.of(8.4, 49, 8.41, 49.004));
    }

    @Test
    void stagesAndLapsAreJoinedButAlternativesAreNot() {
        assertThat(parse(tracks("1 2", "2 1", "1 2"))).containsExactly(Route.of(1, 1, 2, 2, 1, 1, 2, 2));
        assertThat(parse(tracks("1 2 1", "1 3 1"))).containsExactly(Route.of(1, 1, 2, 2, 1, 1, 3, 3, 1, 1));
        assertThat(parse(tracks("1 2", "2 4", "1 3", "3 4"))).containsExactly(Route.of(1, 1, 2, 2, 4, 4));
    }

    @Test
    void waypointsAreTheShapeOnlyIfTheRouteRunsAlongThem() throws IOException {
        String gpx = Files.readString(SAMPLES.resolve("valhalla-route.gpx"));
        assertThat(parse(gpx.replace("<rte>", "<wpt lon='9' lat='50'/><rte>")))
                .containsExactly(Route.of(8.4, 49, 8.41, 49.004));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> parse(gpx.replace("8.405000", "x")))
                .withMessageContaining("lon 'x' is not a number");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'error':{'code':2010,'message':'No way'}}",
                "{'routes':[],'status':'REQUEST_DENIED','error_message':'No way'}"
            })
    void aRoutersErrorIsQuoted(String document) {
        assertThatIllegalArgumentException().isThrownBy(() -> parse(document)).withMessageEndingWith("No way'");
    }

    private static List<Route> parse(String document) {
        return RouteReader.parse(document.replace('\'', '"'), null);
    }

    /** Each number is both the latitude and the longitude of a point. */
    private static String tracks(String... tracks) {
        String all = "<gpx><trk>" + String.join("</trk><trk>", tracks) + "</trk></gpx>";
        return all.replaceAll("\\d", "<trkpt lat='$0' lon='$0'/>");
    }
}
