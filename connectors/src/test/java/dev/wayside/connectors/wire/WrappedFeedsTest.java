package dev.wayside.connectors.wire;

import static dev.wayside.connectors.wire.WireSamples.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wayside.connectors.files.ReadOptions;
import dev.wayside.model.smoothing.Fix;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.avro.Schema;
import org.apache.avro.SchemaBuilder;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.EncoderFactory;
import org.junit.jupiter.api.Test;

/** Messages inside the envelopes of Kafka Connect and Debezium, and with fields that the user names. */
class WrappedFeedsTest {
    private static final long TIME = 1_717_165_800_000_000L;

    private static List<Decoded> decodeLines(InputFormat format, String name) throws IOException {
        try (InputStream in =
                Objects.requireNonNull(WrappedFeedsTest.class.getResourceAsStream("/field/feeds/" + name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> Decoded.of(format, null, json(line)))
                    .toList();
        }
    }

    private static void assertOneFixInKnotsThenNone(List<Decoded> decoded) {
        assertThat(decoded.get(0).only().vehicle()).isEqualTo("7");
        assertThat(decoded.get(0).fix().time()).isEqualTo(TIME);
        assertThat(decoded.get(0).fix().speed()).isCloseTo(10.29, within(0.005));
        assertThat(decoded.get(1).fault()).startsWith("no_fix");
    }

    @Test
    void traccarIsRecognisedInsideConnectsEnvelope() throws IOException {
        assertOneFixInKnotsThenNone(decodeLines(InputFormat.JSON, "connect-wrapped-traccar.jsonl"));
        assertOneFixInKnotsThenNone(decodeLines(InputFormat.TRACCAR, "connect-wrapped-traccar.jsonl"));
    }

    @Test
    void traccarIsRecognisedInAvro() throws IOException {
        Schema schema = SchemaBuilder.record("Position")
                .fields()
                .requiredLong("deviceId")
                .requiredLong("fixTime")
                .requiredBoolean("valid")
                .requiredDouble("latitude")
                .requiredDouble("longitude")
                .requiredDouble("speed")
                .endRecord();
        try (MockRegistry registry = new MockRegistry()) {
            int id =
                    registry.add("positions-value", schema.toString()).get("id").asInt();
            InputDecoder decoder = Decoded.decoder(InputFormat.CONFLUENT, registry.client());
            List<Decoded> decoded = new ArrayList<>();
            for (boolean valid : List.of(true, false)) {
                ByteArrayOutputStream body = new ByteArrayOutputStream();
                BinaryEncoder out = EncoderFactory.get().directBinaryEncoder(body, null);
                out.writeLong(7);
                out.writeLong(TIME / 1000);
                out.writeBoolean(valid);
                out.writeDouble(49);
                out.writeDouble(8.4);
                out.writeDouble(20);
                decoded.add(Decoded.of(decoder, null, WireSamples.framed(id, body.toByteArray())));
            }
            assertOneFixInKnotsThenNone(decoded);
        }
    }

    @Test
    void aChangeEventGivesItsNewRow() throws IOException {
        assertThat(decodeLines(InputFormat.JSON, "debezium-envelope.jsonl"))
                .hasSize(2)
                .allSatisfy(decoded -> {
                    assertThat(decoded.only().vehicle()).isEqualTo("van-7");
                    assertThat(decoded.fix())
                            .extracting(Fix::time, Fix::lat, Fix::lon)
                            .containsExactly(TIME, 49.0, 8.4);
                });
        String event = "{'op':'u','ts_ms':1717165800500,'before':{'time':1717165700,'lat':1,'lon':1},'after':%s}";
        Function<String, Decoded> after = row -> Decoded.of(InputFormat.JSON, "key", json(event.formatted(row)));
        assertThat(after.apply("{'time':1717165800,'lat':2,'lon':2}").fix().lat())
                .isEqualTo(2);
        assertThat(after.apply("null").fault()).startsWith("not_a_fix");
        assertThat(after.apply("{'seen':1717165800,'lat':2,'lon':2}").fault())
                .contains("'after.seen'", "--field time=");
    }

    @Test
    void choicesApplyToMessagesThatHaveOneOfTheirPaths() {
        ReadOptions reading =
                ReadOptions.DEFAULT.withFields(List.of("vehicle=unit.no", "time=at", "latlon=p"), "ddMMyy HHmm");
        InputDecoder decoder = new InputDecoder(
                new WireFormats(Map.of("my-topic", InputFormat.JSON), OutputFormat.AVRO, null, reading));
        Function<String, Decoded> decode = text -> Decoded.of(decoder, "key", json(text));

        Decoded chosen = decode.apply("{'type':'route','unit':{'no':7},'at':'310524 1430','time':1,'p':[49,8.4]}");
        assertThat(chosen.only().vehicle()).isEqualTo("7");
        assertThat(chosen.fix()).extracting(Fix::time, Fix::lat, Fix::lon).containsExactly(TIME, 49.0, 8.4);
        assertThat(decode.apply("{'at':'310524 1430','p':[49,8.4]}").fault()).contains("vehicle=unit.no", "'at'");
        assertThat(decode.apply("{'time':1717165800,'lat':49,'lon':8.4}").fix().time())
                .isEqualTo(TIME);
    }
}
