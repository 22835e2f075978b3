package dev.wayside.model.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.intervals.PresenceFinder;
import dev.wayside.model.smoothing.EndReason;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.solvers.ActivityModel;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EngineTest {
    private static final LabelIndex LABELS = Town.labels(1, 250);

    private static Options options(ActivityModel model, int delay) {
        return Options.builder()
                .view(new View(Viewport.DEFAULT, model, View.NO_CAP))
                .delay(Duration.ofSeconds(delay))
                .build();
    }

    private static <T> List<T> only(Class<T> type, List<TripRecord> records) {
        return records.stream().filter(type::isInstance).map(type::cast).toList();
    }

    @ParameterizedTest
    @CsvSource({"AM1,0", "AM2,0", "AM3,0", "AM1,7", "AM3,7"})
    void storingTheStateAfterEveryMessageChangesNoRecord(ActivityModel model, int delay) {
        Engine engine = new Engine(LABELS, options(model, delay));
        List<Message> drive = Town.drive(2, 120);
        StoredVehicle stored = new StoredVehicle();
        drive.forEach(message -> stored.accept(engine, message));

        assertThat(stored.records).hasSizeGreaterThan(200).isEqualTo(Town.replay(engine, drive));
        assertThat(stored.stateBytes()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 10})
    void newLabelsEndTheTripAndANewOneTakesOverItsCamera(int delay) {
        Engine before = new Engine(LABELS, options(ActivityModel.AM3, delay));
        Engine after = new Engine(Town.labels(9, 40), options(ActivityModel.AM3, delay));
        List<Message> drive = Town.drive(2, 80);
        StoredVehicle stored = new StoredVehicle();
        for (int i = 0; i < drive.size(); i++) {
            stored.accept(i < 30 ? before : after, drive.get(i));
        }

        List<TripRecord.TripEnd> ends = only(TripRecord.TripEnd.class, stored.records);
        assertThat(ends)
                .extracting(TripRecord.TripEnd::reason)
                .containsExactly(EndReason.RECONFIGURED, EndReason.ENDED);
        assertThat(only(TripRecord.TripStart.class, stored.records).get(1).time())
                .isEqualTo(ends.get(0).time());
        assertThat(only(TripRecord.Hide.class, stored.records).stream()
                        .map(hide -> hide.trip() + hide.label())
                        .sorted()
                        .toList())
                .isEqualTo(only(TripRecord.Show.class, stored.records).stream()
                        .map(show -> show.trip() + show.label().id())
                        .sorted()
                        .toList());
        assertThat(only(TripRecord.Camera.class, stored.records).stream()
                        .map(TripRecord.Camera::arc)
                        .toList())
                .isEqualTo(only(TripRecord.Camera.class, Town.replay(before, drive)).stream()
                        .map(TripRecord.Camera::arc)
                        .toList());
    }

    @Test
    void tooManyOverlapsInHindsightAreReportedAndTheTripIsLabelledWithoutAPlan() {
        LabelIndex pile = LabelIndex.of(IntStream.range(0, 1500)
                .mapToObj(i -> Label.of("l" + i, "", 8.4, 49, 40, 16, 1))
                .toList());
        Engine engine = new Engine(pile, Options.builder().hindsight(true).build());
        StoredVehicle stored = new StoredVehicle();

        Town.drive(2, 5).forEach(message -> stored.accept(engine, message));

        assertThat(stored.rejections)
                .singleElement()
                .matches(rejection -> rejection.detail().startsWith("more than 1000000 pairs"));
        assertThat(only(TripRecord.TripEnd.class, stored.records)).hasSize(1);
        assertThat(only(TripRecord.Show.class, stored.records)).hasSize(1);
    }

    @Test
    void tooManyLabelsInViewAreRefusedAndTheVehicleGoesOnAfterThem() {
        List<Label> crowd = IntStream.rangeClosed(0, PresenceFinder.MAX_LABELS_IN_VIEW)
                .mapToObj(i -> Label.of("l" + i, "", 8.4, 49.01, 40, 16, 1))
                .toList();
        Engine engine = new Engine(LabelIndex.of(crowd), Options.DEFAULT);
        StoredVehicle stored = new StoredVehicle();
        for (int second = 0; second < 60; second++) {
            stored.accept(
                    engine, new Message.Position(Fix.of(Town.START + second * Micros.SECOND, 8.4, 49 + second * 3e-4)));
        }
        stored.accept(engine, new Message.EndOfTrip());

        assertThat(stored.rejections)
                .isNotEmpty()
                .allMatch(rejection -> rejection.detail().startsWith("more than 20000 labels"));
        assertThat(only(TripRecord.TripEnd.class, stored.records))
                .extracting(TripRecord.TripEnd::reason)
                .containsExactly(EndReason.OVERLOADED, EndReason.ENDED);
    }
}
