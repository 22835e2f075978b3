package dev.wayside.model.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Origin;
import dev.wayside.model.smoothing.RejectCause;
import dev.wayside.model.smoothing.Rejection;
import dev.wayside.model.solvers.ActivityModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A car drives north at 10 m/s, past a label every 30 m. */
class PinCasesTest {
    private static final long START = 1_704_067_200L * Micros.SECOND;
    private static final double DEGREES_PER_METRE = 9e-6;
    private static final List<Label> MAP = IntStream.range(-20, 400)
            .mapToObj(i -> at("n" + i, 8.401, 30 * i, 1))
            .toList();

    private final List<TripRecord> records = new ArrayList<>();
    private final List<Rejection> rejections = new ArrayList<>();

    private static Label at(String id, double lon, double metres, double weight) {
        return Label.of(id, id, lon, 49 + metres * DEGREES_PER_METRE, 40, 16, weight);
    }

    private static Message fix(int second) {
        return new Message.Position(Fix.of(START + second * Micros.SECOND, 8.4, 49 + 10 * second * DEGREES_PER_METRE));
    }

    private static Message pins(int second, Label... pins) {
        return new Message.PinChange(START + second * Micros.SECOND, List.of(pins));
    }

    private void drive(View view, int seconds, Message... first) {
        VehicleLabeler car = new Engine(
                        LabelIndex.of(MAP), Options.builder().view(view).build())
                .vehicle("car", records::add, rejections::add);
        Stream.of(first).forEach(car::accept);
        IntStream.range(0, seconds).mapToObj(PinCasesTest::fix).forEach(car::accept);
    }

    private List<TripRecord.Show> shows() {
        return records.stream()
                .filter(TripRecord.Show.class::isInstance)
                .map(TripRecord.Show.class::cast)
                .toList();
    }

    @Test
    void aCapKeepsRoomForAPinOnlyAsItDrawsNear() {
        drive(View.builder().maxLabels(1).build(), 300, pins(0, at("far", 8.399, 3000, 1)));
        assertThat(shows().get(0).time()).isEqualTo(START);
        assertThat(shows()).last().satisfies(show -> {
            assertThat(show.label().id()).isEqualTo("pin:far");
            assertThat(show.reason()).isEqualTo(TripRecord.ShowReason.ENTERED);
        });
    }

    @Test
    void aLighterPinIsNoWitnessOfAHeavierOnesStart() {
        Label light = at("light", 8.3985, 100, 1);
        Label waiting = at("waiting", 8.3988, 100, 2);
        Label heavy = at("heavy", 8.3991, 100, 3);
        drive(View.DEFAULT, 12, pins(0, light, waiting, heavy), pins(5, waiting));
        assertThat(shows())
                .filteredOn(show -> show.label().id().equals("pin:waiting"))
                .extracting(TripRecord.Show::witness)
                .containsExactly("pin:heavy");
    }

    @Test
    void aSetThatWouldPushAWaitingOneOutIsRejected() {
        drive(
                View.DEFAULT,
                5,
                IntStream.rangeClosed(0, Schedule.MAX_CHANGES)
                        .mapToObj(i -> pins(i, at("p" + i, 8.399, 50, 1)))
                        .toArray(Message[]::new));
        assertThat(rejections).extracting(Rejection::cause).containsExactly(RejectCause.BAD_PINS);
        assertThat(shows()).anyMatch(show -> show.label().id().equals("pin:p0"));
    }

    @Test
    void onlyPinsThatNoViewCouldShowAreRejected() {
        Message strictLater = new Message.ViewChange(
                START + Micros.DAY,
                ViewOverrides.builder().model(ActivityModel.AM1).build(),
                Origin.UNKNOWN);
        drive(View.DEFAULT, 5, strictLater, pins(0, at("now", 8.399, 50, 1)), pins(100_000, at("never", 8.399, 50, 1)));
        assertThat(rejections).extracting(Rejection::cause).containsExactly(RejectCause.BAD_PINS);
        assertThat(shows()).anyMatch(show -> show.label().id().equals("pin:now"));
    }
}
