package dev.wayside.verify;

import static dev.wayside.model.engine.TripRecord.HideReason.BLOCKED;
import static dev.wayside.model.engine.TripRecord.ShowReason.ROOM;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.engine.View;
import dev.wayside.verify.Fault.Kind;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReturnRulesTest {
    /** In a pivot of a degree a second, "b" is in conflict with "a" from 60 s to 120 s, and comes back at 130 s. */
    private static List<Kind> faultsWith(Duration returnAfter) {
        TripScript trip = new TripScript(View.builder().returnAfter(returnAfter).build()).arc(180, 0, 180);
        trip.showFromStart(trip.label("a", 0, 0), trip.label("b", 0, 20)).hide(60, "b", BLOCKED, "a");
        trip.show(130, trip.label("b", 0, 20), ROOM, null);
        return Verifier.faultsOf(trip.end("a", "b")).stream().map(Fault::kind).toList();
    }

    @Test
    void aLabelMayReturnOnceItsTimeHasPassed() {
        assertThat(faultsWith(Duration.ofSeconds(70))).isEmpty();
        assertThat(faultsWith(Duration.ofSeconds(71))).containsExactly(Kind.FLICKER);
    }

    @Test
    void roomIsNoReasonWithoutReturns() {
        assertThat(faultsWith(null)).containsExactlyInAnyOrder(Kind.FLICKER, Kind.UNEXPLAINED);
    }
}
