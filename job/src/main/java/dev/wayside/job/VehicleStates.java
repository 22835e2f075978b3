package dev.wayside.job;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.runtime.state.KeyedStateBackend;
import org.apache.flink.runtime.state.VoidNamespace;
import org.apache.flink.runtime.state.VoidNamespaceSerializer;
import org.jspecify.annotations.Nullable;

/**
 * One operator's keyed state. A backend that holds bytes, as RocksDB does, would decode and encode a vehicle's state
 * for each fix. There the states of the vehicles that are driving stay objects, and are written at each checkpoint.
 */
final class VehicleStates {
    /** For each state; more than a subtask can serve at a fix a second. Past it, values go straight to the backend. */
    private static final int MOST_VEHICLES = 50_000;

    /** A checkpoint lets go of the values that have not changed for this long. */
    private static final Duration IDLE = Duration.ofSeconds(5);

    private final KeyedStateBackend<String> backend;
    private final int mostVehicles;
    private final Duration idle;
    private final List<WriteBack<?>> caches = new ArrayList<>();

    VehicleStates(KeyedStateBackend<String> backend) {
        this(backend, MOST_VEHICLES, IDLE);
    }

    VehicleStates(KeyedStateBackend<String> backend, int mostVehicles, Duration idle) {
        this.backend = backend;
        this.mostVehicles = mostVehicles;
        this.idle = idle;
    }

    /** The operator must {@link #flush} in its {@code snapshotState}, or its checkpoints lack the changes. */
    <T> ValueState<T> open(ValueStateDescriptor<T> descriptor) throws Exception {
        ValueState<T> stored =
                backend.getPartitionedState(VoidNamespace.INSTANCE, VoidNamespaceSerializer.INSTANCE, descriptor);
        // Flink's name for a backend that hands out copies.
        if (!backend.isSafeToReuseKVState()) {
            return stored;
        }
        WriteBack<T> cache = new WriteBack<>(stored);
        caches.add(cache);
        return cache;
    }

    void flush() throws IOException {
        long now = System.nanoTime();
        for (WriteBack<?> cache : caches) {
            cache.flush(now);
        }
    }

    private static final class Held<T> {
        private T value;
        private boolean changed;
        private long written = System.nanoTime();

        Held(T value) {
            this.value = value;
        }
    }

    private final class WriteBack<T> implements ValueState<T> {
        private final ValueState<T> stored;
        private final Map<String, Held<T>> held = new HashMap<>();

        WriteBack(ValueState<T> stored) {
            this.stored = stored;
        }

        @Override
        public @Nullable T value() throws IOException {
            Held<T> known = held.get(backend.getCurrentKey());
            return known != null ? known.value : stored.value();
        }

        @Override
        public void update(T value) throws IOException {
            Held<T> known = held.get(backend.getCurrentKey());
            if (known == null && held.size() >= mostVehicles) {
                stored.update(value);
                return;
            } else if (known == null) {
                known = new Held<>(value);
                held.put(backend.getCurrentKey(), known);
            }
            known.value = value;
            known.changed = true;
        }

        @Override
        public void clear() {
            held.remove(backend.getCurrentKey());
            stored.clear();
        }

        void flush(long now) throws IOException {
            for (Map.Entry<String, Held<T>> entry : held.entrySet()) {
                Held<T> state = entry.getValue();
                if (state.changed) {
                    backend.setCurrentKey(entry.getKey());
                    stored.update(state.value);
                    state.changed = false;
                    state.written = now;
                }
            }
            held.values().removeIf(state -> now - state.written > idle.toNanos());
        }
    }
}
