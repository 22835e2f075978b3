package dev.wayside.job;

import dev.wayside.connectors.Reject;
import dev.wayside.job.types.JobTypes;
import dev.wayside.model.engine.ActivityState;
import dev.wayside.model.engine.CameraStep;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.HorizonState;
import dev.wayside.model.engine.HorizonStep;
import dev.wayside.model.engine.IntervalState;
import dev.wayside.model.engine.Stage;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.smoothing.RejectCause;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.metrics.Histogram;
import org.apache.flink.runtime.metrics.DescriptiveStatisticsHistogram;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.util.Collector;

/**
 * Runs one {@link Stage} of the engine on keyed state.
 *
 * @param <S> a vehicle's state
 */
abstract class StageFunction<S, I, O> extends KeyedProcessFunction<String, I, O> {
    private static final long serialVersionUID = 1L;

    private final SharedEngine engine;
    private final TypeInformation<S> stateType;

    @SuppressWarnings("NullAway.Init") // Flink calls open first.
    transient ValueState<S> stored;

    @SuppressWarnings("NullAway.Init")
    transient Engine stages;

    @SuppressWarnings("NullAway.Init")
    private transient RejectCounters rejects;

    StageFunction(SharedEngine engine, TypeInformation<S> stateType) {
        this.engine = engine;
        this.stateType = stateType;
    }

    @Override
    public void open(OpenContext context) {
        stages = engine.get();
        rejects = new RejectCounters(
                getRuntimeContext().getMetricGroup(),
                Stream.of(RejectCause.values()).map(RejectCause::code));
    }

    void openStates(VehicleStates states) throws Exception {
        stored = states.open(new ValueStateDescriptor<>("state", stateType));
    }

    /** Passes the input to the stage, and returns the vehicle's state after it. */
    final <A, B> S step(Stage<S, A, B> stage, A input, Context context, Consumer<B> out) throws IOException {
        return step(stage, stored, input, context, out);
    }

    final <T, A, B> T step(Stage<T, A, B> stage, ValueState<T> store, A input, Context context, Consumer<B> out)
            throws IOException {
        String vehicle = context.getCurrentKey();
        T state = Objects.requireNonNullElseGet(store.value(), stage::newState);
        stage.process(
                vehicle,
                state,
                input,
                out,
                rejection -> context.output(LabelPipeline.REJECTS, rejects.counted(Reject.of(vehicle, rejection))));
        if (stage.isEmpty(state)) {
            store.clear();
        } else {
            store.update(state);
        }
        return state;
    }

    /** Pairs each output with its vehicle, which the next stage needs as its key. */
    final <T> Consumer<T> keyed(Context context, Collector<Tuple2<String, T>> out) {
        String vehicle = context.getCurrentKey();
        return value -> out.collect(Tuple2.of(vehicle, value));
    }

    /** Arcs to windows. */
    static final class Horizon
            extends StageFunction<HorizonState, Tuple2<String, CameraStep>, Tuple2<String, HorizonStep>> {
        private static final long serialVersionUID = 1L;

        Horizon(SharedEngine engine) {
            super(engine, JobTypes.HORIZON_STATE);
        }

        @Override
        public void processElement(
                Tuple2<String, CameraStep> input, Context context, Collector<Tuple2<String, HorizonStep>> out)
                throws IOException {
            step(stages.horizon(), input.f1, context, keyed(context, out));
        }
    }

    /** Windows to records. */
    static final class Activity extends StageFunction<ActivityState, Tuple2<String, HorizonStep>, TripRecord> {
        private static final long serialVersionUID = 1L;

        private static final int TIMED_STEPS = 1024;

        @SuppressWarnings("NullAway.Init") // Flink calls open first.
        private transient Histogram planningMicros;

        @SuppressWarnings("NullAway.Init")
        private transient ValueState<IntervalState> openConflicts;

        private final SideTopics side;

        Activity(SharedEngine engine, SideTopics side) {
            super(engine, JobTypes.ACTIVITY_STATE);
            this.side = side;
        }

        @Override
        void openStates(VehicleStates states) throws Exception {
            super.openStates(states);
            openConflicts = states.open(new ValueStateDescriptor<>("intervals", JobTypes.INTERVAL_STATE));
        }

        @Override
        public void open(OpenContext context) {
            super.open(context);
            planningMicros = getRuntimeContext()
                    .getMetricGroup()
                    .histogram("planningMicros", new DescriptiveStatisticsHistogram(TIMED_STEPS));
        }

        @Override
        public void processElement(Tuple2<String, HorizonStep> input, Context context, Collector<TripRecord> out)
                throws IOException {
            // Held back, or the time would include the sinks, which are chained.
            List<TripRecord> records = new ArrayList<>();
            long start = System.nanoTime();
            ActivityState state = step(stages.activity(), input.f1, context, records::add);
            planningMicros.update((System.nanoTime() - start) / 1000);
            records.forEach(out::collect);
            side.writeSnapshot(stages.snapshots(), input.f0, input.f1, state, context::output);
            if (side.intervals() != null) {
                step(
                        stages.intervals(),
                        openConflicts,
                        input.f1,
                        context,
                        interval -> side.writeInterval(interval, context::output));
            } else if (input.f1.end() != null) {
                // The trip may have begun in a job that wrote intervals.
                openConflicts.clear();
            }
        }
    }
}
