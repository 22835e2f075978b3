package dev.wayside.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wayside.connectors.InputException;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.KeepOut;
import dev.wayside.model.geometry.Viewport;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class EngineOptionsTest {
    @Test
    void defaultsAreTheModels() {
        assertThat(parse()).isEqualTo(Options.DEFAULT);
    }

    @Test
    void eachDurationReachesItsOwnField() {
        assertThat(parse("--horizon=1.5m", "--delay=500ms", "--min-shown=0", "--gap=1h"))
                .isEqualTo(Options.builder()
                        .horizon(Duration.ofSeconds(90))
                        .delay(Duration.ofMillis(500))
                        .minShown(Duration.ZERO)
                        .gap(Duration.ofHours(1))
                        .build());
    }

    @ParameterizedTest
    @ValueSource(strings = {"30", "-1s", "s", "", "1e3s", "99999999999999999999d"})
    void refusesWhatIsNoDuration(String text) {
        assertThatThrownBy(() -> parse("--delay", text)).hasMessageContaining("is not a duration");
    }

    @Test
    void navigationOptionsReachTheView() {
        Viewport screen = Viewport.builder()
                .pitch(45)
                .autoZoom(14.5)
                .keepOut(List.of(new KeepOut(0, 0, 640, 80), new KeepOut(-5, 400.5, 100, 100)))
                .build();

        assertThat(parse(
                                "--pitch=45",
                                "--auto-zoom=14.5",
                                "--keep-out=0,0,640,80",
                                "--keep-out",
                                "-5, 400.5,100,100",
                                "--lead=2s",
                                "--return-after=5s")
                        .view())
                .isEqualTo(View.builder()
                        .viewport(screen)
                        .lead(Duration.ofSeconds(2))
                        .returnAfter(Duration.ofSeconds(5))
                        .build());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--pitch=61|the pitch",
                "--pitch=NaN|the pitch",
                "--auto-zoom=17|zooms out from the zoom",
                "--lead=2s --delay=1s|give only one",
                "--lead=1d|the lead in seconds",
                "--return-after=5s --model=AM2|returns need the model AM3",
                "--keep-out=0,0,640|is not an area",
                "--keep-out=0,0,0,10|a keep-out area's width",
                "--keep-out=0,0,9,9 --keep-out=640,0,10,10|area 2 lies wholly off the screen of 640x480",
                "--keep-out=0,-10,10,10|wholly off",
                "--keep-out=0,0,640,480|cover all",
                "--keep-out=-9,0,329,480 --keep-out=320,0,400,200 --keep-out=300,200,340,280|cover all"
            })
    void refusesAnImpossibleView(String arguments, String reason) {
        assertThatThrownBy(() -> parse(arguments.split(" ", -1)))
                .isInstanceOfAny(InputException.class, CommandLine.ParameterException.class)
                .hasMessageContaining(reason);
    }

    private static Options parse(String... args) {
        return CommandLine.populateCommand(new EngineOptions(), args).toOptions();
    }
}
