package dev.wayside.model.engine;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Values that wait for the time from which they apply. A null value withdraws an earlier one. */
final class Schedule<T> {
    /** Bounds the state: past this, the earliest change is forgotten. */
    static final int MAX_CHANGES = 16;

    /** An urgent change does not wait for the next trip. */
    record Change<T>(long time, @Nullable T value, boolean urgent) {}

    /** By time. */
    private final List<Change<T>> changes;

    Schedule() {
        this(new ArrayList<>());
    }

    private Schedule(List<Change<T>> changes) {
        this.changes = changes;
    }

    boolean isEmpty() {
        return changes.isEmpty();
    }

    /** The newest message is the sender's last word, so it replaces all that was to apply at or after its time. */
    void add(long time, @Nullable T value, boolean urgent) {
        changes.removeIf(change -> change.time >= time);
        if (changes.size() == MAX_CHANGES) {
            changes.remove(0);
        }
        changes.add(new Change<>(time, value, urgent));
    }

    /** In time order. */
    void forEach(BiConsumer<Long, @Nullable T> action) {
        changes.forEach(change -> action.accept(change.time, change.value));
    }

    /** Whether the value in force at this time passes the test, or a later one does. */
    boolean anyFrom(long time, @Nullable T present, Predicate<@Nullable T> test) {
        T inForce = present;
        for (Change<T> change : changes) {
            if (change.time <= time) {
                inForce = change.value;
            } else if (test.test(change.value)) {
                return true;
            }
        }
        return test.test(inForce);
    }

    /** Whether a change at this time would push the earliest out. */
    boolean isFullBefore(long time) {
        return changes.size() == MAX_CHANGES && changes.get(MAX_CHANGES - 1).time < time;
    }

    boolean isUrgentBy(long time) {
        return !changes.isEmpty() && changes.stream().anyMatch(change -> change.urgent && change.time <= time);
    }

    /** Removes the changes that apply by {@code time}, and returns the last of them. */
    @Nullable
    Change<T> takeDue(long time) {
        Change<T> due = null;
        while (!changes.isEmpty() && changes.get(0).time <= time) {
            due = changes.remove(0);
        }
        return due;
    }

    void write(Binary.Writer<T> writer, DataOutput out) throws IOException {
        Binary.writeList(
                changes,
                (change, to) -> {
                    to.writeLong(change.time);
                    Binary.writeOptional(change.value, writer, to);
                    to.writeBoolean(change.urgent);
                },
                out);
    }

    static <T> Schedule<T> read(Binary.Reader<T> reader, VersionedInput in) throws IOException {
        return new Schedule<>(Binary.readList(
                from -> new Change<T>(
                        from.readLong(), Binary.readOptional(reader, from), from.version() > 1 && from.readBoolean()),
                in));
    }
}
