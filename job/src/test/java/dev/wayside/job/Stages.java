package dev.wayside.job;

import dev.wayside.connectors.VehicleMessage;
import dev.wayside.job.types.JobTypes;
import dev.wayside.model.engine.CameraStep;
import dev.wayside.model.engine.HorizonStep;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.smoothing.EndReason;
import dev.wayside.model.smoothing.Fix;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.runtime.checkpoint.OperatorSubtaskState;
import org.apache.flink.runtime.state.StateBackend;
import org.apache.flink.runtime.state.hashmap.HashMapStateBackend;
import org.apache.flink.streaming.util.KeyedOneInputStreamOperatorTestHarness;

/** The three operators in Flink's test harnesses, one after the other, with the clocks in the test's hands. */
final class Stages implements AutoCloseable {
    static final Timeouts TIMEOUTS = new Timeouts(Duration.ofMinutes(1), Duration.ofMinutes(10));
    static final LabelIndex LABELS = crowdedLabels();

    final List<TripRecord> records = new ArrayList<>();

    private final KeyedOneInputStreamOperatorTestHarness<String, VehicleMessage, Tuple2<String, CameraStep>> smooth;
    private final KeyedOneInputStreamOperatorTestHarness<
                    String, Tuple2<String, CameraStep>, Tuple2<String, HorizonStep>>
            horizon;
    private final KeyedOneInputStreamOperatorTestHarness<String, Tuple2<String, HorizonStep>, TripRecord> activity;
    private final List<KeyedOneInputStreamOperatorTestHarness<String, ?, ?>> all;
    private long now;

    /** Starts at this wall-clock second, from a checkpoint unless that is empty. */
    Stages(Options options, long second, List<OperatorSubtaskState> checkpoint) throws Exception {
        this(options, second, checkpoint, new HashMapStateBackend());
    }

    Stages(Options options, long second, List<OperatorSubtaskState> checkpoint, StateBackend backend) throws Exception {
        SharedEngine engine = new SharedEngine(() -> LABELS, options);
        smooth = new KeyedOneInputStreamOperatorTestHarness<>(
                new SmoothFunction.Operator(engine, TIMEOUTS), VehicleMessage::vehicle, Types.STRING);
        horizon = new KeyedOneInputStreamOperatorTestHarness<>(
                new StageOperator<>(new StageFunction.Horizon(engine)), step -> step.f0, Types.STRING);
        activity = new KeyedOneInputStreamOperatorTestHarness<>(
                new StageOperator<>(new StageFunction.Activity(engine, SideTopics.NONE)),
                step -> step.f0,
                Types.STRING);
        all = List.of(smooth, horizon, activity);
        all.forEach(stage -> stage.setStateBackend(backend));
        smooth.setup(JobTypes.CAMERA_STEP.createSerializer(null));
        horizon.setup(JobTypes.HORIZON_STEP.createSerializer(null));
        activity.setup(JobTypes.RECORD.createSerializer(null));
        for (int i = 0; i < all.size(); i++) {
            if (!checkpoint.isEmpty()) {
                all.get(i).initializeState(checkpoint.get(i));
            }
            all.get(i).open();
        }
        now = second;
        passUnheard(0);
    }

    /** The fix of this second, on a circle through the labels. */
    static Message fix(int second) {
        double angle = second / 15.0;
        return new Message.Position(Fix.of(
                (1_700_000_000L + second) * 1_000_000, 8.4 + 0.002 * Math.sin(angle), 49 + 0.0013 * Math.cos(angle)));
    }

    private static LabelIndex crowdedLabels() {
        Random random = new Random(7);
        LabelIndex.Builder labels = LabelIndex.builder();
        for (int i = 0; i < 120; i++) {
            labels.add(Label.of(
                    "n" + i,
                    "Place " + i,
                    8.394 + 0.012 * random.nextDouble(),
                    48.996 + 0.008 * random.nextDouble(),
                    70,
                    16,
                    1 + random.nextInt(3)));
        }
        return labels.build();
    }

    void send(String vehicle, Message message) throws Exception {
        smooth.processElement(new VehicleMessage(vehicle, message), 0);
        flow();
    }

    /** Time passes, and the source reports each second that it has caught up. */
    void pass(int seconds) throws Exception {
        for (int i = 0; i < seconds; i++) {
            passUnheard(1);
            catchUpTo(now);
        }
    }

    /** Time passes, and the source reports nothing. */
    void passUnheard(int seconds) throws Exception {
        now += seconds;
        smooth.setProcessingTime(now * 1000);
    }

    void catchUpTo(long second) throws Exception {
        smooth.processWatermark(second * 1000);
        flow();
    }

    void endInput() throws Exception {
        smooth.processWatermark(Long.MAX_VALUE);
        flow();
    }

    List<OperatorSubtaskState> checkpoint() throws Exception {
        return List.of(smooth.snapshot(1, 1), horizon.snapshot(1, 1), activity.snapshot(1, 1));
    }

    int stateEntries() {
        return all.stream().mapToInt(stage -> stage.numKeyedStateEntries()).sum();
    }

    int timers() {
        return all.stream()
                .mapToInt(stage -> stage.numEventTimeTimers() + stage.numProcessingTimeTimers())
                .sum();
    }

    List<EndReason> ends() {
        return records.stream()
                .filter(TripRecord.TripEnd.class::isInstance)
                .map(end -> ((TripRecord.TripEnd) end).reason())
                .toList();
    }

    private void flow() throws Exception {
        for (Tuple2<String, CameraStep> step : smooth.extractOutputValues()) {
            horizon.processElement(step, 0);
        }
        for (Tuple2<String, HorizonStep> step : horizon.extractOutputValues()) {
            activity.processElement(step, 0);
        }
        records.addAll(activity.extractOutputValues());
        all.forEach(stage -> stage.getOutput().clear());
    }

    @Override
    public void close() throws Exception {
        for (AutoCloseable stage : all) {
            stage.close();
        }
    }
}
