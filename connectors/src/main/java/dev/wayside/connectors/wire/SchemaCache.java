package dev.wayside.connectors.wire;

import dev.wayside.connectors.avro.BadMessageException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongSupplier;

/** What was made of each schema id. An id never changes its meaning, but an unknown one may be given out later. */
final class SchemaCache<K, T> {
    static final int CAPACITY = 1000;
    static final Duration UNKNOWN_FOR = Duration.ofSeconds(10);

    interface Loader<K, T> {
        T load(K id) throws BadMessageException;
    }

    private record Miss(BadMessageException cause, long at) {}

    // Kept apart, so that a flood of garbage ids evicts no good one.
    private final Map<K, T> known = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<K, Miss> unknown = new LinkedHashMap<>();
    private final Loader<K, T> loader;
    private final LongSupplier nanos;

    SchemaCache(Loader<K, T> loader, LongSupplier nanos) {
        this.loader = loader;
        this.nanos = nanos;
    }

    T get(K id) throws BadMessageException {
        T cached = known.get(id);
        if (cached != null) {
            return cached;
        }
        Miss miss = unknown.get(id);
        if (miss != null && nanos.getAsLong() - miss.at() < UNKNOWN_FOR.toNanos()) {
            throw miss.cause();
        }
        try {
            T loaded = loader.load(id);
            put(known, id, loaded);
            return loaded;
        } catch (BadMessageException e) {
            put(unknown, id, new Miss(e, nanos.getAsLong()));
            throw e;
        }
    }

    private static <K, V> void put(Map<K, V> map, K id, V value) {
        map.put(id, value);
        if (map.size() > CAPACITY) {
            map.remove(map.keySet().iterator().next());
        }
    }
}
