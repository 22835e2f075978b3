package dev.wayside.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.avro.RejectAvro;
import dev.wayside.connectors.client.Fleet;
import dev.wayside.connectors.client.Frame;
import dev.wayside.connectors.client.WaysideClient;
import dev.wayside.connectors.kafka.Topics;
import dev.wayside.connectors.wire.ActivityDecoder;
import dev.wayside.connectors.wire.OutputFormat;
import dev.wayside.embedded.EmbeddedBroker;
import dev.wayside.embedded.EmbeddedFlink;
import dev.wayside.embedded.RunningJob;
import dev.wayside.embedded.SharedBroker;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.ViewOverrides;
import dev.wayside.model.geometry.KeepOut;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.smoothing.Origin;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.flink.configuration.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What a vehicle's own view does to the job's topics, through a real broker. */
@ExtendWith(SharedBroker.class)
class OwnViewTest {
    /** All that a consumer of release 0.1.0 knows on each topic. */
    private static final Map<String, Set<Long>> FIRST_FINGERPRINTS = Map.of(
            "activity",
            Set.of(
                    0x0a72eebb419625d0L,
                    0x903fa807df20ce16L,
                    0x3b9076a473b8eab4L,
                    0x49966d87fc530136L,
                    0xbf195fc0716e38f7L),
            "rejects",
            Set.of(0x008945f5c027c6b9L),
            "snapshots",
            Set.of(0xb19380f8a373cb4bL),
            "intervals",
            Set.of(0x28860f146e4efac7L));

    private static final ViewOverrides NAVIGATION = ViewOverrides.builder()
            .pitch(45.0)
            .autoZoom(14.0)
            .keepOut(List.of(new KeepOut(0, 0, 640, 60)))
            .lead(Duration.ofSeconds(2))
            .build();

    private static VehicleMessage viewAt(int second, ViewOverrides view, boolean atOnce) {
        return new VehicleMessage(
                "car-0", new Message.ViewChange(SmallJob.START + second * Micros.SECOND, view, Origin.UNKNOWN, atOnce));
    }

    @Test
    void aNavigationViewThatTakesOverGivesTheDirectRecordsAndARightSnapshot(EmbeddedBroker kafka) throws Exception {
        SmallJob job = SmallJob.create(kafka.broker(), "own-view", OutputFormat.AVRO);
        List<VehicleMessage> messages = new ArrayList<>(SmallJob.fixes(0, 20));
        messages.add(viewAt(20, NAVIGATION, true));
        messages.addAll(SmallJob.fixes(20, 45));
        List<TripRecord> direct = SmallJob.direct(messages, Options.DEFAULT);
        Fleet whole = new Fleet(Duration.ofMinutes(1));
        direct.forEach(whole::accept);
        try (SharedEngine engine = SharedEngine.inThisJvm(SmallJob.LABELS, Options.DEFAULT);
                EmbeddedFlink flink = EmbeddedFlink.start(1);
                RunningJob running = job.submit(flink, new Configuration(), engine)) {
            job.send(messages);
            List<TripRecord> records = new ArrayList<>();
            for (byte[] value : job.await(job.topics().activity(), values -> values.size() >= direct.size())) {
                records.add(new ActivityDecoder(null).decode(value));
            }
            assertThat(records.stream().sorted(Comparator.comparing(TripRecord::vehicle)))
                    .containsExactlyElementsOf(direct);

            // Two of each of car-0's trips, the tombstone between them, and three of car-1's.
            job.await(job.topics().snapshots(), values -> values.size() >= 8);
            try (WaysideClient client = WaysideClient.builder(kafka.broker())
                    .topics(job.topics().activity(), job.topics().snapshots())
                    .connect()) {
                Frame joined = client.fleet().latestFrame("car-0").orElseThrow();
                Frame expected = whole.frameAt("car-0", joined.time()).orElseThrow();
                assertThat(joined.view()).isEqualTo(NAVIGATION.applyTo(Options.DEFAULT.view()));
                assertThat(joined.zoom()).isLessThan(16).isCloseTo(expected.zoom(), within(1e-9));
                assertThat(joined.lon()).isCloseTo(expected.lon(), within(1e-9));
                assertThat(joined.labels()).isNotEmpty().containsExactlyInAnyOrderElementsOf(expected.labels());
            }
            assertThat(running.newFailure()).isEmpty();
        }
    }

    @Test
    void withFlatViewsEveryTopicHasOnlyTheFirstReleasesFingerprints(EmbeddedBroker kafka) throws Exception {
        SmallJob job = SmallJob.create(kafka.broker(), "flat-view", OutputFormat.AVRO);
        Topics topics = job.topics();
        try (SharedEngine engine = SharedEngine.inThisJvm(SmallJob.LABELS, SmallJob.OPTIONS);
                EmbeddedFlink flink = EmbeddedFlink.start(1);
                RunningJob running = job.submit(flink, new Configuration(), engine)) {
            job.send(List.of(
                    viewAt(
                            0,
                            ViewOverrides.builder()
                                    .width(800)
                                    .pitch(0.0)
                                    .keepOut(List.of())
                                    .build(),
                            false),
                    viewAt(0, NAVIGATION, false)));
            job.send(SmallJob.fixes(0, 40));
            job.send(SmallJob.ends());

            assertThat(RejectAvro.decode(job.await(topics.rejects(), values -> !values.isEmpty())
                                    .get(0))
                            .detail())
                    .contains("a lead", "a delay");
            for (String topic : topics.outputs()) {
                Set<Long> released = FIRST_FINGERPRINTS.get(topic.substring("flat-view.".length()));
                assertThat(fingerprints(
                                job.await(topic, values -> fingerprints(values).size() >= released.size())))
                        .as(topic)
                        .isEqualTo(released);
            }
            assertThat(running.newFailure()).isEmpty();
        }
    }

    /** Tombstones have none. */
    private static Set<Long> fingerprints(List<byte[]> values) {
        return values.stream()
                .filter(value -> value.length > 0)
                .map(value ->
                        ByteBuffer.wrap(value).order(ByteOrder.LITTLE_ENDIAN).getLong(2))
                .collect(Collectors.toSet());
    }
}
