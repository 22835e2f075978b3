package dev.wayside.job;

import dev.wayside.connectors.Reject;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.job.types.JobTypes;
import dev.wayside.model.engine.CameraStep;
import dev.wayside.model.engine.HorizonStep;
import dev.wayside.model.engine.TripRecord;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.DataStreamUtils;
import org.apache.flink.streaming.api.datastream.KeyedStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.OutputTag;

/**
 * The engine as Flink operators: one shuffle by vehicle, then smooth, horizon and activity in one chain. The caller
 * brings the source and attaches sinks to the two outputs.
 */
public record LabelPipeline(SingleOutputStreamOperator<TripRecord> records, DataStream<Reject> rejects) {
    static final OutputTag<Reject> REJECTS = new OutputTag<>("rejects", JobTypes.REJECT);

    /** Fixed for the life of a job's state, and divisible by most parallelisms. */
    static final int KEY_GROUPS = 720;

    /**
     * Adds the three stages behind the messages.
     *
     * @param messages its watermarks, if it has any, are the wall-clock times up to which all input has been read;
     *     without them, no trip ends by silence until the input ends
     */
    public static LabelPipeline of(DataStream<VehicleMessage> messages, SharedEngine engine, Timeouts timeouts) {
        return of(messages, engine, timeouts, SideTopics.NONE);
    }

    static LabelPipeline of(
            DataStream<VehicleMessage> messages, SharedEngine engine, Timeouts timeouts, SideTopics side) {
        configure(messages.getExecutionEnvironment());
        SingleOutputStreamOperator<Tuple2<String, CameraStep>> smooth = messages.keyBy(
                        VehicleMessage::vehicle, Types.STRING)
                .transform("smooth", JobTypes.CAMERA_STEP, new SmoothFunction.Operator(engine, timeouts))
                .uid("smooth");
        SingleOutputStreamOperator<Tuple2<String, HorizonStep>> horizon = stillKeyed(smooth)
                .transform("horizon", JobTypes.HORIZON_STEP, new StageOperator<>(new StageFunction.Horizon(engine)))
                .uid("horizon");
        SingleOutputStreamOperator<TripRecord> activity = stillKeyed(horizon)
                .transform("activity", JobTypes.RECORD, new StageOperator<>(new StageFunction.Activity(engine, side)))
                .uid("activity");
        DataStreamUtils.reinterpretAsKeyedStream(activity, TripRecord::vehicle, Types.STRING)
                .transform("meter", Types.VOID, new RecordMeter())
                .uid("meter");
        DataStream<Reject> rejects =
                smooth.getSideOutput(REJECTS).union(horizon.getSideOutput(REJECTS), activity.getSideOutput(REJECTS));
        return new LabelPipeline(activity, rejects);
    }

    private static void configure(StreamExecutionEnvironment env) {
        env.configure(
                new Configuration().set(PipelineOptions.GENERIC_TYPES, false).set(PipelineOptions.OBJECT_REUSE, true));
        if (env.getMaxParallelism() <= 0) {
            env.setMaxParallelism(KEY_GROUPS);
        }
    }

    /** A stage's output is already on its vehicle's subtask; another keyBy would break the chain. */
    private static <T> KeyedStream<Tuple2<String, T>, String> stillKeyed(DataStream<Tuple2<String, T>> steps) {
        return DataStreamUtils.reinterpretAsKeyedStream(steps, step -> step.f0, Types.STRING);
    }
}
