package dev.wayside.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.connectors.Reject;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.ViewOverrides;
import dev.wayside.model.geometry.KeepOut;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.smoothing.Origin;
import java.util.List;
import org.junit.jupiter.api.Test;

class ViewCheckTest {
    private static final List<KeepOut> AT_THE_RIGHT = List.of(new KeepOut(600, 0, 40, 40));
    private static final Options NAVIGATION = Options.builder()
            .viewOf(ViewOverrides.builder().keepOut(AT_THE_RIGHT).build())
            .build();

    private static String verdict(ViewCheck check, ViewOverrides.Builder view) {
        Reject reject =
                check.rejectOf(new VehicleMessage("v", new Message.ViewChange(0, view.build(), Origin.UNKNOWN)));
        return reject == null ? "taken" : reject.cause() + ": " + reject.detail();
    }

    @Test
    void aVehicleAnswersOnlyForItsOwnAreas() {
        ViewCheck check = new ViewCheck(NAVIGATION, null);

        assertThat(verdict(check, ViewOverrides.builder().width(390))).isEqualTo("taken");
        assertThat(verdict(check, ViewOverrides.builder().width(390).keepOut(AT_THE_RIGHT)))
                .isEqualTo("bad_view: keep-out area 1 lies wholly off the screen of 390x480");
        assertThat(verdict(check, ViewOverrides.builder().lead(Micros.toDuration(Long.MIN_VALUE))))
                .startsWith("bad_view: the lead");
    }

    @Test
    void aViewThatCannotBeWrittenIsRefused() {
        ViewCheck check = new ViewCheck(Options.DEFAULT, "no schema");

        assertThat(verdict(check, ViewOverrides.builder().pitch(0.0))).isEqualTo("taken");
        assertThat(verdict(check, ViewOverrides.builder().pitch(45.0))).isEqualTo("bad_view: no schema");
    }
}
