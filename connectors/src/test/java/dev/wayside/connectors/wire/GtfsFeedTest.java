package dev.wayside.connectors.wire;

import static dev.wayside.connectors.wire.WireSamples.gtfsFeed;
import static dev.wayside.connectors.wire.WireSamples.gtfsVehicle;
import static dev.wayside.connectors.wire.WireSamples.holding;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import dev.wayside.connectors.MessageLimits;
import dev.wayside.connectors.Reject;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.model.engine.Message;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Origin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class GtfsFeedTest {
    private static Decoded decode(byte[] feed) {
        return Decoded.of(InputFormat.GTFS_RT, "agency", feed);
    }

    @Test
    void eachVehicleGivesAFixThatCarriesAFeedOfItsOwn() {
        ByteString tram = gtfsVehicle("tram", 1000, 8.4f, 49.1f, 7);
        Decoded decoded = decode(gtfsFeed(2000, List.of(tram, gtfsVehicle("", 0, 8, 49, 0))));

        Origin own = new Origin("my-topic-2", 7, gtfsFeed(2000, List.of(tram)));
        assertThat(decoded.rejects()).isEmpty();
        assertThat(decoded.messages()).extracting(VehicleMessage::vehicle).containsExactly("tram", "entity");
        assertThat(decoded.messages().get(0).message())
                .isEqualTo(new Message.Position(new Fix(1_000_000_000, 8.4f, 49.1f, 7, Double.NaN, Double.NaN, own)));
        assertThat(((Message.Position) decoded.messages().get(1).message())
                        .fix()
                        .time())
                .isEqualTo(2_000_000_000);
    }

    @Test
    void badEntitiesCostOnlyThemselvesAndOtherKindsShareOneReject() {
        ByteString alert = holding(5, ByteString.copyFromUtf8("alert"));
        ByteString bus = gtfsVehicle("bus", 1000, 8, 49, 0);
        ByteString deleted = bus.concat(ByteString.copyFrom(new byte[] {0x10, 1}));
        Decoded decoded = decode(gtfsFeed(
                0,
                List.of(alert, bus.substring(0, bus.size() - 1), gtfsVehicle("untimed", 0, 8, 49, 0), deleted, bus)));

        assertThat(decoded.messages()).extracting(VehicleMessage::vehicle).containsExactly("bus");
        assertThat(decoded.rejects()).extracting(Reject::cause).containsExactly("malformed", "no_fix", "not_a_fix");
        assertThat(decoded.rejects().get(2).detail()).startsWith("2 of the feed's 5 entities");
    }

    @Test
    void aLabelComesBeforeTheEntitysId() throws IOException {
        assertThat(vehiclesOf("gtfs-label-only-1.pb")).containsExactly("bus A", "bus B");
        assertThat(vehiclesOf("gtfs-label-only-2.pb")).containsExactly("bus B");
    }

    private static List<String> vehiclesOf(String sample) throws IOException {
        byte[] feed = Files.readAllBytes(Path.of("src/test/resources/dev/wayside/connectors/wire", sample));
        return decode(feed).messages().stream().map(VehicleMessage::vehicle).toList();
    }

    @Test
    void aLabelInTwoPlacesNamesNoVehicle() {
        ByteString label = holding(2, ByteString.copyFromUtf8("Downtown"));
        ByteString withPlate = label.concat(holding(3, ByteString.copyFromUtf8("KA 12")));
        byte[] feed = gtfsFeed(1, List.of(gtfsVehicle(label, 1, 8, 49, 0), gtfsVehicle(withPlate, 1, 9, 49, 0)));
        assertThat(decode(feed).messages()).extracting(VehicleMessage::vehicle).containsExactly("entity", "KA 12");
    }

    @Test
    void tooManyEntitiesAreRefused() {
        assertThat(decode(gtfsFeed(1, Collections.nCopies(MessageLimits.FEED_ENTITIES + 1, ByteString.EMPTY)))
                        .fault())
                .startsWith("too_large");
    }
}
