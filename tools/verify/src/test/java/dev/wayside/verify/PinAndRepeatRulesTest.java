package dev.wayside.verify;

import static dev.wayside.model.engine.TripRecord.HideReason.BLOCKED;
import static dev.wayside.model.engine.TripRecord.HideReason.UNPINNED;
import static dev.wayside.model.engine.TripRecord.ShowReason.PINNED;
import static dev.wayside.model.engine.TripRecord.ShowReason.UNBLOCKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.solvers.ActivityModel;
import dev.wayside.verify.Fault.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;

class PinAndRepeatRulesTest {
    private static List<Kind> faultsOf(List<TripRecord> records) {
        return Verifier.faultsOf(records).stream().map(Fault::kind).toList();
    }

    /** Their boxes are 100 pixels apart. */
    private static List<Kind> faultsOfTwo(String text, String otherText, double repeatDistance) {
        TripScript trip = new TripScript(View.builder()
                        .viewport(Viewport.builder()
                                .repeatDistance(repeatDistance)
                                .build())
                        .build())
                .arc(5, 0, 0);
        trip.showFromStart(
                trip.label("a", 0, 0).toBuilder().text(text).build(),
                trip.label("b", 0, 110).toBuilder().text(otherText).build());
        return faultsOf(trip.end("a", "b"));
    }

    @Test
    void onlyTheSameTextMustKeepTheRepeatDistance() {
        assertThat(faultsOfTwo("Inn", "Inn", 101)).containsExactly(Kind.OVERLAP);
        assertThat(faultsOfTwo("Inn", "Inn", 99)).isEmpty();
        assertThat(faultsOfTwo("Inn", "Bar", 101)).isEmpty();
        assertThat(faultsOfTwo("", "", 101)).isEmpty();
    }

    /** The second is set on top of the first, and withdrawn again in favour of a third. */
    private static List<Kind> faultsOfSetting(String id, double north, ActivityModel model) {
        TripScript trip = new TripScript(View.builder().model(model).build()).arc(9, 0, 0);
        trip.showFromStart(trip.label("a", 0, 0))
                .hide(2, "a", BLOCKED, id)
                .show(2, trip.label(id, 5, north), PINNED, null)
                .hide(4, id, UNPINNED, null)
                .show(4, trip.label("b", 9, north), UNBLOCKED, id);
        return faultsOf(trip.end("b"));
    }

    @Test
    void aPinsConflictsBeginAndEndAsItIsSetAndWithdrawn() {
        assertThat(faultsOfSetting("pin:1", 3, ActivityModel.AM3)).isEmpty();
        assertThat(faultsOfSetting("pin:1", 50, ActivityModel.AM3)).containsExactly(Kind.UNEXPLAINED);
    }

    @Test
    void onlyPinsArePinnedAndAm1HasNone() {
        assertThat(faultsOfSetting("shop", 3, ActivityModel.AM3)).containsExactly(Kind.UNEXPLAINED, Kind.UNEXPLAINED);
        assertThat(faultsOfSetting("pin:1", 3, ActivityModel.AM1)).contains(Kind.PIN);
    }

    /** In a pivot of a degree a second, the two meet at 60 s. */
    private static List<Kind> faultsOfYielding(String winner, double winnersWeight) {
        TripScript trip = new TripScript(View.DEFAULT).arc(90, 0, 90);
        trip.showFromStart(
                        trip.label(winner, 0, 0).toBuilder()
                                .weight(winnersWeight)
                                .build(),
                        trip.label("pin:b", 0, 20))
                .hide(60, "pin:b", BLOCKED, winner);
        return faultsOf(trip.end(winner));
    }

    @Test
    void aPinYieldsOnlyToAPinThatIsNoLighter() {
        assertThat(faultsOfYielding("pin:a", 2)).isEmpty();
        assertThat(faultsOfYielding("pin:a", 1)).containsExactly(Kind.PIN);
        assertThat(faultsOfYielding("shop", 9)).containsExactly(Kind.PIN);
    }

    private static List<Kind> faultsOfComingBack(double north) {
        TripScript trip = new TripScript(View.DEFAULT).arc(9, 0, 0);
        Label first = trip.label("pin:a", 0, 0);
        trip.showFromStart(first)
                .hide(2, "pin:a", BLOCKED, "pin:b")
                .show(2, trip.label("pin:b", 5, 0), PINNED, null)
                .hide(3, "pin:b", UNPINNED, null)
                .show(4, trip.label("pin:a", 0, north), TripRecord.ShowReason.ENTERED, null);
        return faultsOf(trip.end("pin:a"));
    }

    @Test
    void aPinThatWasMovedWhileHiddenBeginsAnew() {
        assertThat(faultsOfComingBack(0)).contains(Kind.FLICKER);
        assertThat(faultsOfComingBack(100)).doesNotContain(Kind.FLICKER);
    }

    @Test
    void aMarkerOutsideItsBoxMakesNoLabel() {
        assertThatThrownBy(() ->
                        Label.builder("a", "A", 8, 49, 40, 18).markerSize(18).build())
                .hasMessageContaining("marker");
    }
}
