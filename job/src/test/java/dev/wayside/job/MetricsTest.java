package dev.wayside.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.connectors.VehicleMessage;
import dev.wayside.job.types.JobTypes;
import dev.wayside.model.engine.CameraStep;
import dev.wayside.model.engine.HorizonStep;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.smoothing.Fix;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple2;
import org.junit.jupiter.api.Test;

class MetricsTest {
    private final SharedEngine engine = new SharedEngine(() -> Stages.LABELS, Options.DEFAULT);

    private MeteredOperator<VehicleMessage, Tuple2<String, CameraStep>> smooth() throws Exception {
        return new MeteredOperator<>(
                new SmoothFunction.Operator(engine, Stages.TIMEOUTS), VehicleMessage::vehicle, JobTypes.CAMERA_STEP);
    }

    private static MeteredOperator<TripRecord, Void> meter() throws Exception {
        return new MeteredOperator<>(new RecordMeter(), TripRecord::vehicle, Types.VOID);
    }

    private static long count(List<TripRecord> records, Class<?> type) {
        return records.stream().filter(type::isInstance).count();
    }

    /** Straight north at 10 m/s for four seconds. */
    private static List<VehicleMessage> drive(String vehicle, int hertz) {
        return IntStream.range(0, 4 * hertz)
                .mapToObj(i -> Fix.of(1_700_000_000_000_000L + i * 1_000_000L / hertz, 8.4, 49 + 9e-5 * i / hertz))
                .map(fix -> new VehicleMessage(vehicle, new Message.Position(fix)))
                .toList();
    }

    @Test
    void aFloodIsRejectedAndCostsNoMorePlanningThanFiftyFixesASecond() throws Exception {
        try (var flooded = smooth();
                var ordinary = smooth()) {
            var floodSteps = flooded.run(drive("car", 1000));
            var ordinarySteps = ordinary.run(drive("car", 50));

            assertThat(flooded.metric("fixes")).isEqualTo(4000);
            assertThat(flooded.metric("rejects:too_frequent")).isEqualTo(3800);
            assertThat(ordinary.metric("rejects:too_frequent")).isZero();
            assertThat(plans(floodSteps)).isPositive().isEqualTo(plans(ordinarySteps));
        }
    }

    private long plans(List<Tuple2<String, CameraStep>> steps) throws Exception {
        try (MeteredOperator<Tuple2<String, CameraStep>, Tuple2<String, HorizonStep>> horizon = new MeteredOperator<>(
                        new StageOperator<>(new StageFunction.Horizon(engine)),
                        step -> step.f0,
                        JobTypes.HORIZON_STEP);
                MeteredOperator<Tuple2<String, HorizonStep>, TripRecord> activity = new MeteredOperator<>(
                        new StageOperator<>(new StageFunction.Activity(engine, SideTopics.NONE)),
                        step -> step.f0,
                        JobTypes.RECORD)) {
            activity.run(horizon.run(steps));
            return activity.metric("planningMicros");
        }
    }

    @Test
    void lagGrowsUntilTheSourceCatchesUp() throws Exception {
        try (var smooth = smooth()) {
            smooth.harness.setProcessingTime(100_000);
            smooth.run(List.of());
            smooth.harness.setProcessingTime(130_000);
            assertThat(smooth.metric("lagMillis")).isEqualTo(30_000);
            smooth.harness.processWatermark(129_000);
            assertThat(smooth.metric("lagMillis")).isEqualTo(1000);
        }
    }

    @Test
    void theGaugesAreRightAtOnceAfterARestore() throws Exception {
        try (Stages stages = new Stages(Options.DEFAULT, 0, List.of());
                var before = meter();
                var after = meter()) {
            for (int second = 0; second < 40; second++) {
                stages.send("car", Stages.fix(second));
                stages.send("bus", Stages.fix(second + 30));
            }
            long shows = count(stages.records, TripRecord.Show.class);
            long hides = count(stages.records, TripRecord.Hide.class);
            before.run(stages.records);
            assertThat(before.metric("events")).isEqualTo(shows + hides);

            after.harness.initializeState(before.harness.snapshot(1, 1));
            after.run(List.of());
            for (var meter : List.of(before, after)) {
                assertThat(meter.metric("openTrips")).isEqualTo(2);
                assertThat(meter.metric("labelsShown")).isPositive().isEqualTo(shows - hides);
            }

            stages.records.clear();
            stages.endInput();
            for (TripRecord record : stages.records) {
                after.harness.processElement(record, 0);
            }
            assertThat(after.metric("openTrips")).isZero();
            assertThat(after.metric("labelsShown")).isZero();
            assertThat(after.harness.numKeyedStateEntries()).isZero();
        }
    }
}
