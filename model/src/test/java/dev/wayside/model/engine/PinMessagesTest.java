package dev.wayside.model.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.smoothing.RejectCause;
import dev.wayside.model.smoothing.Rejection;
import dev.wayside.model.solvers.ActivityModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PinMessagesTest {
    private static final Label HOME = Label.of("home", "Home", 8.4005, 49.0003, 60, 16, 1);
    private static final Engine ENGINE = new Engine(Town.labels(1, 300), Options.DEFAULT);

    private static Message pins(int second, Label... pins) {
        return new Message.PinChange(Town.START + second * Micros.SECOND, List.of(pins));
    }

    /** The messages come after so many fixes of a drive of 20 s. All state goes through its codec at each step. */
    private static StoredVehicle drive(Engine engine, int after, Message... messages) {
        List<Message> all = new ArrayList<>(Town.drive(2, 20));
        all.addAll(after, List.of(messages));
        StoredVehicle car = new StoredVehicle();
        all.forEach(message -> car.accept(engine, message));
        assertThat(car.records).isEqualTo(Town.replay(engine, all));
        return car;
    }

    private static List<String> pinEvents(StoredVehicle car) {
        List<String> events = new ArrayList<>();
        for (TripRecord record : car.records) {
            if (record instanceof TripRecord.Show show && show.label().id().startsWith("pin:")) {
                events.add(
                        show.label().text() + " " + show.reason() + " " + (show.time() - Town.START) / Micros.SECOND);
            } else if (record instanceof TripRecord.Hide hide && hide.label().startsWith("pin:")) {
                events.add(hide.reason() + " " + (hide.time() - Town.START) / Micros.SECOND);
            }
        }
        return events;
    }

    @Test
    void anUnchangedPinStaysAndAChangedOneIsSetAnew() {
        StoredVehicle car = drive(
                ENGINE,
                0,
                pins(3, HOME),
                pins(5, HOME),
                pins(7, HOME.toBuilder().text("Work").build()),
                pins(9));

        assertThat(pinEvents(car)).containsExactly("Home PINNED 3", "UNPINNED 7", "Work PINNED 7", "UNPINNED 9");
    }

    @Test
    void aLateMessageAppliesFromWhereTheCameraIs() {
        assertThat(pinEvents(drive(ENGINE, 8, pins(0, HOME)))).startsWith("Home PINNED 6");
    }

    @Test
    void pinsOutliveTheTrip() {
        StoredVehicle car = drive(ENGINE, 0, pins(0, HOME));
        Town.drive(2, 20).forEach(message -> car.accept(ENGINE, message));

        assertThat(pinEvents(car)).filteredOn("Home TRIP_START 0"::equals).hasSize(2);
    }

    @Test
    void badPinsAreRejectedAndTheEarlierOnesStay() {
        Label[] tooMany = IntStream.range(0, 101)
                .mapToObj(i -> HOME.toBuilder().id("p" + i).build())
                .toArray(Label[]::new);
        StoredVehicle car = drive(ENGINE, 0, pins(0, HOME), pins(2, tooMany), pins(3, HOME, HOME));

        assertThat(car.records).isEqualTo(drive(ENGINE, 0, pins(0, HOME)).records);
        assertThat(car.rejections)
                .allMatch(rejection -> rejection.cause() == RejectCause.BAD_PINS)
                .map(Rejection::detail)
                .containsExactly(
                        "the number of pins is 101, but the limit is 100", "pin 2 has the id of an earlier one");
    }

    @Test
    void am1RejectsPins() {
        StoredVehicle car = drive(engineWith(View.builder().model(ActivityModel.AM1)), 0, pins(0, HOME));

        assertThat(pinEvents(car)).isEmpty();
        assertThat(car.rejections)
                .singleElement()
                .extracting(Rejection::detail)
                .asString()
                .contains("AM1");
    }

    @Test
    void aCapKeepsRoomForAnAnnouncedPin() {
        assertThat(pinEvents(drive(engineWith(View.builder().maxLabels(3)), 0, pins(5, HOME))))
                .startsWith("Home PINNED 5");
    }

    private static Engine engineWith(View.Builder view) {
        return new Engine(
                Town.labels(1, 300), Options.builder().view(view.build()).build());
    }
}
