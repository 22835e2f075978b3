package dev.wayside.verify;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reports the faults of one trip. */
record TripFaults(String vehicle, String trip, Consumer<Fault> out) {
    void add(Fault.Kind kind, long time, @Nullable String label, String cause) {
        out.accept(new Fault(kind, vehicle, trip, time, label, cause));
    }
}
