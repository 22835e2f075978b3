package dev.wayside.verify;

import static dev.wayside.model.engine.TripRecord.HideReason.LEFT;
import static dev.wayside.model.engine.TripRecord.ShowReason.ENTERED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.Label;
import dev.wayside.verify.Fault.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordRulesTest {
    private final TripScript trip = new TripScript(View.DEFAULT);

    private static void assertFaults(List<TripRecord> records, Kind... kinds) {
        assertThat(Verifier.faultsOf(records)).extracting(Fault::kind).containsExactly(kinds);
    }

    @Test
    void findsALostRecord() {
        List<TripRecord> records = trip.arc(1, 0, 0).arc(1, 0, 0).arc(1, 0, 0).end();
        records.remove(2);
        assertFaults(records, Kind.SEQ, Kind.CAMERA);
    }

    @Test
    void reportsARunOfRepeatedRecordsOnce() {
        List<TripRecord> records = trip.arc(1, 0, 0).arc(1, 0, 0).end();
        records.addAll(3, List.copyOf(records.subList(0, 3)));
        assertFaults(records, Kind.SEQ);
    }

    @Test
    void findsATripThatIsNotOpenedOrNotClosed() {
        List<TripRecord> records = trip.arc(1, 0, 0).end();
        assertFaults(records.subList(1, 3), Kind.TRIP_BOUNDS);
        assertFaults(records.subList(0, 2), Kind.TRIP_BOUNDS);
    }

    @Test
    void findsATripThatOutlastsItsCamera() {
        assertFaults(trip.arc(1, 0, 0).jump(1, 0, 0).end(), Kind.TRIP_BOUNDS);
    }

    @ParameterizedTest
    @CsvSource({"0.000001, 0, 0", "0, 0.1, 0", "0, 0, 0.01"})
    void findsABreakInTimePlaceOrBearing(double seconds, double pixels, double degrees) {
        assertFaults(
                trip.arc(1, 10, 30).jump(seconds, pixels, degrees).arc(1, 10, 0).end(), Kind.CAMERA);
    }

    @Test
    void findsEmptyAndUndefinedArcs() {
        assertFaults(trip.arc(1, 0, 0).arc(0, 0, 0).end(), Kind.CAMERA);
        assertFaults(new TripScript(View.DEFAULT).arc(1, Double.NaN, 0).end(), Kind.CAMERA, Kind.TRIP_BOUNDS);
    }

    @Test
    void followsTheCameraAcrossTheAntimeridian() {
        TripScript east = new TripScript("car", View.DEFAULT, 179.9999, 10);
        east.arc(1, 0, 90).showFromStart(east.label("a", 50, 0)).arc(1, 50, 0).arc(1, 50, 0);
        assertFaults(east.end("a"));
    }

    @Test
    void findsAnEventBeforeItsArc() {
        assertFaults(trip.showFromStart(trip.label("a", 0, 0)).arc(1, 0, 0).end("a"), Kind.ORDER);
    }

    @Test
    void findsEventsOutOfOrder() {
        trip.arc(10, 100, 0).show(7, trip.label("a", 0, 310), ENTERED, null);
        assertFaults(trip.show(6, trip.label("b", 100, 300), ENTERED, null).end("a", "b"), Kind.ORDER);
    }

    @Test
    void findsAHideAfterAShowOfTheSameTime() {
        trip.arc(30, 300, 0).showFromStart(trip.label("a", 0, 0));
        trip.show(25, trip.label("b", 0, 490), ENTERED, null).hide(25, "a", LEFT, null);
        assertFaults(trip.end("b"), Kind.ORDER);
    }

    @Test
    void findsAShowOfZeroLength() {
        trip.arc(10, 100, 0).show(6, trip.label("a", 0, 300), ENTERED, null).hide(6, "a", LEFT, null);
        assertFaults(trip.end(), Kind.ZERO_LENGTH);
    }

    @Test
    void findsADoubleShowAStrayHideAndAMissingHide() {
        Label label = trip.label("a", 0, 0);
        assertFaults(trip.arc(1, 0, 0).showFromStart(label, label).end("b"), Kind.PAIRING, Kind.PAIRING, Kind.PAIRING);
    }

    @Test
    void sumsUpInterleavedAndRepublishedTrips() {
        TripScript bus = new TripScript("bus", View.DEFAULT, 24, 60);
        List<TripRecord> one =
                trip.arc(3, 0, 0).showFromStart(trip.label("a", 0, 0)).end("a");
        List<TripRecord> other =
                bus.arc(4, 0, 0).showFromStart(bus.label("a", 0, 0)).end("a");
        Verifier verifier = new Verifier(fault -> {});
        for (int i = 0; i < one.size(); i++) {
            verifier.accept(one.get(i));
            verifier.accept(other.get(i));
        }
        one.forEach(verifier);
        assertThat(verifier.finish()).isEqualTo(new Verifier.Summary(15, 3, 3, 2 * (3 + 4 + 3), 0));
    }
}
