package dev.wayside.research.promises;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.StageChain;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.View;
import dev.wayside.model.engine.ViewOverrides;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.smoothing.EndReason;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Origin;
import dev.wayside.model.smoothing.Rejection;
import dev.wayside.model.smoothing.Route;
import dev.wayside.research.promises.RandomScenario.Mode;
import dev.wayside.research.promises.RandomScenario.Views;
import dev.wayside.verify.Fault;
import dev.wayside.verify.Verifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The promises, while routes come and go, fixes come late, and the engine is swapped under a trip. */
class ChangingTripsTest {
    private static final List<RandomLabels> LABELS =
            List.of(RandomLabels.SCATTERED, RandomLabels.OFFSET, RandomLabels.ON_ONE_SPOT, RandomLabels.GRID);

    static Stream<Arguments> kinds() {
        return Stream.of(RandomDrive.values())
                .flatMap(drive -> Stream.of(Views.values()).map(views -> Arguments.of(drive, views)));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void routesAndLateFixesBreakNoPromise(RandomDrive drive, Views views) {
        for (int seed = 0; seed < RandomScenario.SEEDS; seed++) {
            Scenario scenario = scenario(drive, views, seed);
            Random random = new Random(seed);
            List<Message> ordered = withRoutes(scenario.fixes(), random);
            List<Message> late = new ArrayList<>(ordered);
            for (int i = 0; i + 1 < late.size(); i += 2 + random.nextInt(6)) {
                if (late.get(i) instanceof Message.Position && late.get(i + 1) instanceof Message.Position) {
                    Collections.swap(late, i, i + 1);
                }
            }
            Options o = scenario.options();
            Options patient = o.toBuilder().reorder(Duration.ofSeconds(6)).build();

            List<TripRecord> records = new Vehicle().send(new Engine(scenario.labels(), patient), late).records;

            assertNoFault(records, drive, seed);
            assertThat(records)
                    .as("%s seed %d", drive, seed)
                    .isEqualTo(new Vehicle().send(new Engine(scenario.labels(), o), ordered).records);
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void reconfiguredTripsBreakNoPromise(RandomDrive drive, Views views) {
        for (int seed = 0; seed < RandomScenario.SEEDS; seed++) {
            Scenario before = scenario(drive, views, seed);
            Random random = new Random(seed);
            List<Message> messages = withRoutes(before.fixes(), random);
            int cut = messages.size() / 2 + random.nextInt(messages.size() / 3);
            Options options = scenario(drive, views, seed + 1).options();
            Scenario labelled = seed % 2 == 0 ? before : scenario(drive, views, seed + 1);

            List<TripRecord> records = new Vehicle()
                    .send(new Engine(before.labels(), before.options()), messages.subList(0, cut))
                    .send(new Engine(labelled.labels(), options), messages.subList(cut, messages.size()))
                    .records;

            assertNoFault(records, drive, seed);
            assertThat(records)
                    .as("%s seed %d", drive, seed)
                    .filteredOn(TripRecord.TripEnd.class::isInstance)
                    .map(end -> ((TripRecord.TripEnd) end).reason())
                    .containsExactly(EndReason.RECONFIGURED, EndReason.ENDED);
        }
    }

    /** To a navigation view and back, so that a lead and a zoom both begin and end in mid-trip. */
    @ParameterizedTest
    @MethodSource("kinds")
    void viewsThatTakeOverAtOnceBreakNoPromise(RandomDrive drive, Views views) {
        for (int seed = 0; seed < RandomScenario.SEEDS; seed++) {
            Scenario scenario = RandomScenario.of(drive, LABELS.get(seed % 4), Mode.LIVE, views, seed);
            View other = RandomScenario.of(drive, RandomLabels.NONE, Mode.LIVE, Views.NAVIGATION, seed)
                    .options()
                    .view();
            List<Fix> fixes = scenario.fixes();
            List<Message> messages = withRoutes(fixes, new Random(seed));
            messages.add(messages.size() * 2 / 3, atOnce(ViewOverrides.NONE));
            messages.add(
                    messages.size() / 3,
                    atOnce(navigationOf(other, scenario.options().view())));

            List<TripRecord> records =
                    new Vehicle().send(new Engine(scenario.labels(), scenario.options()), messages).records;

            assertNoFault(records, drive, seed);
            assertThat(records)
                    .as("%s seed %d", drive, seed)
                    .filteredOn(TripRecord.TripEnd.class::isInstance)
                    .map(end -> ((TripRecord.TripEnd) end).reason())
                    .containsExactly(EndReason.RECONFIGURED, EndReason.RECONFIGURED, EndReason.ENDED);
        }
    }

    private static Message atOnce(ViewOverrides view) {
        return new Message.ViewChange(0, view, Origin.UNKNOWN, true);
    }

    /** What is particular to one view, for the screen of another, turned on its side. */
    private static ViewOverrides navigationOf(View view, View base) {
        Viewport screen = view.viewport();
        return ViewOverrides.builder()
                .width(base.viewport().height())
                .height(base.viewport().width())
                .pitch(screen.pitch())
                .autoZoom(base.viewport().zoom() - (screen.zoom() - screen.leastZoom()))
                .keepOut(screen.keepOut())
                .lead(view.lead())
                .build();
    }

    private static Scenario scenario(RandomDrive drive, Views views, int seed) {
        return RandomScenario.of(drive, LABELS.get(seed % 4), seed % 5 < 3 ? Mode.LIVE : Mode.DELAYED, views, seed);
    }

    private static void assertNoFault(List<TripRecord> records, RandomDrive drive, int seed) {
        assertThat(Verifier.faultsOf(records))
                .as("%s seed %d", drive, seed)
                .extracting(Fault::describe)
                .isEmpty();
    }

    /** A route from the start, which is replaced about twice, and an end of trip. */
    private static List<Message> withRoutes(List<Fix> fixes, Random random) {
        List<Message> messages = new ArrayList<>();
        for (Fix fix : fixes) {
            if (messages.isEmpty() || random.nextInt(fixes.size()) < 2) {
                messages.add(new Message.RouteChange(fix.time(), route(fixes, random)));
            }
            messages.add(new Message.Position(fix));
        }
        messages.add(new Message.EndOfTrip());
        return messages;
    }

    /** The right route, or one that is backwards, another drive's, a tangle or withdrawn. */
    private static Route route(List<Fix> fixes, Random random) {
        List<Fix> line = new ArrayList<>(fixes);
        switch (random.nextInt(7)) {
            case 0 -> Collections.reverse(line);
            case 1 ->
                line = RandomDrive.TOWN.fixes(
                        random, fixes.get(0).lon(), fixes.get(0).lat());
            case 2 -> Collections.shuffle(line, random);
            case 3 -> line.clear();
            default -> {}
        }
        return Route.of(line.stream()
                .flatMapToDouble(fix -> DoubleStream.of(fix.lon(), fix.lat()))
                .toArray());
    }

    /** Keeps the stages' state as a job does, so that another engine can take it over. */
    private static final class Vehicle {
        private final StageChain stages = new StageChain();
        private final List<TripRecord> records = new ArrayList<>();

        Vehicle send(Engine engine, List<Message> messages) {
            List<Rejection> rejections = new ArrayList<>();

            for (Message message : messages) {
                stages.accept(engine, "car", message, records::add, rejections::add, step -> {});
            }
            assertThat(rejections).isEmpty();
            return this;
        }
    }
}
