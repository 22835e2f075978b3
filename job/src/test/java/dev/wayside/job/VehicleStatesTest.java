package dev.wayside.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.runtime.state.KeyedStateBackend;
import org.apache.flink.runtime.state.VoidNamespace;
import org.apache.flink.runtime.state.VoidNamespaceSerializer;
import org.apache.flink.state.rocksdb.EmbeddedRocksDBStateBackend;
import org.apache.flink.streaming.api.operators.StreamMap;
import org.apache.flink.streaming.util.KeyedOneInputStreamOperatorTestHarness;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The states that are held back from RocksDB, against a plain map. */
class VehicleStatesTest {
    private static final int VEHICLES = 12;

    @ParameterizedTest
    @CsvSource({"100,PT1H", "4,PT1H", "100,PT0S", "4,PT0S"})
    void noChangeIsLostWhenTheCacheIsFullOrLetsGo(int mostVehicles, Duration idle) throws Exception {
        StreamMap<String, String> operator = new StreamMap<>(name -> name);
        try (var harness = new KeyedOneInputStreamOperatorTestHarness<String, String, String>(
                operator, name -> name, Types.STRING)) {
            harness.setStateBackend(new EmbeddedRocksDBStateBackend());
            harness.open();
            KeyedStateBackend<String> backend = operator.getKeyedStateBackend();
            ValueStateDescriptor<Integer> descriptor = new ValueStateDescriptor<>("state", Types.INT);
            VehicleStates states = new VehicleStates(backend, mostVehicles, idle);
            ValueState<Integer> cached = states.open(descriptor);
            ValueState<Integer> stored =
                    backend.getPartitionedState(VoidNamespace.INSTANCE, VoidNamespaceSerializer.INSTANCE, descriptor);

            backend.setCurrentKey("car-0");
            cached.update(-1);
            states.flush();
            states.flush();
            stored.update(-2);
            assertThat(cached.value()).as("read anew only if let go").isEqualTo(idle.isZero() ? -2 : -1);
            cached.clear();

            Map<String, Integer> expected = new HashMap<>();
            boolean wroteThrough = false;
            Random random = new Random(1);
            for (int step = 1; step <= 2000; step++) {
                String vehicle = "car-" + random.nextInt(VEHICLES);
                backend.setCurrentKey(vehicle);
                assertThat(cached.value()).isEqualTo(expected.get(vehicle));
                if (random.nextInt(4) == 0) {
                    cached.clear();
                    expected.remove(vehicle);
                } else {
                    cached.update(step);
                    expected.put(vehicle, step);
                    wroteThrough |= Objects.equals(stored.value(), step);
                }
                if (step % 15 == 0) {
                    states.flush();
                    for (int i = 0; i < VEHICLES; i++) {
                        backend.setCurrentKey("car-" + i);
                        assertThat(stored.value()).isEqualTo(expected.get("car-" + i));
                    }
                }
            }
            assertThat(wroteThrough).isEqualTo(mostVehicles < VEHICLES);
        }
    }
}
