package dev.wayside.testbed.speed;

import dev.wayside.connectors.kafka.RawMessage;
import dev.wayside.job.KafkaJob;
import dev.wayside.job.kafka.Outgoing;
import dev.wayside.job.kafka.OutputSink;
import dev.wayside.job.types.JobTypes;
import java.io.IOException;
import java.util.Objects;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.util.Collector;
import org.apache.flink.util.OutputTag;
import org.jspecify.annotations.Nullable;

/**
 * The baseline: the real job's source, shuffle and sinks, with no work between them. It counts each vehicle's fixes,
 * and writes what the real job would from a table.
 */
final class IdleJob extends KeyedProcessFunction<String, RawMessage, Tuple2<String, byte[]>> {
    private static final long serialVersionUID = 1L;
    private static final TypeInformation<Tuple2<String, byte[]>> PAIR =
            Types.TUPLE(Types.STRING, Types.PRIMITIVE_ARRAY(Types.BYTE));
    private static final OutputTag<Tuple2<String, byte[]>> SNAPSHOTS = new OutputTag<>("snapshots", PAIR);
    /** The job runs in this JVM. */
    private static volatile @Nullable Workload table;

    @SuppressWarnings("NullAway.Init") // Flink calls open first.
    private transient ValueState<Integer> seen;

    static void addTo(StreamExecutionEnvironment env, KafkaJob like, Workload workload) {
        table = workload;
        env.enableCheckpointing(like.checkpointInterval().toMillis());
        env.getConfig().enableObjectReuse();
        SingleOutputStreamOperator<Tuple2<String, byte[]>> records = env.fromSource(
                        like.source(() -> {}), WatermarkStrategy.noWatermarks(), "input", JobTypes.RAW_MESSAGE)
                .keyBy(message -> String.valueOf(message.key()), Types.STRING)
                .process(new IdleJob(), PAIR);
        write(records, like, like.topics().activity());
        write(
                records.getSideOutput(SNAPSHOTS),
                like,
                Objects.requireNonNull(like.topics().snapshots()));
    }

    private static void write(DataStream<Tuple2<String, byte[]>> pairs, KafkaJob like, String topic) {
        pairs.sinkTo(new OutputSink<Tuple2<String, byte[]>>(
                like.broker(), like.delivery(), topic, topic, pair -> new Outgoing(pair.f0, pair.f1)));
    }

    @Override
    public void open(OpenContext context) {
        seen = getRuntimeContext().getState(new ValueStateDescriptor<>("seen", Types.INT));
    }

    @Override
    public void processElement(RawMessage message, Context context, Collector<Tuple2<String, byte[]>> out)
            throws IOException {
        String vehicle = context.getCurrentKey();
        int second = Objects.requireNonNullElse(seen.value(), 0);
        seen.update(second + 1);
        Workload.Output output = Objects.requireNonNull(table).output(Workload.number(vehicle), second);
        output.records().forEach(bytes -> out.collect(Tuple2.of(vehicle, bytes)));
        output.snapshots().forEach(bytes -> context.output(SNAPSHOTS, Tuple2.of(vehicle, bytes)));
    }
}
