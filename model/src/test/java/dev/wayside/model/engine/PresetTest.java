package dev.wayside.model.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.geometry.KeepOut;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.solvers.ActivityModel;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class PresetTest {
    private static ViewOverrides.Builder navigation() {
        return ViewOverrides.builder().preset(Preset.NAVIGATION);
    }

    private static View vehiclesView(ViewOverrides.Builder jobs, ViewOverrides.Builder own) {
        return Options.builder().viewOf(jobs.build()).build().viewWith(own.build());
    }

    @Test
    void theJobsPresetFitsItselfToAVehiclesScreen() {
        Viewport phone = vehiclesView(
                        navigation().pitch(30.0),
                        ViewOverrides.builder().width(400).height(800).zoom(13.0))
                .viewport();

        assertThat(phone.pitch()).isEqualTo(30);
        assertThat(phone.cameraOffset()).isEqualTo(200);
        assertThat(phone.autoZoom()).isEqualTo(11);
        assertThat(phone.keepOut()).containsExactly(new KeepOut(178, 578, 44, 44));
    }

    @Test
    void optionsBesideItWin() {
        View view = navigation()
                .cameraOffset(0.0)
                .padding(1.0)
                .model(ActivityModel.AM2)
                .build()
                .applyTo(View.DEFAULT);

        assertThat(view.viewport().keepOut()).containsExactly(new KeepOut(298, 218, 44, 44));
        assertThat(view.viewport().padding()).isEqualTo(1);
        assertThat(view.viewport().pitch()).isEqualTo(45);
        assertThat(view.returnAfter()).isNull();
    }

    @Test
    void aVehiclesPresetOutranksTheJobsOptionsButKeepsItsLead() {
        Duration lead = Duration.ofSeconds(2);

        assertThat(vehiclesView(navigation().lead(lead), ViewOverrides.builder().preset(Preset.FLAT)))
                .isEqualTo(View.builder().lead(lead).build());
        assertThat(vehiclesView(ViewOverrides.builder().pitch(10.0), navigation()))
                .isEqualTo(navigation().build().applyTo(View.DEFAULT));
    }
}
