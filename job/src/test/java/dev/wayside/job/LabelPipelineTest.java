package dev.wayside.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.connectors.kafka.Broker;
import dev.wayside.connectors.kafka.Topics;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.smoothing.EndReason;
import dev.wayside.model.solvers.ActivityModel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.flink.runtime.checkpoint.OperatorSubtaskState;
import org.apache.flink.runtime.jobgraph.JobVertex;
import org.apache.flink.runtime.state.StateBackend;
import org.apache.flink.runtime.state.hashmap.HashMapStateBackend;
import org.apache.flink.state.rocksdb.EmbeddedRocksDBStateBackend;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.graph.StreamGraph;
import org.apache.flink.util.InstantiationUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelPipelineTest {
    private static final int SECONDS = 90;
    private static final long START = 1_800_000_000;
    private static final AtomicInteger LOADS = new AtomicInteger();

    @ParameterizedTest
    @CsvSource({"0,false", "10,false", "0,true"})
    void restoringAfterEveryFewFixesGivesTheDirectEnginesRecords(int delay, boolean rocksDb) throws Exception {
        Options options = Options.builder().delay(Duration.ofSeconds(delay)).build();
        List<Message> messages = new ArrayList<>(
                IntStream.range(0, SECONDS).mapToObj(Stages::fix).toList());
        messages.add(new Message.EndOfTrip());
        List<TripRecord> direct = new ArrayList<>();
        messages.forEach(new Engine(Stages.LABELS, options).vehicle("car", direct::add, rejection -> {})::accept);

        List<TripRecord> restored = new ArrayList<>();
        List<OperatorSubtaskState> checkpoint = List.of();
        for (int from = 0; from < messages.size(); from += 7) {
            try (Stages stages = new Stages(
                    options,
                    START,
                    checkpoint,
                    rocksDb ? new EmbeddedRocksDBStateBackend() : new HashMapStateBackend())) {
                for (Message message : messages.subList(from, Math.min(from + 7, messages.size()))) {
                    stages.send("car", message);
                }
                restored.addAll(stages.records);
                checkpoint = stages.checkpoint();
            }
        }

        assertThat(direct).anyMatch(r -> r instanceof TripRecord.Hide hide && hide.witness() != null);
        assertThat(restored).isEqualTo(direct);
    }

    @Test
    void aFleetGivesTheSameRecordsOnRocksDbAsOnTheHeap() throws Exception {
        List<String> onHeap = driveAFleet(HashMapStateBackend::new);

        assertThat(onHeap).anyMatch(record -> record.contains("SILENCE"));
        assertThat(driveAFleet(EmbeddedRocksDBStateBackend::new)).isEqualTo(onHeap);
    }

    /** Through checkpoints, restores and silences. Timers of one instant fire in no fixed order, so it is sorted. */
    private static List<String> driveAFleet(Supplier<StateBackend> backend) throws Exception {
        Random random = new Random(1);
        List<String> records = new ArrayList<>();
        List<OperatorSubtaskState> checkpoint = List.of();
        int[] fixes = new int[6];
        long now = START;
        for (int life = 0; life < 4; life++) {
            try (Stages stages = new Stages(Options.DEFAULT, now, checkpoint, backend.get())) {
                for (int step = 0; step < 150; step++) {
                    int car = random.nextInt(fixes.length);
                    int lot = random.nextInt(100);
                    if (lot < 2) {
                        stages.send("car" + car, new Message.EndOfTrip());
                    } else if (lot < 4) {
                        int seconds = random.nextBoolean() ? 70 : 700;
                        stages.pass(seconds);
                        now += seconds;
                    } else if (lot < 10) {
                        stages.checkpoint();
                    } else {
                        stages.send("car" + car, Stages.fix(fixes[car]++));
                    }
                }
                checkpoint = stages.checkpoint();
                stages.records.forEach(record -> records.add(record.toString()));
            }
        }
        return records.stream().sorted().toList();
    }

    @Test
    void restoringWithOtherOptionsHandsTheTripOverToANewOne() throws Exception {
        List<OperatorSubtaskState> checkpoint;
        try (Stages stages = new Stages(Options.DEFAULT, START, List.of())) {
            for (int second = 0; second < 20; second++) {
                stages.send("car", Stages.fix(second));
            }
            checkpoint = stages.checkpoint();
        }
        View closer = new View(Viewport.of(400, 300, 17), ActivityModel.AM2, 5);
        try (Stages stages = new Stages(Options.builder().view(closer).build(), START, checkpoint)) {
            stages.send("car", Stages.fix(20));
            stages.send("car", new Message.EndOfTrip());
            assertThat(stages.ends()).containsExactly(EndReason.RECONFIGURED, EndReason.ENDED);
            assertThat(stages.records)
                    .filteredOn(TripRecord.TripStart.class::isInstance)
                    .singleElement()
                    .matches(start -> ((TripRecord.TripStart) start).view().equals(closer));
            assertThat(stages.stateEntries()).isZero();
        }
    }

    @Test
    void theStagesAreChainedBehindOneShuffle() {
        StreamExecutionEnvironment env = new StreamExecutionEnvironment().setParallelism(2);
        new KafkaJob("test", new Broker("127.0.0.1:1"), Topics.DEFAULT, Timeouts.DEFAULT, Duration.ofSeconds(1))
                .addTo(env, SharedEngine.inThisJvm(Stages.LABELS, Options.DEFAULT));
        StreamGraph graph = env.getStreamGraph();

        assertThat(graph.getStreamNodes()).allMatch(node -> node.getTransformationUID() != null);
        assertThat(env.getConfig().getSerializerConfig().hasGenericTypesDisabled())
                .isTrue();
        assertThat(graph.getJobGraph().getVertices())
                .extracting(JobVertex::getName)
                .hasSize(3)
                .anyMatch(name -> name.matches("smooth -> horizon -> activity -> .*wayside.activity: Writer.*"));
    }

    @Test
    void aJobLoadsItsLabelsOncePerJvm() throws Exception {
        SharedEngine shared = new SharedEngine(
                () -> {
                    LOADS.incrementAndGet();
                    return Stages.LABELS;
                },
                Options.DEFAULT);

        Engine first = InstantiationUtil.clone(shared).get();
        assertThat(InstantiationUtil.clone(shared).get()).isSameAs(first);
        assertThat(LOADS).hasValue(1);
    }
}
