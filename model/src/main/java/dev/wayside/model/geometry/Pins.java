package dev.wayside.model.geometry;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;

/**
 * One trip's own labels, each with the time for which it is set. They are numbered above all labels of a map, the
 * oldest first. Immutable.
 *
 * @param all by number
 * @param next the number of the next new pin
 * @param expected the size of the largest set that is announced for later
 */
public record Pins(List<Pin> all, int next, int expected) {
    public static final int MAX_COUNT = 100;
    public static final String ID_PREFIX = "pin:";

    private static final int FIRST_NUMBER = 1 << 30;
    private static final long NEVER = Long.MAX_VALUE;

    public static final Pins NONE = new Pins(List.of(), FIRST_NUMBER, 0);

    /** It is set from {@code from} until just before {@code until}, in microseconds. */
    public record Pin(int number, Label label, long from, long until) {
        public LabelBox box() {
            return LabelBox.of(
                    Mercator.x(label.lon()),
                    Mercator.y(label.lat()),
                    LabelStyle.of(label),
                    LabelBox.hashOf(label.text()));
        }

        private void write(DataOutput out) throws IOException {
            out.writeInt(number);
            label.write(out);
            out.writeLong(from);
            out.writeLong(until);
        }

        private static Pin read(VersionedInput in) throws IOException {
            return new Pin(in.readInt(), Label.read(in), in.readLong(), in.readLong());
        }
    }

    public static boolean isPin(int number) {
        return number >= FIRST_NUMBER;
    }

    /** A vehicle's labels, with the prefix. Throws an {@link IllegalArgumentException} whose message is fit
     * to show to a user.
     */
    public static List<Label> prepare(List<Label> given) {
        requireFew(given.size());
        Map<String, Label> byId = new LinkedHashMap<>();
        for (Label label : given) {
            Label pin = withPrefix(label);
            Require.that(byId.put(pin.id(), pin) == null, "pin " + (byId.size() + 1) + " has the id of an earlier one");
        }
        return List.copyOf(byId.values());
    }

    public static List<Label> shownOn(LabelIndex map, List<Label> pins) {
        return map.hasMarkers() ? pins.stream().map(Label::withMarker).toList() : pins;
    }

    public static Label withPrefix(Label label) {
        return label.id().startsWith(ID_PREFIX)
                ? label
                : label.toBuilder().id(ID_PREFIX + label.id()).build();
    }

    public static void requireFew(int count) {
        Require.atMost("the number of pins", count, MAX_COUNT);
    }

    /** A pin that is in both sets, unchanged, goes on. The time must not be before an earlier change. */
    public Pins replacedAt(long time, List<Label> labels) {
        if (all.isEmpty() && labels.isEmpty()) {
            return this;
        }
        Set<Label> added = new LinkedHashSet<>(labels);
        List<Pin> pins = new ArrayList<>();
        for (Pin pin : all) {
            pins.add(
                    pin.until != NEVER || added.remove(pin.label)
                            ? pin
                            : new Pin(pin.number, pin.label, pin.from, time));
        }
        int number = next;
        for (Label label : added) {
            pins.add(new Pin(number++, label, time, NEVER));
        }
        return new Pins(pins, number, expected);
    }

    public Pins expecting(int count) {
        return count == expected ? this : new Pins(all, next, count);
    }

    /** Without those that were withdrawn before this time. */
    public Pins since(long time) {
        return all.isEmpty()
                ? this
                : new Pins(all.stream().filter(pin -> pin.until >= time).toList(), next, expected);
    }

    public Pin get(int number) {
        int low = 0;
        for (int high = all.size() - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (all.get(middle).number < number) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return all.get(low);
    }

    /** Whether any is set or withdrawn in [from, until). */
    public boolean changeDuring(long from, long until) {
        return !all.isEmpty()
                && all.stream()
                        .anyMatch(pin ->
                                (pin.from >= from && pin.from < until) || (pin.until >= from && pin.until < until));
    }

    /** The size of the largest announced set, or the most of the pins that count that are set at one time. */
    public int mostAtOnce(Predicate<Pin> counts) {
        int most = expected;
        PriorityQueue<Long> ends = new PriorityQueue<>();
        for (Pin pin : all.stream().filter(counts).toList()) {
            while (!ends.isEmpty() && ends.element() <= pin.from) {
                ends.remove();
            }
            ends.add(pin.until);
            most = Math.max(most, ends.size());
        }
        return most;
    }

    public void write(DataOutput out) throws IOException {
        Binary.writeList(all, Pin::write, out);
        Binary.writeVarLong(next - FIRST_NUMBER, out);
        Binary.writeVarLong(expected, out);
    }

    public static Pins read(VersionedInput in) throws IOException {
        return new Pins(Binary.readList(Pin::read, in), FIRST_NUMBER + Binary.readVarInt(in), Binary.readVarInt(in));
    }
}
