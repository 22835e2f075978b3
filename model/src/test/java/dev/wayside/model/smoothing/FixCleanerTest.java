package dev.wayside.model.smoothing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.geometry.Micros;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class FixCleanerTest {
    private static final long EPOCH = 1_780_000_000L;
    private static final long GAP = 120 * Micros.SECOND;
    private static final long YEAR = 365 * 86_400;

    private final FixCleaner cleaner = new FixCleaner();
    private final List<String> log = new ArrayList<>();
    private final FixCleaner.Listener listener = new FixCleaner.Listener() {
        @Override
        public void release(Fix fix) {
            log.add(Long.toString(fix.time() / Micros.SECOND - EPOCH));
        }

        @Override
        public void endTrip(EndReason reason) {
            log.add(reason.name());
        }

        @Override
        public void reject(Rejection rejection) {
            log.add(rejection.cause().code());
        }
    };

    private void at(long second, double metresNorth) {
        cleaner.accept(Fix.of((EPOCH + second) * Micros.SECOND, 8.4, 49 + metresNorth / 111_200), GAP, listener);
    }

    private void drive(long... seconds) {
        for (long second : seconds) {
            at(second, 10.0 * (second % 1000));
        }
    }

    private String finish() {
        cleaner.endTrip(EndReason.ENDED, GAP, listener);
        return String.join(" ", log);
    }

    @Test
    void releasesAnOrdinaryFixAtOnce() {
        drive(0, 1, 2);
        assertThat(log).containsExactly("0", "1", "2");
    }

    @Test
    void keepsTheFirstOfSeveralFixesInOneSecondAndNeverRewinds() {
        drive(0, 1, 1, 1, 3, 2, 4);
        assertThat(finish()).isEqualTo("0 1 repeated repeated 3 late 4 ENDED");
    }

    @Test
    void rejectsImpossibleValues() {
        drive(0, 1);
        long time = (EPOCH + 2) * Micros.SECOND;
        for (Fix fix : List.of(
                Fix.of(time, 0, 0),
                Fix.of(time, 8, 91),
                Fix.of(time, Double.NaN, 49),
                Fix.of(Long.MAX_VALUE, 8.4, 49),
                Fix.of(-1, 8.4, 49))) {
            cleaner.accept(fix, GAP, listener);
        }
        drive(2);
        assertThat(finish()).isEqualTo("0 1 null_island off_map off_map bad_time bad_time 2 ENDED");
    }

    @Test
    void rejectsAJumpThatDoesNotLast() {
        drive(0, 1);
        at(2, 5000);
        drive(3);
        at(4, 5000);
        at(5, 5010);
        at(6, 5020);
        drive(7);
        assertThat(finish()).isEqualTo("0 1 position_jump 3 position_jump position_jump position_jump 7 ENDED");
    }

    @Test
    void aJumpThatLastsOpensANewTripAfterThreeMoreFixes() {
        drive(0, 1);
        LongStream.range(2, 6).forEach(second -> at(second, 5000 + 10.0 * second));
        assertThat(String.join(" ", log)).isEqualTo("0 1 JUMP 2 3 4 5");
    }

    @Test
    void aFastReceiversJumpMustLastSecondsAndNoFixWaitsForMoreThanThree() {
        drive(0, 1);
        for (int tenth = 11; tenth <= 48; tenth++) {
            cleaner.accept(Fix.of(EPOCH * Micros.SECOND + tenth * 100_000L, 8.5, 49 + tenth * 1e-5), GAP, listener);
            assertThat(log.size()).isGreaterThanOrEqualTo(2 + tenth - 10 - 3);
        }
        assertThat(finish()).matches("0 1 (position_jump ){34}JUMP 4 4 4 4 ENDED");
    }

    @Test
    void aPositionThatNoBrakesCouldHoldIsStaleButNotForEver() {
        for (int second = 0; second < 65; second++) {
            at(second, 30.0 * Math.min(second, 2));
        }
        assertThat(finish()).matches("0 1 2 (stale ){60}63 64 ENDED");
    }

    @Test
    void aGapEndsTheTripButOneFixAMinuteDoesNot() {
        drive(0, 60, 120, 400, 401);
        assertThat(finish()).isEqualTo("0 60 120 GAP 400 401 ENDED");
    }

    @Test
    void fixesThatAreAllGapsApartEndTheTripAndMakeNoOther() {
        drive(0, 1, 200, 400, 600, 800, 1000);
        assertThat(finish()).isEqualTo("0 1 time_jump time_jump time_jump GAP lone_fix lone_fix");
    }

    @Test
    void twoDifferentWrongDatesDoNotConfirmEachOther() {
        drive(0, 1, 3000, 9000, 4, 5);
        assertThat(finish()).isEqualTo("0 1 time_jump time_jump 4 5 ENDED");
    }

    @Test
    void namesAWeekRollover() {
        drive(0, 1, 2 - 1024 * 7 * 86_400L, 3);
        assertThat(finish()).isEqualTo("0 1 week_rollover 3 ENDED");
    }

    @Test
    void aFixDatedYearsAheadHarmsNoOther() {
        drive(0, 1, 5 * YEAR, 3, 4);
        assertThat(finish()).isEqualTo("0 1 time_jump 3 4 ENDED");
    }

    @Test
    void aWildFirstFixHarmsNoOther() {
        drive(5 * YEAR, 1, 2, 3, 4, 5);
        assertThat(finish()).isEqualTo("lone_fix 1 2 3 4 5 ENDED");
    }

    @Test
    void aClockThatLeaptAheadCanComeBackButNotReplayTheOldTrip() {
        drive(0, 1, YEAR + 2, YEAR + 3, YEAR + 4, YEAR + 5, 1, 6, 7, 8, 9);
        assertThat(finish()).matches("0 1 GAP (\\d{8} ){4}late JUMP 6 7 8 9 ENDED");
    }

    @Test
    void anOldFixCannotReopenATripThatSilenceEnded() {
        drive(0, 1, 2);
        cleaner.endTrip(EndReason.SILENCE, GAP, listener);
        drive(2, 1, 2);
        assertThat(finish()).isEqualTo("0 1 2 SILENCE repeated late repeated");
    }

    @Test
    void accountsForEveryFixOfAChaoticDevice() {
        Random random = new Random(5);
        for (int i = 0; i < 5000; i++) {
            at(
                    i + (random.nextInt(6) == 0 ? (random.nextBoolean() ? -10 : 200 + random.nextInt(1_000_000)) : 0),
                    random.nextInt(5) == 0 ? random.nextInt(90_000) : 0);
        }
        finish();
        assertThat(log.stream().filter(entry -> !entry.matches("[A-Z]+"))).hasSize(5000);
        assertThat(log.stream()
                        .filter(entry -> entry.matches("-?\\d+"))
                        .map(Long::valueOf)
                        .toList())
                .hasSizeGreaterThan(2500)
                .isSorted()
                .doesNotHaveDuplicates();
    }
}
