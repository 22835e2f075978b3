package dev.wayside.connectors.wire;

import static dev.wayside.connectors.wire.WireSamples.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wayside.avro.NavigationViewMessage;
import dev.wayside.avro.ViewMessage;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.avro.ActivityAvro;
import dev.wayside.connectors.avro.BadMessageException;
import dev.wayside.connectors.avro.InputAvro;
import dev.wayside.connectors.avro.RecordTypes;
import dev.wayside.connectors.avro.SnapshotAvro;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Preset;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.TripSnapshot;
import dev.wayside.model.engine.View;
import dev.wayside.model.engine.ViewOverrides;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.KeepOut;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.smoothing.Origin;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Navigation views in every format. */
class NavigationWireTest {
    private static final ViewOverrides ON = ViewOverrides.builder()
            .pitch(45.0)
            .autoZoom(14.0)
            .keepOut(List.of(new KeepOut(1, 2, 30, 40.5)))
            .lead(Duration.ofSeconds(2))
            .returnAfter(Duration.ofSeconds(5))
            .repeatDistance(150.0)
            .preset(Preset.NAVIGATION)
            .build();
    private static final ViewOverrides OFF = ViewOverrides.builder()
            .pitch(0.0)
            .keepOut(List.of())
            .lead(Duration.ZERO)
            .build();
    private static final TripRecord.TripStart START =
            new TripRecord.TripStart("v", "t", 0, 5, ON.applyTo(View.DEFAULT));
    private static final TripRecord.Camera ZOOMING =
            new TripRecord.Camera("v", "t", 1, 5, 9, 0, 0, 0, 0, 7, 15.5, -0.25);
    private static final TripRecord.Camera STEADY = new TripRecord.Camera("v", "t", 1, 5, 9, 0, 0, 0, 0, 7);

    private static final TripRecord.Show MARKED = new TripRecord.Show(
            "v",
            "t",
            2,
            5,
            new Label("pin:a", "A", 8, 49, 60, 18, -9, -9, 1, "food", 0, 18),
            TripRecord.ShowReason.PINNED,
            null);

    private final MockRegistry registry = new MockRegistry();

    NavigationWireTest() throws IOException {}

    @AfterEach
    void stop() {
        registry.close();
    }

    private WireEncoder encoder(OutputFormat format, RecordTypes types) {
        return WireEncoder.of(format, "my-topic", types, registry.client());
    }

    private static VehicleMessage change(ViewOverrides view, boolean atOnce) {
        return new VehicleMessage("v", new Message.ViewChange(0, view, Origin.UNKNOWN, atOnce));
    }

    @ParameterizedTest
    @EnumSource
    void recordsComeBack(OutputFormat format) throws BadMessageException {
        WireEncoder encoder = encoder(format, ActivityAvro.TYPES);
        for (TripRecord record : List.of(START, ZOOMING, STEADY, MARKED)) {
            assertThat(new ActivityDecoder(registry.client()).decode(encoder.encodeRecord(record)))
                    .isEqualTo(record);
        }
    }

    @ParameterizedTest
    @EnumSource
    void snapshotsComeBack(OutputFormat format) throws BadMessageException {
        List<TripSnapshot.Shown> labels = List.of(new TripSnapshot.Shown(Label.of("a", "A", 8, 49, 40, 10, 1), 6));
        for (Arc arc : List.of(ZOOMING.arc(), STEADY.arc())) {
            TripSnapshot sent =
                    new TripSnapshot("v", "t", 3, 5, arc.hasZoom() ? START.view() : View.DEFAULT, 9, arc, labels);
            byte[] value = encoder(format, SnapshotAvro.TYPES).encode(SnapshotAvro.toRecord(sent, 77));

            assertThat(SnapshotAvro.fromRecord(new SnapshotDecoder(registry.client()).decode(value)))
                    .usingRecursiveComparison()
                    .withEqualsForType((a, b) -> a.equals(b) || Math.abs(a - b) < 1e-6, Double.class)
                    .isEqualTo(sent);
        }
    }

    @ParameterizedTest
    @EnumSource
    void viewMessagesComeBack(OutputFormat format) {
        InputDecoder decoder = Decoded.decoder(InputFormat.valueOf(format.name()), registry.client());
        for (VehicleMessage sent : List.of(change(ON, false), change(OFF, true), change(ViewOverrides.NONE, true))) {
            byte[] value = encoder(format, InputAvro.TYPES).encodeInput(sent);

            assertThat(Decoded.of(decoder, null, value).only())
                    .usingRecursiveComparison()
                    .ignoringFieldsOfTypes(Origin.class)
                    .isEqualTo(sent);
        }
    }

    @Test
    void aViewMessageIsOfTheNavigationTypeOnlyIfItMustBe() {
        ViewOverrides flat = ViewOverrides.builder().width(390).build();

        assertThat(InputAvro.toRecord(change(flat, false))).isInstanceOf(ViewMessage.class);
        assertThat(InputAvro.toRecord(change(flat, true))).isInstanceOf(NavigationViewMessage.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'keep_out':'0,0,9,9'|a list of objects",
                "'keep_out':[[0,0,9,9]]|a list of objects",
                "'keep_out':[{'x':0,'y':0,'width':9}]|'height' is missing",
                "'keep_out':[{'x':0,'y':0,'width':-9,'height':9}]|width",
                "'lead':1.5|whole number",
                "'lead':'2s'|lead",
                "'pitch':{}|pitch",
                "'at_once':1|true or false"
            })
    void aBadViewIsRejected(String field, String reason) {
        assertThat(Decoded.of(InputFormat.JSON, "v", json("{'type':'view','time':0," + field + "}"))
                        .fault())
                .startsWith("bad_view")
                .contains(reason);
    }

    @Test
    void aReadOnlyRegistryWithoutTheNavigationSchemasStillServesFlatViews() throws BadMessageException {
        ActivityAvro.TYPES.schemas().forEach(schema -> registry.client().idOf("my-topic", schema));
        registry.makeReadOnly();
        WireEncoder encoder = encoder(OutputFormat.CONFLUENT, ActivityAvro.TYPES);

        assertThat(new ActivityDecoder(registry.client()).decode(encoder.encodeRecord(STEADY)))
                .isEqualTo(STEADY);
        assertThat(encoder.navigationProblem().orElseThrow()).contains("NavigationCameraRecord");
        assertThatThrownBy(() -> encoder.encodeRecord(START)).isInstanceOf(RegistryException.class);
    }
}
