package dev.wayside.connectors.wire;

import static dev.wayside.connectors.wire.WireSamples.fleetPing;
import static dev.wayside.connectors.wire.WireSamples.framed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.avro.BadMessageException;
import dev.wayside.connectors.avro.InputAvro;
import dev.wayside.model.engine.Message;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Route;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ConfluentTest {
    @AutoClose
    private final MockRegistry registry;

    private final InputDecoder decoder;

    ConfluentTest() throws IOException {
        registry = new MockRegistry();
        registry.add("my-topic-value", WireSamples.FLEET_SCHEMA);
        decoder = Decoded.decoder(InputFormat.CONFLUENT, registry.client());
    }

    private Decoded decode(byte[] message) {
        return Decoded.of(decoder, "key", message);
    }

    private int addRecord(String fields) {
        String schema = "{'type':'record','name':'R','fields':[" + fields + "]}";
        return registry.add("other", schema.replace('\'', '"')).get("id").asInt();
    }

    private ObjectNode addRecord(String subject, String name, String field, String type) {
        String schema = "{'type':'record','name':'%s','fields':[{'name':'%s','type':'%s'}]}";
        return registry.add(subject, schema.formatted(name, field, type).replace('\'', '"'));
    }

    private static void refer(ObjectNode entry, String name, String subject, int version) {
        entry.withArray("references")
                .addObject()
                .put("name", name)
                .put("subject", subject)
                .put("version", version);
    }

    @Test
    void aFleetsOwnRecordIsReadByItsNamesAndEachIdIsAskedForOnce() throws IOException {
        for (int i = 0; i < 3; i++) {
            Decoded decoded = decode(fleetPing(1, "van", 1_704_067_200, 8.25, 49.5));
            assertThat(decoded.only().vehicle()).isEqualTo("van");
            assertThat(decoded.fix())
                    .extracting(Fix::time, Fix::lon, Fix::lat)
                    .containsExactly(1_704_067_200_000_000L, 8.25, 49.5);
            assertThat(decode(framed(99)).fault()).isEqualTo("unknown_schema: the schema 99 is not in the registry");
        }
        assertThat(registry.requests())
                .containsExactly(
                        "GET /schemas/ids/1?subject=my-topic-value",
                        "GET /schemas/ids/99?subject=my-topic-value",
                        "GET /schemas/ids/99");
    }

    @Test
    void referencesAreFollowedAndLogicalTypesGiveTheUnits() {
        String degrees = "{'type':'bytes','logicalType':'decimal','precision':9,'scale':1}";
        addRecord("{'name':'lat','type':" + degrees + "},{'name':'lon','type':" + degrees + "}");
        String outer = "{'type':'record','name':'Outer','fields':[{'name':'position','type':'R'},"
                + "{'name':'time','type':{'type':'long','logicalType':'timestamp-micros'}}]}";
        refer(registry.add("outer", outer.replace('\'', '"')), "R", "other", 1);

        assertThat(decode(framed(3, new byte[] {2, 125, 2, -15, 10})).fix())
                .extracting(Fix::time, Fix::lon, Fix::lat)
                .containsExactly(5L, -1.5, 12.5);
    }

    @Test
    void anIdAndItsReferencesAreLookedUpInTheContextOfTheTopicsSubject() throws BadMessageException {
        addRecord("part", "Part", "inDefault", "int");
        addRecord(":.east:part", "Part", "inEast", "int");
        refer(addRecord(":.east:trams-value", "Tram", "part", "Part").put("id", 1), "Part", "part", 1);
        ConfluentFraming framing = new ConfluentFraming(registry.client(), InputAvro.TYPES);

        assertThat(framing.read(framed(1, (byte) 2), "trams")).hasToString("{\"part\": {\"inEast\": 1}}");
        assertThatThrownBy(() -> framing.read(framed(1, (byte) 2), "my-topic")).isInstanceOf(BadMessageException.class);
    }

    @Test
    void ofTwoVersionsOfATypeTheFirstCounts() throws BadMessageException {
        addRecord("part", "Part", "first", "int");
        addRecord("part", "Part", "second", "int").put("version", 2);
        refer(addRecord("middle", "Middle", "part", "Part"), "Part", "part", 2);
        ObjectNode outer = addRecord("outer", "Outer", "middle", "Middle");
        refer(outer, "Part", "part", 1);
        refer(outer, "Middle", "middle", 1);

        assertThat(registry.client().schema(outer.get("id").asInt(), "my-topic").toString())
                .contains("first")
                .doesNotContain("second");
    }

    @Test
    void aForbiddenIdCostsOnlyItsMessage() throws IOException {
        int own = registry.add("ours", WireSamples.FLEET_SCHEMA).get("id").asInt();
        registry.allowOnly("ours");
        registry.client().requireAnswer();

        assertThat(decode(fleetPing(1, "van", 1_704_067_200, 8, 49)).fault())
                .startsWith("unknown_schema")
                .contains("HTTP 403");
        assertThat(decode(fleetPing(own, "van", 1_704_067_200, 8, 49)).only().vehicle())
                .isEqualTo("van");
    }

    @Test
    void aRegistryThatIsAwayOrRefusesMakesNoReject() throws IOException {
        byte[] ping = fleetPing(1, "van", 1_704_067_200, 8, 49);
        registry.failOn("/schemas/ids/1");
        assertThatThrownBy(() -> decode(ping))
                .isInstanceOf(RegistryException.class)
                .hasMessageContaining("HTTP 503");
        registry.failOn("none");
        assertThat(decode(ping).only().vehicle()).isEqualTo("van");

        assertThatThrownBy(new SchemaRegistry(registry.url(), "fleet:wr0ng")::requireAnswer)
                .hasMessageContaining("HTTP 401")
                .hasMessageNotContaining("wr0ng");
        assertThatThrownBy(new SchemaRegistry(registry.url() + "/wrong-path", MockRegistry.CREDENTIALS)::requireAnswer)
                .hasMessageContaining("HTTP 404");
        assertThatThrownBy(() -> new SchemaRegistry(registry.url().replace("//", "//fleet:wr0ng@"), null))
                .hasMessageContaining("must hold no password")
                .hasMessageNotContaining("wr0ng");
    }

    @Test
    void lengthBombsAndOtherKindsOfSchemaAreRejected() {
        byte[] billion = {(byte) 0x80, (byte) 0x80, (byte) 0x80, (byte) 0x80, 0x08};
        assertThat(decode(framed(addRecord("{'name':'a','type':'string'}"), billion))
                        .fault())
                .startsWith("malformed");
        assertThat(decode(framed(addRecord("{'name':'a','type':{'type':'array','items':'null'}}"), billion))
                        .fault())
                .startsWith("too_large");
        assertThat(decode(framed(addRecord("{'name':'a','type':'R'}"))).fault()).startsWith("too_large");
        int proto = registry.add("p", "message P {}")
                .put("schemaType", "PROTOBUF")
                .get("id")
                .asInt();
        assertThat(decode(framed(proto)).fault()).endsWith("is 'PROTOBUF', not Avro");
    }

    @Test
    void ourOwnMessagesComeBackInEveryFormatAndAreRegisteredOnce() {
        List<Message> messages = List.of(
                new Message.RouteChange(0, Route.of(8, 49, 8.1, 49.1)),
                new Message.EndOfTrip(1_704_067_200_000_001L),
                new Message.EndOfTrip());
        for (OutputFormat format : OutputFormat.values()) {
            InputDecoder same = Decoded.decoder(InputFormat.valueOf(format.name()), registry.client());
            for (Message message : messages) {
                WireEncoder encoder = WireEncoder.of(format, "in", InputAvro.TYPES, registry.client());
                VehicleMessage sent = new VehicleMessage(" bus ü", message);
                assertThat(Decoded.of(same, null, encoder.encodeInput(sent)).only())
                        .isEqualTo(sent);
            }
        }
        assertThat(registry.requests()).containsOnlyOnce("POST /subjects/in-dev.wayside.avro.FixMessage/versions");
    }

    @Test
    void anUnknownIdIsForgottenAfterAWhileOrWhenThereAreTooMany() {
        AtomicLong clock = new AtomicLong();
        List<Integer> asked = new ArrayList<>();
        SchemaCache<Integer, String> cache = new SchemaCache<>(
                id -> {
                    asked.add(id);
                    throw new BadMessageException(BadMessageException.Kind.UNKNOWN_SCHEMA, "unknown");
                },
                clock::get);
        IntConsumer ask = id -> assertThatThrownBy(() -> cache.get(id)).hasMessage("unknown");

        IntStream.of(0, 0).forEach(ask);
        clock.set(SchemaCache.UNKNOWN_FOR.toNanos());
        IntStream.of(0, 0).forEach(ask);
        assertThat(asked).containsExactly(0, 0);
        IntStream.rangeClosed(1, SchemaCache.CAPACITY).forEach(ask);
        ask.accept(0);
        assertThat(asked).endsWith(SchemaCache.CAPACITY, 0);
    }
}
