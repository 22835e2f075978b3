package dev.wayside.connectors.drives;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.smoothing.RejectCause;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImplausibleDatesTest {
    private static final long SECOND = 1_000_000;
    private static final long DAY = 86_400 * SECOND;
    private static final long NOW = 20_000 * DAY;

    @ParameterizedTest
    @CsvSource({"0,1", "0,3", "10,1", "10,3", "20,1", "20,3"})
    void rejectsAShortRunWhereverItLies(int place, int length) {
        List<Long> old = drive(NOW, 20);
        old.addAll(place, drive(NOW - 1024 * 7 * DAY + place * SECOND, length));
        List<Long> ahead = drive(NOW, 20);
        ahead.addAll(place, drive(NOW + 365 * DAY, length));

        assertThat(causes(old)).hasSize(length).containsOnly(RejectCause.WEEK_ROLLOVER);
        assertThat(causes(ahead)).hasSize(length).containsOnly(RejectCause.TIME_JUMP);
    }

    @ParameterizedTest
    @CsvSource({"1,1", "1,3", "-2,2", "24,3", "-24,1", "-2400,3"})
    void rejectsAShortRunThatIsHoursOrDaysOff(int hours, int length) {
        List<Long> times = drive(NOW, 20);
        times.subList(10, 10 + length).replaceAll(time -> time + hours * 3600L * SECOND);
        assertThat(causes(times)).hasSize(length).containsOnly(RejectCause.TIME_JUMP);
    }

    @Test
    void keepsRowsThatAreMerelyOutOfPlace() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            List<Long> times = drive(NOW, 200);
            times.addAll(drive(NOW + DAY, 4 + random.nextInt(20)));
            times.addAll(drive(NOW + 2 * DAY, 200));
            for (int moves = random.nextInt(100); moves > 0; moves--) {
                Collections.swap(times, random.nextInt(times.size()), random.nextInt(times.size()));
            }
            assertThat(causes(times)).as("seed %d", seed).isEmpty();
        }
    }

    @Test
    void keepsAShortDriveBetweenTwoOthers() {
        List<Long> times = drive(NOW, 20);
        times.addAll(drive(NOW - DAY, 2));
        times.addAll(drive(NOW + DAY, 20));
        assertThat(causes(times)).isEmpty();
    }

    @Test
    void rejectsAFaultThatKeepsComingBack() {
        List<Long> times = drive(NOW, 100);
        for (int i = 0; i < 100; i += 10) {
            times.set(i, times.get(i) - 1024 * 7 * DAY);
        }
        assertThat(causes(times)).hasSize(10).containsOnly(RejectCause.WEEK_ROLLOVER);
    }

    @Test
    void keepsDrivesOfOtherDaysAndYearsInAnyOrder() {
        List<Long> times = drive(NOW, 500);
        times.addAll(100, drive(NOW - 9 * DAY, 4));
        times.addAll(drive(NOW + 1000 * DAY, 4));
        times.addAll(0, drive(NOW - 1000 * DAY, 30));
        assertThat(causes(times)).isEmpty();

        Collections.reverse(times);
        assertThat(causes(times)).isEmpty();

        for (int seed = 0; seed < 20; seed++) {
            Collections.shuffle(times, new Random(seed));
            assertThat(causes(times)).isEmpty();
        }
    }

    @Test
    void findsAnImplausibleDateInAShuffledFileToo() {
        List<Long> times = drive(NOW, 50);
        times.add(0L);
        Collections.shuffle(times, new Random(1));
        assertThat(causes(times)).containsExactly(RejectCause.TIME_JUMP);
    }

    private static List<Long> drive(long start, int fixes) {
        return LongStream.range(0, fixes)
                .mapToObj(i -> start + i * SECOND)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static List<RejectCause> causes(List<Long> times) {
        ImplausibleDates dates = new ImplausibleDates();
        times.forEach(dates::add);
        if (dates.needsReview()) {
            times.forEach(dates::review);
        }
        return times.stream().map(dates::rejectCause).filter(Objects::nonNull).toList();
    }
}
