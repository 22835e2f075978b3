package dev.wayside.model.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.solvers.ActivityModel;
import dev.wayside.model.solvers.SolverKind;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SideOutputsTest {
    private static final LabelIndex LABELS = Town.labels(1, 150);

    private final List<TripRecord> records = new ArrayList<>();
    private final List<TripSnapshot> snapshots = new ArrayList<>();
    private final List<TripInterval> intervals = new ArrayList<>();

    private void run(Options options) {
        Engine engine = new Engine(LABELS, options);
        StageChain stages = new StageChain();
        IntervalState[] open = {engine.intervals().newState()};
        for (Message message : Town.drive(2, 100)) {
            stages.accept(engine, "car", message, records::add, rejection -> {}, step -> {
                Optional.ofNullable(engine.snapshots().after("car", step, stages.activity()))
                        .ifPresent(snapshots::add);
                engine.intervals().process("car", open[0], step, intervals::add, rejection -> {});
                open[0] = StoredVehicle.copy(IntervalState.CODEC, open[0]);
            });
        }
    }

    @ParameterizedTest
    @CsvSource({"AM3,0", "AM1,0", "AM3,4500"})
    void intervalsComeOutOnceAndWhole(ActivityModel model, int delay) {
        run(Options.builder()
                .view(new View(Viewport.DEFAULT, model, View.NO_CAP))
                .delay(Duration.ofMillis(delay))
                .build());
        List<TripInterval> live = List.copyOf(intervals);
        intervals.clear();
        run(Options.builder().solver(SolverKind.GREEDY).hindsight(true).build());
        assertThat(live).hasSizeGreaterThan(200).hasSameSizeAs(intervals);
        assertThat(new HashSet<>(live)).isEqualTo(new HashSet<>(intervals));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 4500})
    void aSnapshotHoldsWhatTheRecordsUpToItsSeqShow(int delay) {
        run(Options.builder().delay(Duration.ofMillis(delay)).build());
        assertThat(snapshots).hasSize(7);
        for (TripSnapshot snapshot : snapshots) {
            Map<String, TripSnapshot.Shown> shown = new HashMap<>();
            long cameraEnd = 0;
            for (TripRecord record : records.subList(0, (int) snapshot.seq() + 1)) {
                if (record instanceof TripRecord.Show show) {
                    shown.put(show.label().id(), new TripSnapshot.Shown(show.label(), show.time()));
                } else if (record instanceof TripRecord.Hide hide) {
                    shown.remove(hide.label());
                } else if (record instanceof TripRecord.Camera camera) {
                    cameraEnd = camera.end();
                }
            }
            assertThat(snapshot.labels()).isNotEmpty().containsExactlyInAnyOrderElementsOf(shown.values());
            assertThat(snapshot.camera().end()).isEqualTo(cameraEnd).isGreaterThanOrEqualTo(snapshot.time());
        }
    }
}
