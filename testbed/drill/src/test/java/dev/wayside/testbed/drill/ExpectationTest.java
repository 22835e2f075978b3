package dev.wayside.testbed.drill;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.connectors.Reject;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.client.Fleet;
import dev.wayside.connectors.client.Frame;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.VehicleLabeler;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Origin;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ExpectationTest {
    private final Engine engine = new Engine(LabelIndex.of(List.of()), Options.DEFAULT);
    private final List<Input.Stored> inputs = new ArrayList<>();
    private final List<TripRecord> records = new ArrayList<>();
    private final List<Reject> rejects = new ArrayList<>(List.of(reject(0, "empty"), reject(1, "null_island")));

    ExpectationTest() {
        store(new Input.Undecodable(null, null, "empty"));
        store(new Input.Decodable(new VehicleMessage("a", new Message.Position(Fix.of(time(0), 0, 0)))));
        for (String vehicle : List.of("a", "b")) {
            VehicleLabeler labeler = engine.vehicle(vehicle, records::add, rejection -> {});
            for (int second = 1; second <= 10; second++) {
                Message message = second == 10
                        ? new Message.EndOfTrip()
                        : new Message.Position(Fix.of(time(second), 8.4 + second * 2e-4, 49));
                labeler.accept(message);
                store(new Input.Decodable(new VehicleMessage(vehicle, message)));
            }
        }
    }

    private static long time(int second) {
        return (1_704_067_200L + second) * 1_000_000;
    }

    private static Reject reject(int offset, String cause) {
        return new Reject(null, cause, "", Origin.at("in-0", offset));
    }

    private void store(Input input) {
        inputs.add(new Input.Stored(input, Origin.at("in-0", inputs.size())));
    }

    private List<String> differences() {
        return new Expectation(inputs, Set.of(), engine).differences(records, rejects);
    }

    private void assertOneDifference(String... parts) {
        assertThat(differences()).singleElement().asString().contains(parts);
    }

    @Test
    void vehiclesMayInterleave() {
        records.sort(Comparator.comparingLong(TripRecord::seq));
        assertThat(differences()).isEmpty();
    }

    @Test
    void findsAWrongFrame() {
        Expectation expected = new Expectation(inputs, Set.of(), engine);
        Fleet fleet = new Fleet(Duration.ofMinutes(1));
        records.forEach(fleet::accept);
        Frame right = fleet.frameAt("a", time(5)).orElseThrow();
        Frame stale = new Frame(time(6), right.view(), right.lon(), right.lat(), right.bearing(), right.labels());
        assertThat(expected.differences(Map.of("a", right))).isEmpty();
        assertThat(expected.differences(Map.of("a", stale))).containsExactly("a: is drawn wrongly at " + time(6));
        assertThat(expected.differences(Map.of())).containsExactly("no vehicle is drawn");
    }

    @Test
    void findsALostRecord() {
        records.remove(records.size() - 1);
        assertOneDifference("b: ", "should be TripEnd", "but is absent");
    }

    @Test
    void findsADoubledRecord() {
        records.add(records.get(0));
        assertOneDifference("a: ", "should be absent, but is TripStart");
    }

    @Test
    void findsAChangedRecord() {
        TripRecord.TripEnd end = (TripRecord.TripEnd) records.remove(records.size() - 1);
        records.add(new TripRecord.TripEnd("b", end.trip(), end.seq(), end.time() + 1, end.reason()));
        assertOneDifference("b: ", "time=" + (end.time() + 1));
    }

    @Test
    void findsSwappedRecords() {
        Collections.swap(records, 1, 2);
        assertOneDifference("a: ", "record 2 should be");
    }

    @Test
    void findsALostVehicle() {
        records.removeIf(record -> record.vehicle().equals("a"));
        assertOneDifference("a: 0 records");
    }

    @Test
    void findsLostDoubledAndUnfoundedRejects() {
        rejects.set(0, rejects.get(1));
        rejects.add(reject(2, "late"));
        assertThat(differences())
                .containsExactly(
                        "in-0, offset 0: should be rejected as empty, but is not rejected",
                        "in-0, offset 1: should be rejected as null_island, but is rejected as null_island and again as null_island",
                        "in-0, offset 2: should be not rejected, but is rejected as late");
    }
}
