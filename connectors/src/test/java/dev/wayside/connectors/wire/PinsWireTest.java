package dev.wayside.connectors.wire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.avro.InputAvro;
import dev.wayside.model.engine.Message;
import dev.wayside.model.geometry.Label;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PinsWireTest {
    private static Decoded json(String pins) {
        return Decoded.of(
                InputFormat.JSON,
                "v",
                ("{'type':'pins','time':0" + pins + "}").replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @EnumSource
    void pinsComeBackInEveryFormat(OutputFormat format) throws IOException {
        List<Label> pins = List.of(new Label("a", "</b>", 8, 49, 50, 20, -3, 4, 2.5, "job", 12));
        try (MockRegistry registry = new MockRegistry()) {
            byte[] bytes = WireEncoder.of(format, "my-topic", InputAvro.TYPES, registry.client())
                    .encodeInput(new VehicleMessage("v", new Message.PinChange(1_700_000_000_000_000L, pins)));
            Message.PinChange read = (Message.PinChange)
                    Decoded.of(Decoded.decoder(InputFormat.valueOf(format.name()), registry.client()), null, bytes)
                            .only()
                            .message();

            assertThat(read.pins()).isEqualTo(pins);
            assertThat(read.time()).isEqualTo(1_700_000_000_000_000L);
        }
    }

    @Test
    void aPinNeedsOnlyATextAndAPlace() {
        assertThat(((Message.PinChange) json(",'pins':[{'text':'Castle','lon':8,'lat':49}]")
                                .only()
                                .message())
                        .pins())
                .containsExactly(Label.of("#1", "Castle", 8, 49, 39, 16, 1));
    }

    @Test
    void aBadPinIsNamed() {
        String good = "{'text':'A','lon':8,'lat':49},";

        assertThat(json(",'pins':[" + good + "{'text':'B','lon':8}]").fault())
                .isEqualTo("bad_pins: pin 2: the field 'lat' is missing");
        assertThat(json(",'pins':[{'text':'B','lon':8,'lat':49,'weight':-1}]").fault())
                .startsWith("bad_pins: pin 1: weight is -1");
        assertThat(json(",'pins':[" + good.repeat(100) + "7]").fault())
                .startsWith("bad_pins: the number of pins is 101");
        assertThat(json(",'pinz':[]").fault()).startsWith("bad_pins: the message needs an array");
    }
}
