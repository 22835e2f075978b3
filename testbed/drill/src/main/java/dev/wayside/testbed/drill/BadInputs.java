package dev.wayside.testbed.drill;

import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.avro.InputAvro;
import dev.wayside.model.engine.Message;
import dev.wayside.model.smoothing.Fix;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** What a broken device might send. */
final class BadInputs {
    /** Past the job's limit. Compressed, it is far below the broker's. */
    private static final byte[] OVERSIZED = new byte[17 << 20];

    /** Just below the broker's limit, and it does not compress: a reject that held it all might not fit. */
    private static final byte[] NOISE = noise(1_000_000);

    private BadInputs() {}

    /** One of each kind, from the vehicle that has just sent this fix. */
    static List<Input> after(String vehicle, Fix fix) {
        Input repeated = position(vehicle, fix);
        byte[] whole = InputAvro.encode(new VehicleMessage(vehicle, new Message.Position(fix)));
        return List.of(
                new Input.Undecodable(vehicle, "garbage".getBytes(StandardCharsets.UTF_8), "unknown_format"),
                new Input.Undecodable(vehicle, Arrays.copyOf(whole, whole.length / 2), "malformed"),
                new Input.Undecodable(vehicle, new byte[0], "empty"),
                new Input.Undecodable(null, null, "empty"),
                new Input.Undecodable(vehicle, NOISE, "unknown_format"),
                new Input.Undecodable(vehicle, OVERSIZED, "too_large"),
                repeated,
                position(vehicle, Fix.of(fix.time() + 1, 0, 0)));
    }

    private static Input position(String vehicle, Fix fix) {
        return new Input.Decodable(new VehicleMessage(vehicle, new Message.Position(fix)));
    }

    private static byte[] noise(int size) {
        byte[] bytes = new byte[size];
        new Random(1).nextBytes(bytes);
        return bytes;
    }
}
