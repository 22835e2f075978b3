package dev.wayside.testbed.drill;

import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.avro.InputAvro;
import dev.wayside.model.smoothing.Origin;
import org.jspecify.annotations.Nullable;

/** A message that the drill sends. */
sealed interface Input {
    @Nullable
    String key();

    byte @Nullable [] value();

    /** One that decodes. The engine may still reject it. */
    record Decodable(VehicleMessage message) implements Input {
        @Override
        public String key() {
            return message.vehicle();
        }

        @Override
        public byte[] value() {
            return InputAvro.encode(message);
        }
    }

    /** One that the job must reject with this cause. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
    record Undecodable(@Nullable String key, byte @Nullable [] value, String cause) implements Input {}

    /** An input, and the partition and offset at which the broker has stored it. */
    record Stored(Input input, Origin origin) {}
}
