package dev.wayside.model.engine;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.Codec;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Origin;
import dev.wayside.model.smoothing.Route;
import java.util.List;

/** What the engine is told of one vehicle. Times are microseconds since the epoch. */
public sealed interface Message {
    Codec<Message> CODEC = Binary.codec(MessageCodec::write, MessageCodec::read);

    record Position(Fix fix) implements Message {}

    /** The planned route, for fixes from {@code time} on. It replaces an earlier one. */
    record RouteChange(long time, Route route) implements Message {}

    /**
     * The vehicle's view, for trips that begin at {@code time} or later.
     *
     * @param atOnce whether an open trip ends as {@code RECONFIGURED} with its first fix from that time on, and a new
     *     one takes its camera over in this view
     */
    record ViewChange(long time, ViewOverrides view, Origin origin, boolean atOnce) implements Message {
        public ViewChange(long time, ViewOverrides view, Origin origin) {
            this(time, view, origin, false);
        }
    }

    /**
     * The vehicle's own labels from {@code time} on, in place of those before. They are shown whenever they are
     * present.
     *
     * @param pins at most 100, each with an id of its own
     */
    record PinChange(long time, List<Label> pins, Origin origin) implements Message {
        public PinChange {
            pins = List.copyOf(pins);
        }

        public PinChange(long time, List<Label> pins) {
            this(time, pins, Origin.UNKNOWN);
        }
    }

    /**
     * Ends the trip and forgets the vehicle's last time and route, so that a drive can be sent again.
     *
     * @param time for an end that does not travel with the fixes: the trip ends once they reach this time, or fall
     *     silent. A trip that began later is not affected.
     */
    record EndOfTrip(long time) implements Message {
        public static final long AT_ONCE = Long.MIN_VALUE;

        public EndOfTrip() {
            this(AT_ONCE);
        }
    }

    /** Ends the trip of a vehicle that has gone quiet. Its last time is kept, so that no old fix reopens the trip. */
    record Silence() implements Message {}
}
