package dev.wayside.model.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class SeriesTest {
    @Test
    void itAgreesWithStrictMathToRounding() {
        Random random = new Random(1);
        for (int i = 0; i < 100_000; i++) {
            double angle = random.nextDouble(-4 * Math.PI, 4 * Math.PI);
            assertThat(Math.abs(Series.sin(angle) - StrictMath.sin(angle))).isLessThan(3e-15);
            assertThat(Math.abs(Series.cos(angle) - StrictMath.cos(angle))).isLessThan(3e-15);
            assertThat(Math.abs(Series.cosh(angle / 3) / StrictMath.cosh(angle / 3) - 1))
                    .isLessThan(3e-15);
        }
        assertThat(new double[] {Series.sin(0), Series.cos(0), Series.cosh(0), Series.sin(1e-300)})
                .containsExactly(0, 1, 1, 1e-300);
    }
}
