package dev.wayside.model.engine;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Pins;
import dev.wayside.model.geometry.Require;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The pins that a vehicle has where its camera ends, and those that it has announced. They outlive its trips. */
final class PinSchedule {
    private List<Label> current = List.of();
    private Schedule<List<Label>> coming = new Schedule<>();

    boolean isEmpty() {
        return current.isEmpty() && coming.isEmpty();
    }

    /** Throws an {@link IllegalArgumentException} if too many sets wait already. */
    void add(long time, List<Label> pins) {
        Require.that(
                !coming.isFullBefore(time),
                Schedule.MAX_CHANGES + " earlier sets of pins still wait for their time, which is the limit");
        coming.add(time, pins, true);
    }

    /**
     * The set in force as these arcs begin and all later ones; or nothing if there are no pins. A set whose time the
     * camera has passed applies from here, since published records are final.
     */
    List<PinSet> along(List<Arc> arcs, LabelIndex map) {
        if (isEmpty() || arcs.isEmpty()) {
            return List.of();
        }
        long start = arcs.get(0).start();
        takeDue(start);
        List<PinSet> sets = new ArrayList<>(List.of(new PinSet(start, Pins.shownOn(map, current))));
        coming.forEach((time, pins) -> sets.add(new PinSet(time, Pins.shownOn(map, Objects.requireNonNull(pins)))));
        takeDue(arcs.get(arcs.size() - 1).end() - 1);
        return sets;
    }

    /** Those that stay go first, so that the next trip too knows which are older. */
    private void takeDue(long time) {
        Schedule.Change<List<Label>> due = coming.takeDue(time);
        if (due != null) {
            List<Label> next = Objects.requireNonNull(due.value());
            current = Stream.concat(current.stream().filter(next::contains), next.stream())
                    .distinct()
                    .toList();
        }
    }

    void write(DataOutput out) throws IOException {
        Binary.writeList(current, Label::write, out);
        coming.write((pins, to) -> Binary.writeList(pins, Label::write, to), out);
    }

    static PinSchedule read(VersionedInput in) throws IOException {
        PinSchedule schedule = new PinSchedule();
        if (in.version() > 1) {
            schedule.current = Binary.readList(Label::read, in);
            schedule.coming = Schedule.read(from -> Binary.readList(Label::read, from), in);
        }
        return schedule;
    }
}
