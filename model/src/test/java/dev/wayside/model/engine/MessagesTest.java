package dev.wayside.model.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.KeepOut;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.smoothing.EndReason;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Origin;
import dev.wayside.model.smoothing.RejectCause;
import dev.wayside.model.smoothing.Rejection;
import dev.wayside.model.smoothing.Route;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Views, routes and late fixes, with the state stored after every message. */
class MessagesTest {
    private static final LabelIndex LABELS = Town.labels(1, 250);
    private static final Engine ENGINE = new Engine(LABELS, Options.DEFAULT);
    private static final List<Message> DRIVE = Town.drive(2, 90);

    private static StoredVehicle run(Engine engine, List<Message> messages) {
        StoredVehicle vehicle = new StoredVehicle();
        messages.forEach(message -> vehicle.accept(engine, message));
        return vehicle;
    }

    private static List<Message> driveWith(int place, Message message) {
        List<Message> messages = new ArrayList<>(DRIVE);
        messages.add(place, message);
        return messages;
    }

    private static Message zoom(long time, double zoom) {
        return new Message.ViewChange(
                time, new ViewOverrides(null, null, zoom, null, null, null, null, null), Origin.UNKNOWN);
    }

    private static Route routeOfTheDrive() {
        return Route.of(DRIVE.stream()
                .filter(Message.Position.class::isInstance)
                .map(message -> ((Message.Position) message).fix())
                .flatMapToDouble(fix -> Arrays.stream(new double[] {fix.lon(), fix.lat()}))
                .toArray());
    }

    @Test
    void aViewAppliesFromTheNextTripOn() {
        List<Message> messages = driveWith(20, zoom(0, 17));
        messages.addAll(DRIVE);
        messages.addAll(DRIVE);
        assertThat(run(ENGINE, messages).records.stream()
                        .filter(TripRecord.TripStart.class::isInstance)
                        .map(start ->
                                ((TripRecord.TripStart) start).view().viewport().zoom()))
                .containsExactly(16.0, 17.0, 17.0);
    }

    @Test
    void aTimedEndWaitsForTheFixesOrForSilence() {
        Message end = new Message.EndOfTrip(Town.START + 40_500_000);
        List<TripRecord> inOrder = Town.replay(ENGINE, driveWith(41, new Message.EndOfTrip()));
        assertThat(run(ENGINE, driveWith(5, end)).records).isEqualTo(inOrder);

        List<Message> quiet = new ArrayList<>(driveWith(5, end).subList(0, 42));
        quiet.add(new Message.Silence());
        StoredVehicle vehicle = run(ENGINE, quiet);
        assertThat(vehicle.records)
                .isEqualTo(inOrder.subList(0, vehicle.records.size()))
                .last()
                .isInstanceOf(TripRecord.TripEnd.class);
        assertThat(vehicle.stateBytes()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 20})
    void aFixWithAWrongDateDoesNotTriggerATimedEnd(int place) {
        List<Message> messages = driveWith(0, new Message.EndOfTrip(Town.START + 40_500_000));
        List<TripRecord> undisturbed = run(ENGINE, messages).records;
        messages.add(place + 2, new Message.Position(Fix.of(Town.START + 900 * Micros.DAY, 8.4, 49)));

        assertThat(run(ENGINE, messages).records).isEqualTo(undisturbed);
    }

    @Test
    void aTimedEndThatFallsIntoAGapStillEndsTheTrip() {
        List<Message> messages = new ArrayList<>(
                driveWith(0, new Message.EndOfTrip(Town.START + 40_500_000)).subList(0, 30));
        for (int second = 500; second < 510; second++) {
            messages.add(new Message.Position(Fix.of(Town.START + second * Micros.SECOND, 8.4, 49 + second * 1e-4)));
        }
        messages.add(new Message.Silence());

        assertThat(run(ENGINE, messages).records)
                .filteredOn(TripRecord.TripEnd.class::isInstance)
                .map(end -> ((TripRecord.TripEnd) end).reason())
                .containsExactly(EndReason.ENDED, EndReason.SILENCE);
    }

