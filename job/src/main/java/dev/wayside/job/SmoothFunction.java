package dev.wayside.job;

import dev.wayside.connectors.VehicleMessage;
import dev.wayside.job.types.JobTypes;
import dev.wayside.model.engine.CameraStep;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.SmoothState;
import java.io.IOException;
import java.util.function.LongSupplier;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.metrics.Counter;
import org.apache.flink.streaming.api.TimerService;
import org.apache.flink.streaming.api.watermark.Watermark;
import org.apache.flink.util.Collector;

/**
 * Messages to arcs. It also ends the trips of vehicles that go quiet, and later forgets those vehicles.
 *
 * <p>Its timers are set in wall-clock time but fire on the watermark, which in this job has nothing to do with the
 * fixes' times: it is the wall-clock time up to which the source has provably read all input. So no timer fires while
 * the vehicle's next message may still be waiting. A leap of the watermark means that the job or the broker was away;
 * the devices may have been cut off as well, so their silence is counted anew from the end of the leap.
 */
final class SmoothFunction extends StageFunction<SmoothState, VehicleMessage, Tuple2<String, CameraStep>> {
    private static final long serialVersionUID = 1L;

    /** Several times the period at which the source reports. */
    static final long LEAP_MILLIS = 10_000;

    private static final long END_OF_INPUT = Long.MAX_VALUE;

    private final long silenceMillis;
    private final long memoryMillis;

    /** When the vehicle was last heard, and when its one timer is due. */
    @SuppressWarnings("NullAway.Init") // Flink calls open first.
    private transient ValueState<Tuple2<Long, Long>> watch;

    // Not state: a restart is an outage like any other.
    private transient long connectedSince;
    private transient volatile long caughtUpTo;

    @SuppressWarnings("NullAway.Init")
    private transient Counter fixes;

    private SmoothFunction(SharedEngine engine, Timeouts timeouts) {
        super(engine, JobTypes.SMOOTH_STATE);
        silenceMillis = timeouts.silence().toMillis();
        memoryMillis = timeouts.memory().toMillis();
    }

    /** A process function is not told of watermarks, so its operator tells it. */
    static final class Operator extends StageOperator<VehicleMessage, Tuple2<String, CameraStep>> {
        private static final long serialVersionUID = 1L;

        Operator(SharedEngine engine, Timeouts timeouts) {
            super(new SmoothFunction(engine, timeouts));
        }

        @Override
        public void open() throws Exception {
            super.open();
            SmoothFunction function = (SmoothFunction) getUserFunction();
            LongSupplier clock = getProcessingTimeService()::getCurrentProcessingTime;
            long opened = clock.getAsLong();
            getMetricGroup()
                    .gauge("lagMillis", () -> Math.max(0, clock.getAsLong() - Math.max(opened, function.caughtUpTo)));
        }

        @Override
        public void processWatermark(Watermark mark) throws Exception {
            ((SmoothFunction) getUserFunction()).catchUpTo(mark.getTimestamp());
            super.processWatermark(mark);
        }
    }

    @Override
    public void open(OpenContext context) {
        super.open(context);
        fixes = getRuntimeContext().getMetricGroup().counter("fixes");
    }

    @Override
    void openStates(VehicleStates states) throws Exception {
        super.openStates(states);
        watch = states.open(new ValueStateDescriptor<>("watch", Types.TUPLE(Types.LONG, Types.LONG)));
    }

    private void catchUpTo(long time) {
        if (time != END_OF_INPUT && time - caughtUpTo > LEAP_MILLIS) {
            connectedSince = time;
        }
        caughtUpTo = time;
    }

    @Override
    public void processElement(VehicleMessage input, Context context, Collector<Tuple2<String, CameraStep>> out)
            throws IOException {
        if (input.message() instanceof Message.Position) {
            fixes.inc();
        }
        boolean remembered = smooth(input.message(), context, out);
        TimerService timers = context.timerService();
        long now = timers.currentProcessingTime();
        Tuple2<Long, Long> before = watch.value();
        if (before != null) {
            if (remembered && before.f1 <= now + silenceMillis) {
                // Cheaper than moving the timer for each fix: let it fire early, and set it again then.
                watch.update(Tuple2.of(now, before.f1));
                return;
            }
            timers.deleteEventTimeTimer(before.f1);
        }
        if (remembered) {
            setTimer(timers, now, now + silenceMillis);
        } else {
            watch.clear();
        }
    }

    @Override
    public void onTimer(long time, OnTimerContext context, Collector<Tuple2<String, CameraStep>> out)
            throws IOException {
        long lastHeard = watch.value().f0;
        long endsAt = Math.max(lastHeard, connectedSince) + silenceMillis;
        long forgottenAt = lastHeard + memoryMillis;
        boolean open = stored.value().hasOpenTrip();
        if (open && caughtUpTo < endsAt) {
            setTimer(context.timerService(), lastHeard, endsAt);
            return;
        }
        boolean remembered = !open || smooth(new Message.Silence(), context, out);
        if (remembered && caughtUpTo < forgottenAt) {
            setTimer(context.timerService(), lastHeard, forgottenAt);
        } else {
            stored.clear();
            watch.clear();
        }
    }

    /** Returns whether the vehicle still has state. */
    private boolean smooth(Message message, Context context, Collector<Tuple2<String, CameraStep>> out)
            throws IOException {
        return !stages.smooth().isEmpty(step(stages.smooth(), message, context, keyed(context, out)));
    }

    private void setTimer(TimerService timers, long lastHeard, long due) throws IOException {
        timers.registerEventTimeTimer(due);
        watch.update(Tuple2.of(lastHeard, due));
    }
}
