package dev.wayside.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class SeaTest {
    private static Coordinate[] line(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Coordinate(xy[2 * i], xy[2 * i + 1]))
                .toArray(Coordinate[]::new);
    }

    @Test
    void liesToTheRightOfTheCoast() {
        assertThat(Sea.of(List.of(line(50, 0, 100, 0), line(0, 0, 50, 0)), 10)
                        .orElseThrow()
                        .outline())
                .allMatch(point -> point.y <= 0)
                .anyMatch(point -> point.y == -10);
        assertThat(Sea.of(List.<Coordinate[]>of(line(100, 0, 0, 0)), 10)
                        .orElseThrow()
                        .outline())
                .allMatch(point -> point.y >= 0);
    }

    @Test
    void isNotGuessedFromFragments() {
        assertThat(Sea.of(List.of(line(0, 0, 40, 0), line(60, 0, 100, 0)), 10)).isEmpty();
    }
}