    @Test
    void anEndFromBeforeTheTripLeavesItAlone() {
        assertThat(run(ENGINE, driveWith(30, new Message.EndOfTrip(Town.START - 1))).records)
                .isEqualTo(Town.replay(ENGINE, DRIVE));
    }

    @ParameterizedTest
    @CsvSource({"0,0", "0,2", "2,0", "2,2", "3,1"})
    void aViewCanTakeOverAtOnceWithoutASeam(int leadBefore, int leadAfter) {
        Engine engine = new Engine(
                LABELS,
                Options.builder()
                        .view(View.builder()
                                .lead(Duration.ofSeconds(leadBefore))
                                .build())
                        .build());
        ViewOverrides turned = ViewOverrides.builder()
                .width(480)
                .height(640)
                .pitch(45.0)
                .autoZoom(15.0)
                .lead(Duration.ofSeconds(leadAfter))
                .build();

        List<TripRecord> records = run(
                        engine,
                        driveWith(5, new Message.ViewChange(Town.START + 29_500_000, turned, Origin.UNKNOWN, true)))
                .records;

        int end = IntStream.range(0, records.size())
                .filter(i -> records.get(i) instanceof TripRecord.TripEnd)
                .findFirst()
                .orElseThrow();
        long seam = Town.START + (leadBefore == 0 ? 28 : 29 + leadBefore) * Micros.SECOND;
        assertThat((TripRecord.TripEnd) records.get(end))
                .matches(old -> old.reason() == EndReason.RECONFIGURED && old.time() == seam);
        assertThat((TripRecord.TripStart) records.get(end + 1))
                .matches(next -> next.time() == seam && next.view().equals(turned.applyTo(View.DEFAULT)));
        List<Arc> arcs = records.stream()
                .filter(TripRecord.Camera.class::isInstance)
                .map(record -> ((TripRecord.Camera) record).arc())
                .toList();
        for (int i = 1; i < arcs.size(); i++) {
            Pose before = arcs.get(i - 1).to();
            assertThat(arcs.get(i).start()).isEqualTo(arcs.get(i - 1).end());
            assertThat(Math.hypot(
                            arcs.get(i).from().x() - before.x(),
                            arcs.get(i).from().y() - before.y()))
                    .isLessThan(1e-6);
        }
        assertThat(arcs.get(arcs.size() - 1).end()).isEqualTo(Town.START + (89 + leadAfter) * Micros.SECOND);
    }

    @Test
    void aLeadIsRejectedInAJobWithADelay() {
        Engine delayed = new Engine(
                LABELS, Options.builder().delay(Duration.ofSeconds(5)).build());
        Message view = new Message.ViewChange(
                0, ViewOverrides.builder().lead(Duration.ofSeconds(2)).build(), Origin.UNKNOWN);

        assertThat(run(delayed, driveWith(0, view)).rejections)
                .singleElement()
                .matches(rejection -> rejection.cause() == RejectCause.BAD_VIEW
                        && rejection.detail().contains("delay"));
    }

    @Test
    void storingTheStateChangesNoRecordOfANavigationView() {
        Viewport screen = Viewport.builder()
                .pitch(60)
                .autoZoom(14.5)
                .keepOut(List.of(new KeepOut(300, 220, 40, 40)))
                .build();
        Engine engine = new Engine(
                LABELS,
                Options.builder()
                        .view(View.builder()
                                .viewport(screen)
                                .lead(Duration.ofSeconds(2))
                                .build())
                        .build());
        List<Message> drive = driveWith(20, new Message.RouteChange(0, routeOfTheDrive()));

        assertThat(run(engine, drive).records).hasSizeGreaterThan(200).isEqualTo(Town.replay(engine, drive));
    }

    @Test
    void aViewWaitsForItsTime() {
        assertThat(run(ENGINE, driveWith(0, zoom(Town.START + 1, 17))).records).isEqualTo(Town.replay(ENGINE, DRIVE));
    }

    @Test
    void anUnusableViewIsRejectedAndChangesNothing() {
        StoredVehicle vehicle = run(ENGINE, driveWith(0, zoom(0, 99)));
        assertThat(vehicle.rejections)
                .extracting(Rejection::detail)
                .containsExactly("the zoom is 99, but must be between 6 and 24");
        assertThat(vehicle.records).isEqualTo(Town.replay(ENGINE, DRIVE));
    }

