package dev.wayside.model.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.solvers.ActivityModel;
import dev.wayside.model.solvers.SolverKind;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ReturnsTest {
    private static final LabelIndex LABELS = Town.labels(1, 500);

    private static List<TripRecord> replay(Options.Builder options, View.Builder view) {
        Engine engine = new Engine(LABELS, options.view(view.build()).build());
        StoredVehicle stored = new StoredVehicle();
        Town.drive(2, 100).forEach(message -> stored.accept(engine, message));
        assertThat(stored.records).isEqualTo(Town.replay(engine, Town.drive(2, 100)));
        return stored.records;
    }

    private static double secondsShown(List<TripRecord> records) {
        return records.stream()
                        .mapToLong(record -> record instanceof TripRecord.Hide hide
                                ? hide.time() - Town.START
                                : record instanceof TripRecord.Show show ? Town.START - show.time() : 0)
                        .sum()
                / 1e6;
    }

    @ParameterizedTest
    @CsvSource({"0,false,2147483647", "4,false,2147483647", "0,true,2147483647", "0,false,12"})
    void returnsFillRoomInEveryMode(int delay, boolean hindsight, int cap) {
        Options.Builder options = Options.builder()
                .delay(Duration.ofSeconds(delay))
                .hindsight(hindsight)
                .solver(SolverKind.GREEDY);
        List<TripRecord> strict = replay(options, View.builder().maxLabels(cap));
        List<TripRecord> returning =
                replay(options, View.builder().maxLabels(cap).returnAfter(Duration.ofSeconds(5)));

        assertThat(secondsShown(returning)).isGreaterThan(1.01 * secondsShown(strict));
        assertThat(strict)
                .noneMatch(record ->
                        record instanceof TripRecord.Show show && show.reason() == TripRecord.ShowReason.ROOM);
        assertThat(returning)
                .anyMatch(record ->
                        record instanceof TripRecord.Show show && show.reason() == TripRecord.ShowReason.ROOM);
    }

    @Test
    void aStopThatIsKnownToEndSoonDoesNotSuspendTheLeastTimeShown() {
        List<Message> driven = Town.drive(2, 100);
        List<Message> stopAndGo = new ArrayList<>();
        for (int second = 0; second < 160; second++) {
            Fix place = ((Message.Position) driven.get(second / 14 * 7 + Math.min(7, second % 14))).fix();
            stopAndGo.add(new Message.Position(Fix.of(Town.START + second * Micros.SECOND, place.lon(), place.lat())));
        }
        Options options = Options.builder()
                .view(View.builder().returnAfter(Duration.ofSeconds(5)).build())
                .solver(SolverKind.GREEDY)
                .minShown(Duration.ofSeconds(10))
                .delay(Duration.ofSeconds(30))
                .build();
        stopAndGo.add(new Message.EndOfTrip());

        Map<String, Long> inRoomSince = new HashMap<>();
        List<Long> stays = new ArrayList<>();
        for (TripRecord record : Town.replay(new Engine(LABELS, options), stopAndGo)) {
            if (record instanceof TripRecord.Show show && show.reason() == TripRecord.ShowReason.ROOM) {
                inRoomSince.put(show.label().id(), show.time());
            } else if (record instanceof TripRecord.Hide hide && inRoomSince.containsKey(hide.label())) {
                long stay = hide.time() - inRoomSince.remove(hide.label());
                if (hide.reason() == TripRecord.HideReason.LEFT) {
                    stays.add(stay);
                }
            }
        }
        assertThat(stays).isNotEmpty().allMatch(stay -> stay >= 10 * Micros.SECOND);
    }

    @ParameterizedTest
    @EnumSource(names = {"AM1", "AM2"})
    void returnsNeedAm3(ActivityModel model) {
        assertThatThrownBy(() -> View.builder()
                        .model(model)
                        .returnAfter(Duration.ofSeconds(5))
                        .build())
                .hasMessageContaining("AM3");
    }
}
