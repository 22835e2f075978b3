package dev.wayside.research.promises;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.research.promises.RandomScenario.Mode;
import dev.wayside.research.promises.RandomScenario.Views;
import dev.wayside.verify.Fault;
import dev.wayside.verify.Verifier;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The promises, on random drives and labels through the whole direct engine. */
class PromisesTest {
    /** Cleaning may wait this long at a trip's start to learn the bearing. */
    private static final long START_UP_MICROS = 10_000_000;

    static Stream<Arguments> kinds() {
        return Stream.of(RandomDrive.values())
                .flatMap(drive -> Stream.of(RandomLabels.values())
                        .flatMap(labels -> Stream.of(Views.values()).map(views -> Arguments.of(drive, labels, views))));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void recordsHaveNoFault(RandomDrive drive, RandomLabels labels, Views views) {
        long shows = 0;
        for (int seed = 0; seed < RandomScenario.SEEDS; seed++) {
            Mode mode = List.of(Mode.values()).get(seed / 3 % 3);
            Scenario scenario = RandomScenario.of(drive, labels, mode, views, seed);
            String name = drive + " " + labels + " " + mode + " seed " + seed + ", " + scenario.options();
            List<TripRecord> records = scenario.run().records();
            assertThat(Verifier.faultsOf(records))
                    .as(name)
                    .extracting(Fault::describe)
                    .isEmpty();
            assertThat(records)
                    .as(name)
                    .filteredOn(TripRecord.TripStart.class::isInstance)
                    .hasSize(1);
            shows += records.stream().filter(TripRecord.Show.class::isInstance).count();
        }
        assertThat(shows > 0).as("shows a label").isEqualTo(labels != RandomLabels.NONE);
    }

    /** Guards the test above: an engine that never hid or unblocked a label would pass it. */
    @ParameterizedTest
    @EnumSource
    void theScenariosReachEveryReason(Views views) {
        Set<Enum<?>> reasons = new HashSet<>();
        for (int seed = 0; seed < 12; seed++) {
            for (TripRecord record : RandomScenario.of(RandomDrive.TOWN, RandomLabels.SCATTERED, Mode.LIVE, views, seed)
                    .run()
                    .records()) {
                if (record instanceof TripRecord.Show show) {
                    reasons.add(show.reason());
                } else if (record instanceof TripRecord.Hide hide) {
                    reasons.add(hide.reason());
                }
            }
        }
        // PinsTest has the reasons of pins.
        reasons.addAll(List.of(TripRecord.ShowReason.PINNED, TripRecord.HideReason.UNPINNED));
        // Only views with returns have room as a reason.
        assertThat(reasons.add(TripRecord.ShowReason.ROOM)).isEqualTo(views == Views.FLAT);
        assertThat(reasons).contains(TripRecord.ShowReason.values()).contains(TripRecord.HideReason.values());
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void recordsAreOutOnTimeAndLaterFixesDoNotChangeThem(RandomDrive drive, RandomLabels labels, Views views) {
        for (int seed = 0; seed < RandomScenario.SEEDS / 4; seed++) {
            Mode mode = seed % 2 == 0 ? Mode.LIVE : Mode.DELAYED;
            Scenario scenario = RandomScenario.of(drive, labels, mode, views, seed);
            String name = drive + " " + labels + " " + mode + " " + views + " seed " + seed + ", fix ";
            List<Fix> fixes = scenario.fixes();
            Scenario.Run whole = scenario.run();
            assertThat(whole.rejections()).as(name).isEmpty();
            int cut = fixes.size() / 3 + new Random(seed).nextInt(fixes.size() / 2);
            for (int fix = 1; fix < fixes.size(); fix++) {
                if (fixes.get(fix).time() <= fixes.get(0).time() + START_UP_MICROS) {
                    continue;
                }
                long lead = Micros.of(scenario.options().view().lead());
                long finalBefore = lead > 0
                        ? fixes.get(fix).time() + lead
                        : fixes.get(fix - 1).time()
                                - Micros.of(scenario.options().delay());
                List<TripRecord> pending = whole.records()
                        .subList(whole.outAfterFix().get(fix), whole.records().size());
                assertThat(before(finalBefore, pending)).as(name + fix).isEmpty();
                if (fix == cut) {
                    assertThat(before(finalBefore, scenario.cutAfter(fix).run().records()))
                            .as(name + fix)
                            .isEqualTo(before(finalBefore, whole.records()));
                }
            }
        }
    }

    private static List<TripRecord> before(long time, List<TripRecord> records) {
        return records.stream().filter(record -> Verifier.timeOf(record) < time).toList();
    }
}