    @Test
    void aRouteCountsFromItsTimeWheneverItArrives() {
        Message route = new Message.RouteChange(Town.START + 30 * Micros.SECOND, routeOfTheDrive());
        StoredVehicle early = run(ENGINE, driveWith(0, route));
        assertThat(early.records)
                .isEqualTo(Town.replay(ENGINE, driveWith(30, route)))
                .isNotEqualTo(Town.replay(ENGINE, DRIVE));
        assertThat(early.stateBytes()).isZero();
    }

    @Test
    void aRouteElsewhereOrWithdrawnIsNoRoute() {
        List<Message> withdrawn = driveWith(0, new Message.RouteChange(0, routeOfTheDrive()));
        withdrawn.add(1, new Message.RouteChange(0, Route.NONE));
        List<Message> elsewhere = driveWith(0, new Message.RouteChange(0, Route.of(9, 48, 9.1, 48)));
        assertThat(run(ENGINE, withdrawn).records)
                .isEqualTo(run(ENGINE, elsewhere).records)
                .isEqualTo(Town.replay(ENGINE, DRIVE));
    }

    @Test
    void theNewestFixMayOvertakeTheBacklogWithinTheReorderTime() {
        List<Message> overtaken = new ArrayList<>(DRIVE);
        Collections.rotate(overtaken.subList(20, 25), 1);
        Collections.rotate(overtaken.subList(50, 60), 1);
        StoredVehicle patient = run(
                new Engine(
                        LABELS, Options.builder().reorder(Duration.ofSeconds(9)).build()),
                overtaken);
        assertThat(patient.records).isEqualTo(Town.replay(ENGINE, DRIVE));
        assertThat(patient.rejections).isEmpty();

        assertThat(run(ENGINE, overtaken).rejections)
                .extracting(Rejection::cause)
                .hasSize(13)
                .containsOnly(RejectCause.LATE);
    }

    @Test
    void aFixDatedYearsAheadDoesNotStopTheReordering() {
        List<Message> messages = driveWith(10, new Message.Position(Fix.of(Town.START + 2000 * Micros.DAY, 8.4, 49)));
        Collections.swap(messages, 30, 32);
        StoredVehicle vehicle = run(
                new Engine(
                        LABELS, Options.builder().reorder(Duration.ofSeconds(5)).build()),
                messages);
        assertThat(vehicle.records).isEqualTo(Town.replay(ENGINE, DRIVE));
        assertThat(vehicle.rejections).extracting(Rejection::cause).containsExactly(RejectCause.TIME_JUMP);
    }

    private static Message widthFrom(int second, int width, boolean atOnce) {
        return new Message.ViewChange(
                Town.START + second * Micros.SECOND,
                ViewOverrides.builder().width(width).build(),
                Origin.UNKNOWN,
                atOnce);
    }

    private static List<TripRecord> replayAfter(Options options, Message... views) {
        List<Message> messages = new ArrayList<>(List.of(views));
        messages.addAll(Town.drive(2, 90));
        return Town.replay(new Engine(LABELS, options), messages);
    }

    private static List<Integer> widthsOfTrips(Message... views) {
        return replayAfter(Options.DEFAULT, views).stream()
                .filter(TripRecord.TripStart.class::isInstance)
                .map(start -> ((TripRecord.TripStart) start).view().viewport().width())
                .toList();
    }

    @Test
    void eachWaitingViewTakesOverUnlessItWasWithdrawn() {
        assertThat(widthsOfTrips(widthFrom(30, 480, true), widthFrom(60, 500, true)))
                .containsExactly(640, 480, 500);
        assertThat(widthsOfTrips(widthFrom(60, 480, true), widthFrom(30, 500, false)))
                .containsExactly(640);
    }

    @Test
    void aTripThatAViewEndsIsStillLabeledWhereItWasDelayed() {
        Options delayed = Options.builder().delay(Duration.ofSeconds(30)).build();
        assertThat(replayAfter(delayed, widthFrom(25, 480, true)).stream()
                        .takeWhile(record -> !(record instanceof TripRecord.TripEnd)))
                .anyMatch(TripRecord.Show.class::isInstance);
    }
}
