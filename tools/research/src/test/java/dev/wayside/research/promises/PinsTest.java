package dev.wayside.research.promises;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.TripRecord.HideReason;
import dev.wayside.model.engine.TripRecord.ShowReason;
import dev.wayside.model.engine.VehicleLabeler;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Pins;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.research.promises.RandomScenario.Mode;
import dev.wayside.research.promises.RandomScenario.Views;
import dev.wayside.verify.Fault;
import dev.wayside.verify.Verifier;
import dev.wayside.viewer.compare.FramePlacement;
import dev.wayside.viewer.compare.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Pins that come, change and go at random, among the labels of random scenarios. */
class PinsTest {
    private static final long SAMPLE = 97_003;

    private record Case(Scenario scenario, List<Message.PinChange> changes, List<TripRecord> records) {
        static Case of(RandomDrive drive, RandomLabels labels, int seed) {
            Scenario scenario = RandomScenario.of(
                    drive,
                    labels,
                    List.of(Mode.values()).get(seed / 3 % 3),
                    List.of(Views.values()).get(seed / 9 % 2),
                    seed);
            Random random = new Random(seed);
            List<Fix> fixes = scenario.fixes();
            List<Label> pool = RandomLabels.ON_ONE_SPOT.along(
                    fixes, scenario.options().view().viewport(), random);
            Collections.shuffle(pool, random);
            List<Message.PinChange> changes = new ArrayList<>();
            long span = fixes.get(fixes.size() - 1).time() - fixes.get(0).time();
            for (long time = 0; time < span; time += 1 + random.nextLong(span / 2)) {
                changes.add(new Message.PinChange(
                        fixes.get(0).time() + time,
                        pool.stream()
                                .limit(seed % 4 == 0 ? 30 : 6)
                                .filter(pin -> random.nextInt(4) > 0)
                                .toList()));
            }
            List<TripRecord> records = new ArrayList<>();
            VehicleLabeler car = new Engine(scenario.labels(), scenario.options())
                    .vehicle("car", records::add, rejection -> {
                        throw new AssertionError(rejection.detail());
                    });
            changes.forEach(car::accept);
            fixes.forEach(fix -> car.accept(new Message.Position(fix)));
            car.accept(new Message.EndOfTrip());
            return new Case(scenario, changes, records);
        }

        List<Label> pinsAt(long time) {
            return changes.stream()
                    .filter(change -> change.time() <= time)
                    .reduce((first, later) -> later)
                    .orElseThrow()
                    .pins()
                    .stream()
                    .map(Pins::withPrefix)
                    .toList();
        }
    }

    static Stream<Arguments> kinds() {
        return Stream.of(RandomDrive.values())
                .flatMap(drive -> Stream.of(RandomLabels.SCATTERED, RandomLabels.HUGE)
                        .map(labels -> Arguments.of(drive, labels)));
    }

    /** AM1 has no pins. */
    private static IntStream seeds() {
        return IntStream.range(0, RandomScenario.SEEDS * 3 / 2).filter(seed -> seed % 3 != 0);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void everyPromiseHoldsAndOnlyPinsKeepAPinOut(RandomDrive drive, RandomLabels labels) {
        seeds().forEach(seed -> {
            Case run = Case.of(drive, labels, seed);

            assertThat(Verifier.faultsOf(run.records))
                    .as("seed %d", seed)
                    .extracting(Fault::describe)
                    .isEmpty();
            assertThat(missedPins(run)).as("seed %d", seed).isEmpty();
        });
    }

    /**
     * Each pin is placed on its own, frame by frame. One that is present and hidden needs another pin as its excuse.
     */
    private static List<String> missedPins(Case run) {
        View view = run.scenario.options().view();
        View uncapped = view.toBuilder().maxLabels(View.NO_CAP).build();
        List<Span> spans = Span.allIn(run.records);
        List<String> missed = new ArrayList<>();
        for (TripRecord record : run.records) {
            if (record instanceof TripRecord.Camera camera && camera.end() - camera.start() > SAMPLE) {
                long time = camera.start() + SAMPLE;
                List<Label> shown = spans.stream()
                        .filter(span -> span.start() <= time && time < span.end())
                        .map(Span::label)
                        .filter(label -> label.id().startsWith("pin:"))
                        .toList();
                assertThat(run.pinsAt(time)).containsAll(shown);
                for (Label pin : run.pinsAt(time)) {
                    boolean excused = shown.contains(pin)
                            || shown.size() == view.maxLabels()
                            || gaveWay(run.records, pin, time)
                            || placed(List.of(pin), uncapped, camera, time) == 0
                            || shown.stream()
                                    .anyMatch(other -> other.weight() >= pin.weight()
                                            && placed(List.of(pin, other), uncapped, camera, time) == 1);
                    if (!excused) {
                        missed.add(pin.id() + " at " + time);
                    }
                }
            }
        }
        return missed;
    }

    private static int placed(List<Label> labels, View view, TripRecord.Camera camera, long time) {
        return new FramePlacement(LabelIndex.of(labels), view)
                .place(camera.arc(), time)
                .size();
    }

    /** Whether it was last hidden by another, which the verifier has found to be a pin. */
    private static boolean gaveWay(List<TripRecord> records, Label pin, long time) {
        return records.stream()
                .filter(record ->
                        record instanceof TripRecord.Hide hide && hide.label().equals(pin.id()) && hide.time() <= time)
                .reduce((first, later) -> later)
                .filter(last -> ((TripRecord.Hide) last).reason() == HideReason.BLOCKED)
                .isPresent();
    }

    @Test
    void theCasesReachEveryReasonOfAPinAndMakeLabelsYield() {
        Set<Object> reasons = new HashSet<>();
        seeds().forEach(seed -> Case.of(RandomDrive.TOWN, RandomLabels.SCATTERED, seed)
                .records
                .forEach(record -> {
                    if (record instanceof TripRecord.Show show
                            && show.label().id().startsWith("pin:")) {
                        reasons.add(show.reason());
                    } else if (record instanceof TripRecord.Hide hide) {
                        reasons.add(
                                hide.label().startsWith("pin:")
                                        ? hide.reason()
                                        : String.valueOf(hide.witness()).startsWith("pin:"));
                    }
                }));

        assertThat(reasons)
                .contains(ShowReason.PINNED, ShowReason.ENTERED, ShowReason.UNBLOCKED, true)
                .contains((Object[]) HideReason.values());
    }
}
