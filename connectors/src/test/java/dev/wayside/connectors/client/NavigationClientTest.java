package dev.wayside.connectors.client;

import static dev.wayside.model.geometry.Micros.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.TripSnapshot;
import dev.wayside.model.engine.VehicleLabeler;
import dev.wayside.model.engine.View;
import dev.wayside.model.engine.ViewOverrides;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Origin;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NavigationClientTest {
    private static final long START = 1_780_000_000L * SECOND;
    private static final long FRAME = SECOND / 50;
    private static final long LATENCY = 4 * SECOND / 10;
    private static final View LEADING = View.builder()
            .viewport(Viewport.builder().pitch(45).autoZoom(14.0).build())
            .lead(Duration.ofSeconds(2))
            .build();
    private static final LabelIndex LABELS = LabelIndex.of(List.of(Label.of("a", "A", 8.4, 49.005, 40, 10, 1)));

    private final Fleet fleet = new Fleet(Duration.ofMinutes(1));
    private VehicleLabeler car = carWith(LEADING);

    private VehicleLabeler carWith(View view) {
        return new Engine(LABELS, Options.builder().view(view).build()).vehicle("car", fleet::accept, rejection -> {});
    }

    /** North at 22 m/s. */
    private void drive(int from, int to) {
        for (int second = from; second < to; second++) {
            car.accept(new Message.Position(Fix.of(START + second * SECOND, 8.4, 49 + second * 2e-4)));
        }
    }

    private void turnThePhoneAt(int second) {
        ViewOverrides turned = ViewOverrides.builder().width(480).height(640).build();
        car.accept(new Message.ViewChange(START + second * SECOND, turned, Origin.UNKNOWN, true));
    }

    private Frame frameAt(long time) {
        return fleet.frameAt("car", START + time).orElseThrow();
    }

    /**
     * By how much each frame of a minute is behind the true time. The first 25 s, in which it settles, are left out.
     */
    private List<Long> play(long clockError, IntToLongFunction arrivalOfFix) {
        Playback playback = new Playback(fleet, "car");
        List<Long> lags = new ArrayList<>();
        int next = 0;
        for (long now = 0; now < 85 * SECOND; now += FRAME) {
            for (; arrivalOfFix.applyAsLong(next) <= now; next++) {
                drive(next, next + 1);
            }
            var frame = playback.nextFrame(now, START + now + clockError);
            if (now >= 25 * SECOND) {
                lags.add(START + now - frame.orElseThrow().time());
            }
        }
        return lags;
    }

    @Test
    void aFramePlacesALabelInPerspectiveAtItsOwnZoom() {
        View view = View.builder()
                .viewport(Viewport.builder().pitch(30).cameraOffset(100).build())
                .build();
        double pixel = Viewport.metresPerPixel(15);
        // Facing east, it is 360 flat pixels ahead and 100 to the right, where the distance ratio is 1.25.
        Label label =
                new Label("a", "A", Mercator.lon(360 * pixel), Mercator.lat(-100 * pixel), 40, 10, -5, 2, 1, "", 0);

        ScreenBox box = new Frame(0, view, 0, 0, 90, List.of(label), 15).boxOf(label);

        assertThat(box.x()).isCloseTo(320 + 80 - 5, within(1e-6));
        assertThat(box.y()).isCloseTo(240 + 100 - 288 * Math.sqrt(0.75) - 12, within(1e-6));
    }

    @Test
    void theZoomFollowsTheArcsAlsoAfterJoiningFromASnapshot() {
        drive(0, 30);
        Trip trip = fleet.trip("car").orElseThrow();
        int joinedAt = trip.records().size() / 2;
        TripSnapshot snapshot = trip.after(joinedAt);
        Fleet late = new Fleet(Duration.ofMinutes(1));
        late.accept(snapshot);
        trip.records().subList(joinedAt, trip.records().size()).forEach(late::accept);

        assertThat(late.frameAt("car", snapshot.time() + 1)).isPresent().isEqualTo(trip.frameAt(snapshot.time() + 1));
        assertThat(late.latestFrame("car").orElseThrow().zoom()).isStrictlyBetween(14.0, 15.5);
    }

    @Test
    void aTripThatIsTakenOverIsDrawnToItsEnd() {
        turnThePhoneAt(20);
        drive(0, 25);

        assertThat(frameAt(21 * SECOND - 1).view()).isEqualTo(LEADING);
        assertThat(frameAt(21 * SECOND).view().viewport().width()).isEqualTo(480);
    }

    @Test
    void aNewTripOutranksAnOldCameraThatGoesFurther() {
        drive(0, 20);
        car.accept(new Message.EndOfTrip());
        drive(20, 26);
        TripRecord newest = fleet.trip("car").orElseThrow().records().get(0);

        assertThat(Trip.timeOf(newest)).isEqualTo(START + 20 * SECOND);
        assertThat(fleet.tripAt("car", START + 20 * SECOND).orElseThrow().hasEnded())
                .isFalse();
        assertThat(frameAt(20 * SECOND - 1).lat())
                .isCloseTo(frameAt(20 * SECOND).lat(), within(1e-4));
    }

    @Test
    void withEnoughLeadThePresentIsDrawnEvenAcrossAChangeOfView() {
        turnThePhoneAt(50);

        assertThat(play(0, fix -> fix * SECOND + LATENCY)).allMatch(lag -> Math.abs(lag) < FRAME);
    }

    @ParameterizedTest
    @ValueSource(longs = {-3600, -2, 10, 86_400})
    void aWrongClockCostsOnlyTheUnknownPartOfTheLatency(long secondsOff) {
        assertThat(play(secondsOff * SECOND, fix -> fix * SECOND + LATENCY)).allMatch(lag -> lag >= 0 && lag < LATENCY);
    }

    @Test
    void lateRecordsAreMetByEasingOffAndCatchingUp() {
        List<Long> lags = play(0, fix -> (fix >= 40 && fix < 43 ? 43 : fix) * SECOND + LATENCY);

        assertThat(lags).anyMatch(lag -> lag > 2 * SECOND);
        assertThat(lags.get(lags.size() - 1)).isLessThan(FRAME);
        for (int i = 2; i < lags.size(); i++) {
            long step = FRAME - (lags.get(i) - lags.get(i - 1));
            long stepBefore = FRAME - (lags.get(i - 1) - lags.get(i - 2));
            assertThat(step).isBetween(0L, 2 * FRAME).isCloseTo(stepBefore, within(FRAME / 5));
        }
    }

    @Test
    void withoutALeadItStaysEvenlyBehind() {
        car = carWith(View.DEFAULT);
        List<Long> lags = play(0, fix -> fix * SECOND + LATENCY);

        assertThat(lags).allMatch(lag -> lag > SECOND && lag < 4 * SECOND && Math.abs(lag - lags.get(0)) < SECOND / 2);
    }

    @Test
    void aSnapshotAloneGivesAFrameOfALeadingTrip() {
        drive(0, 10);
        Trip trip = fleet.trip("car").orElseThrow();
        TripSnapshot state = trip.after(trip.records().size());
        Fleet late = new Fleet(Duration.ofMinutes(1));
        long end = state.camera().end();
        late.accept(new TripSnapshot(
                "car", state.trip(), state.seq(), START, LEADING, end, state.camera(), state.labels()));

        assertThat(late.latestFrame("car").orElseThrow().time()).isEqualTo(end);
        assertThat(new Playback(late, "car").nextFrame(0, end)).isPresent();
    }

    @Test
    void afterAPauseInDrawingThePresentIsDrawnAgain() {
        Playback playback = new Playback(fleet, "car");
        long lag = 0;
        for (long now = 0; now < 45 * SECOND; now += FRAME) {
            if (now % SECOND == LATENCY) {
                drive((int) (now / SECOND), (int) (now / SECOND) + 1);
            }
            if (now < 20 * SECOND || now > 35 * SECOND) {
                lag = START
                        + now
                        - playback.nextFrame(now, START + now).map(Frame::time).orElse(0L);
            }
        }

        assertThat(lag).isBetween(0L, SECOND / 10);
    }
}
