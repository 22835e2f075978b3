package dev.wayside.verify;

import static dev.wayside.model.engine.TripRecord.HideReason.BLOCKED;
import static dev.wayside.model.engine.TripRecord.HideReason.LEFT;
import static dev.wayside.model.engine.TripRecord.HideReason.TRIP_END;
import static dev.wayside.model.engine.TripRecord.ShowReason.ENTERED;
import static dev.wayside.model.engine.TripRecord.ShowReason.TRIP_START;
import static dev.wayside.model.engine.TripRecord.ShowReason.UNBLOCKED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.solvers.ActivityModel;
import dev.wayside.verify.Fault.Kind;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifierTest {
    private static List<Kind> kinds(List<TripRecord> records) {
        return Verifier.faultsOf(records).stream().map(Fault::kind).toList();
    }

    private static View view(Viewport viewport) {
        return new View(viewport, ActivityModel.AM3, View.NO_CAP);
    }

    /** North at 10 pixels a second: the label enters at 6 s and leaves at 55 s. */
    private static List<TripRecord> pass(TripScript trip, double shown, double hidden) {
        return trip.arc(30, 300, 0)
                .show(shown, trip.label("a", 100, 300), ENTERED, null)
                .arc(30, 300, 0)
                .hide(hidden, "a", LEFT, null)
                .end();
    }

    private static List<TripRecord> pass(double shown, double hidden) {
        return pass(new TripScript(View.DEFAULT), shown, hidden);
    }

    /** A quarter turn and back: labels at (0, 0) and (0, 20) are in conflict from 60 s to 120 s. */
    private static TripScript pivot(View view) {
        TripScript trip = new TripScript(view).arc(90, 0, 90).arc(90, 0, -90);
        return trip.showFromStart(trip.label("a", 0, 0));
    }

    private static TripScript pivotWithBoth(ActivityModel model) {
        TripScript trip = pivot(new View(Viewport.DEFAULT, model, View.NO_CAP));
        return trip.showFromStart(trip.label("b", 0, 20));
    }

    @ParameterizedTest
    @CsvSource({"8.4, 49", "179.9999, -17", "-180, 84.9", "0, 0"})
    void acceptsALabelThatIsShownWhilePresent(double lon, double lat) {
        assertThat(kinds(pass(new TripScript("car", View.DEFAULT, lon, lat), 6, 55)))
                .isEmpty();
    }

    @Test
    void namesVehicleTripTimeLabelAndCause() {
        assertThat(Verifier.faultsOf(pass(7, 55)))
                .extracting(Fault::describe)
                .containsExactly("unexplained: vehicle car, trip trip, at 1970-01-01T00:00:07Z, label a: "
                        + "the reason is entered, but it is 10.00 pixels from the viewport's edge");
    }

    @Test
    void findsChangesATenthOfAPixelFromTheEdge() {
        assertThat(kinds(pass(5.99, 55))).containsExactly(Kind.UNEXPLAINED, Kind.NOT_PRESENT);
        assertThat(kinds(pass(6, 55.01))).containsExactly(Kind.NOT_PRESENT, Kind.UNEXPLAINED);
        assertThat(kinds(pass(6, 54.99))).containsExactly(Kind.UNEXPLAINED);
    }

    @Test
    void findsALabelThatLeavesAndReturnsWithinOneArc() {
        TripScript trip = new TripScript(View.DEFAULT).arc(10, 0, 120);
        assertThat(kinds(trip.showFromStart(trip.label("a", 240.2 * Math.sin(1), 240.2 * Math.cos(1)))
                        .end("a")))
                .containsExactly(Kind.NOT_PRESENT);
    }

    @Test
    void findsAnOverlapOnceAndAcceptsTouching() {
        assertThat(kinds(pivotWithBoth(ActivityModel.AM3).end("a", "b"))).containsExactly(Kind.OVERLAP);
        TripScript trip = new TripScript(View.DEFAULT).arc(10, 100, 0);
        trip.showFromStart(trip.label("a", 0, 0), trip.label("b", 40, 0), trip.label("c", 0, 10));
        assertThat(kinds(trip.end("a", "b", "c"))).isEmpty();
    }

    @Test
    void findsFlickerEvenWithGoodWitnesses() {
        TripScript trip = pivotWithBoth(ActivityModel.AM3).hide(60, "b", BLOCKED, "a");
        trip.show(120, trip.label("b", 0, 20), UNBLOCKED, "a");
        assertThat(kinds(trip.end("a", "b"))).containsExactly(Kind.FLICKER);
    }

    @Test
    void acceptsASecondShowInASecondPresence() {
        TripScript trip = new TripScript(View.DEFAULT).arc(30, 300, 0).arc(30, -300, 0);
        Label label = trip.label("a", 0, 0);
        trip.showFromStart(label).hide(25, "a", LEFT, null).show(35, label, ENTERED, null);
        assertThat(kinds(trip.end("a"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "AM2, 60, a, 0",
        "AM3, 60, a, 0",
        "AM1, 60, a, 1",
        "AM2, 59, a, 1",
        "AM2, 60, b, 1",
        "AM2, 60, x, 1",
        "AM2, 60, , 1"
    })
    void aBlockedHideNeedsItsModelMomentAndWitness(ActivityModel model, double time, String witness, int faults) {
        assertThat(kinds(pivotWithBoth(model).hide(time, "b", BLOCKED, witness).end("a")))
                .isEqualTo(Collections.nCopies(faults, Kind.UNEXPLAINED));
    }

    @ParameterizedTest
    @CsvSource({"AM3, 120, a, 0", "AM2, 120, a, 1", "AM3, 121, a, 1", "AM3, 120, x, 1", "AM3, 120, , 1"})
    void anUnblockedShowNeedsItsModelMomentAndWitness(ActivityModel model, double time, String witness, int faults) {
        TripScript trip = pivot(new View(Viewport.DEFAULT, model, View.NO_CAP));
        assertThat(kinds(trip.show(time, trip.label("b", 0, 20), UNBLOCKED, witness)
                        .end("a", "b")))
                .isEqualTo(Collections.nCopies(faults, Kind.UNEXPLAINED));
    }

    @Test
    void twoLabelsThatBothYieldAreNoWitnesses() {
        TripScript trip =
                pivotWithBoth(ActivityModel.AM2).hide(60, "a", BLOCKED, "b").hide(60, "b", BLOCKED, "a");
        assertThat(kinds(trip.end())).containsExactly(Kind.UNEXPLAINED, Kind.UNEXPLAINED);
    }

    @Test
    void theEndOfAConflictIsNoReasonToHide() {
        TripScript trip = pivotWithBoth(ActivityModel.AM2).hide(120, "b", BLOCKED, "a");
        assertThat(kinds(trip.end("a"))).containsExactly(Kind.OVERLAP, Kind.UNEXPLAINED);
    }

    @Test
    void aWitnessMayEnterOrLeaveAtThatInstant() {
        TripScript trip = new TripScript(View.DEFAULT).arc(60, 600, 0);
        trip.show(6, trip.label("a", 0, 300), ENTERED, null)
                .hide(6.5, "a", BLOCKED, "b")
                .show(6.5, trip.label("b", 0, 305), ENTERED, null)
                .hide(55.5, "b", LEFT, null)
                .show(55.5, trip.label("c", 0, 310), UNBLOCKED, "b")
                .hide(56, "c", LEFT, null);
        assertThat(kinds(trip.end())).isEmpty();
    }

    @Test
    void findsTripReasonsInMidTripAndStrayWitnesses() {
        TripScript trip = new TripScript(View.DEFAULT).arc(10, 0, 0);
        trip.show(0, trip.label("b", 0, 50), TRIP_START, "a")
                .show(1, trip.label("a", 0, 0), TRIP_START, null)
                .hide(2, "a", TRIP_END, null);
        assertThat(kinds(trip.end("b"))).containsExactly(Kind.UNEXPLAINED, Kind.UNEXPLAINED, Kind.UNEXPLAINED);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 0"})
    void countsAgainstTheCap(int cap, int faults) {
        TripScript trip = pivot(new View(Viewport.DEFAULT, ActivityModel.AM3, cap));
        assertThat(kinds(trip.showFromStart(trip.label("b", 0, 100)).end("a", "b")))
                .isEqualTo(Collections.nCopies(faults, Kind.OVER_CAP));
    }

    @Test
    void honoursTheCameraOffset() {
        View low = view(new Viewport(640, 480, 16, 30, false, 0));
        assertThat(kinds(pass(new TripScript(low), 3, 52))).isEmpty();
        assertThat(kinds(pass(new TripScript(low), 6, 55))).contains(Kind.NOT_PRESENT);
    }

    @Test
    void doesNotTurnANorthUpScreen() {
        TripScript trip = pivot(view(new Viewport(640, 480, 16, 0, true, 0)));
        assertThat(kinds(trip.showFromStart(trip.label("b", 0, 20)).end("a", "b")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 13.9, 1", "0, 14, 0", "43.9, 13.9, 1", "44, 0, 0"})
    void padsConflicts(double east, double north, int faults) {
        TripScript trip = new TripScript(view(new Viewport(640, 480, 16, 0, false, 4))).arc(1, 0, 0);
        assertThat(kinds(trip.showFromStart(trip.label("a", 0, 0), trip.label("b", east, north))
                        .end("a", "b")))
                .isEqualTo(Collections.nCopies(faults, Kind.OVERLAP));
    }

    @Test
    void doesNotPadPresence() {
        assertThat(kinds(pass(new TripScript(view(new Viewport(640, 480, 16, 0, false, 4))), 6, 55)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 16, 0", "0, 0, 16.1, 1", "321, 0, 0, 1", "0, -251, 0, 1", "-359, -249, 0, 0"})
    void honoursALabelsOffsetAndMinimumZoom(double dx, double dy, double minZoom, int faults) {
        TripScript trip = new TripScript(View.DEFAULT).arc(1, 0, 0);
        assertThat(kinds(trip.showFromStart(trip.label("a", 0, 0, dx, dy, minZoom))
                        .end("a")))
                .isEqualTo(Collections.nCopies(faults, Kind.NOT_PRESENT));
    }

    @Test
    void allowsForRoundedTimesOnAFastScreen() {
        // At half a pixel a microsecond, rounding moves both events a fifth of a pixel off the edge.
        TripScript trip = new TripScript(view(Viewport.of(640, 480, 24))).arc(0.01, 5000, 0);
        trip.show(120e-6, trip.label("a", 0, 300.2), ENTERED, null).hide(1100e-6, "a", LEFT, null);
        assertThat(kinds(trip.end())).isEmpty();
    }

    @Test
    void findsTheOverlapsThatDenseSamplingFinds() {
        Random random = new Random(1);
        int overlaps = 0;
        for (int round = 0; round < 300; round++) {
            double east = random.nextDouble() * 90 - 45;
            double north = random.nextDouble() * 90 - 45;
            double turn = random.nextDouble() * 4 - 2;
            double depth = Double.NEGATIVE_INFINITY;
            for (int i = 0; i <= 20_000; i++) {
                double bearing = turn * i / 20_000;
                double right = east * Math.cos(bearing) - north * Math.sin(bearing);
                double up = east * Math.sin(bearing) + north * Math.cos(bearing);
                depth = Math.max(depth, Math.min(40 - Math.abs(right), 10 - Math.abs(up)));
            }
            TripScript trip = new TripScript(View.DEFAULT).arc(1, 50, Math.toDegrees(turn));
            trip.showFromStart(trip.label("a", 0, 0), trip.label("b", east, north));
            if (depth <= 0 || depth > 0.03) {
                assertThat(kinds(trip.end("a", "b")).contains(Kind.OVERLAP))
                        .as("round " + round)
                        .isEqualTo(depth > 0);
                overlaps += depth > 0 ? 1 : 0;
            }
        }
        assertThat(overlaps).isBetween(50, 250);
    }
}
