package dev.wayside.cli.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.TypeConversionException;

class PaceTest {
    private static final long SECOND = 1_000_000;

    @Test
    void playsAtAMultipleOfRealTimeAndCutsLongPauses() {
        Pace pace = new Pace(10);
        assertThat(LongStream.of(1000, 1020, 1010, 1030, 900_000)
                        .mapToObj(time -> pace.dueAfter(time * SECOND).toSeconds()))
                .containsExactly(0L, 2L, 2L, 3L, 15L);
    }

    @Test
    void maxNeverWaits() {
        Pace pace = new Pace(new Pace.SpeedConverter().convert("max"));
        assertThat(List.of(pace.dueAfter(SECOND), pace.dueAfter(100 * SECOND))).containsOnly(Duration.ZERO);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "NaN", "fast", ""})
    void refusesOtherSpeeds(String text) {
        assertThatThrownBy(() -> new Pace.SpeedConverter().convert(text)).isInstanceOf(TypeConversionException.class);
    }
}
