package dev.wayside.connectors.drives;

import static dev.wayside.connectors.drives.DriveSamples.FIXES;
import static dev.wayside.connectors.drives.DriveSamples.GPX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wayside.connectors.VehicleMessage;
import dev.wayside.model.smoothing.Fix;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class XmlDriveReaderTest extends DriveReading {
    @Test
    void readsSpeedCourseAndAccuracyFromExtensions() throws IOException {
        read(GPX.replace(
                "</time>",
                "</time><extensions><g:Extension><g:speed>3</g:speed><g:course>-1</g:course></g:Extension>"
                        + "<hAcc>4</hAcc></extensions>"));

        assertThat(seen.fixes.get(0))
                .extracting(Fix::speed, Fix::heading, Fix::accuracy)
                .containsExactly(3.0, Double.NaN, 4.0);
    }

    @Test
    void makesAnotherVehicleOfATrackThatRunsAlongsideAnEarlierOne() throws IOException {
        read("<gpx>" + track(20, 30) + track(29, 40) + track(18, 28) + track(10, 15) + "</gpx>");

        assertThat(seen.read)
                .extracting(VehicleMessage::vehicle)
                .containsExactly("bus", "bus", "bus", "bus", "bus-3", "bus-3", "bus", "bus");
    }

    @Test
    void keepsKmlListsAlignedPastBadValues() throws IOException {
        assertThat(read("""
                <kml><gx:Track><when>soon</when><when>2024-05-31T23:59:58Z</when><when>2024-05-31T23:59:59Z</when>
                <gx:coord>1 2</gx:coord><gx:coord/><gx:coord>-8.25 49.5</gx:coord></gx:Track>
                <gx:Track><when>2024-05-31T23:59:58Z</when></gx:Track></kml>""")).containsExactly(FIXES.get(0));
        assertThat(String.join("\n", seen.problems))
                .contains("1: time 'soon'", "2: the position is not", "3: the track has 1 time for 0 positions");
    }

    @Test
    void readsKmlPointsOnlyWhereThereIsNoTrack() throws IOException {
        String point = """
                <Placemark><name>van</name><LookAt><gx:TimeStamp><when>2000-01-01T00:00:00Z</when></gx:TimeStamp></LookAt>
                <Point><coordinates> 1,2,0 </coordinates></Point><TimeStamp><when>2024-05-31T12:00:00Z</when></TimeStamp>
                </Placemark><Placemark><Point><coordinates>3,4</coordinates></Point></Placemark>""";
        String track = "<gx:Track><when>2024-05-31T23:59:59Z</when><gx:coord>-8.25 49.5</gx:coord></gx:Track>";
        assertThat(read("<kml>" + point + track + "</kml>")).containsExactly(FIXES.get(0));
        choose("vehicle=name");
        assertThat(read("<kml>" + point + "<Placem")).containsExactly("van 2024-05-31T12:00:00Z 2.000000 1.000000");
    }

    @Test
    void leavesOutPointsWithoutAFix() throws IOException {
        assertThat(read(GPX.replaceFirst("</time>", "</time><fix>none</fix>"))).containsExactly(FIXES.get(1));
        assertThatThrownBy(() ->
                        read("   <?xml version='1.0'?><TrainingCenterDatabase><Trackpoint/></TrainingCenterDatabase>"))
                .hasMessageContaining("has no position");
    }

    @Test
    void explainsFilesWithoutATrack() {
        assertThatThrownBy(() -> read("<gpx><rte><rtept/></rte></gpx>")).hasMessageContaining("--route");
        assertThatThrownBy(() -> read("<gpx><wpt/></gpx>")).hasMessageContaining("waypoints and no track");
        assertThatThrownBy(() -> read("<kml><LineString/></kml>")).hasMessageContaining("no gx:Track");
        assertThatThrownBy(() -> read("<html/>")).hasMessageContaining("XML with the root 'html'");
    }

    @Test
    void expandsNoEntityAndKeepsItsLimits() {
        assertThatThrownBy(() -> read("<!DOCTYPE gpx [<!ENTITY a 'x'><!ENTITY b '&a;&a;'>]><gpx>&b;</gpx>"))
                .hasMessageContaining("not declared");
        assertThatThrownBy(() -> read("<!DOCTYPE gpx [<!ENTITY a")).hasMessageContaining("before its first element");
        assertThatThrownBy(() -> read("<gpx>" + "<a>".repeat(200))).hasMessageContaining("depth");
        assertThatThrownBy(() -> read("<gpx a='" + "x".repeat(17 << 20))).hasMessageContaining("is longer than");
    }

    private static String track(int start, int end) {
        String point = "<trkpt lat='49' lon='8'><time>2024-05-31T12:00:SSZ</time></trkpt>";
        return "<trk>" + point.replace("SS", "" + start) + point.replace("SS", "" + end) + "</trk>";
    }
}
