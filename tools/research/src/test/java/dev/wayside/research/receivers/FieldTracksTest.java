package dev.wayside.research.receivers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.connectors.drives.DriveFile;
import dev.wayside.connectors.drives.FixHandler;
import dev.wayside.connectors.labels.LabelFile;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.VehicleLabeler;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Origin;
import dev.wayside.model.smoothing.RejectCause;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tracks in the shape of real logs on which a camera can leave its vehicle. */
class FieldTracksTest {
    private static List<Fix> track(String name) {
        List<Fix> fixes = new ArrayList<>();
        DriveFile.read("src/test/resources/tracks/" + name + ".csv", new FixHandler() {
            @Override
            public void fix(String vehicle, Fix fix) {
                fixes.add(fix);
            }

            @Override
            public void badRow(Origin origin, String cause) {
                throw new AssertionError(cause);
            }
        });
        return fixes;
    }

    private static List<Fix> from(int second, List<Fix> fixes) {
        return fixes.stream()
                .filter(fix -> fix.time() >= fixes.get(0).time() + second * Micros.SECOND)
                .toList();
    }

    @Test
    void aSparseExcursionIsNeverOvershot() {
        List<Fix> fixes = track("sparse-excursion");
        Ride ride = Ride.of(fixes);

        assertThat(ride.farthestFrom(fixes)).isLessThan(25);
        assertThat(from(150, fixes)).allMatch(fix -> ride.offsetFrom(fix) < 50);
    }

    @Test
    void aLongStepThatTheNextFixAgreesWithIsTaken() {
        List<Fix> fixes = track("sparse-long-step");
        Ride ride = Ride.of(fixes);

        assertThat(fixes).allMatch(fix -> ride.offsetFrom(fix) < 15);
    }

    @Test
    void anOffsetAfterADropoutIsFollowedWithoutASpin() {
        List<Fix> fixes = track("offset-after-dropout");
        Ride ride = Ride.of(fixes);

        assertThat(ride.trips()).isEqualTo(2);
        assertThat(fixes.subList(fixes.size() - 15, fixes.size())).allMatch(fix -> ride.offsetFrom(fix) < 50);
        assertThat(ride.degreesTurnedFrom(0)).isLessThan(10);
        assertThat(ride.topSpeed()).isLessThan(30);
    }

    @Test
    void hopsBetweenTwoSolutionsAreRejectedAndEndNoTrip() {
        Ride ride = Ride.of(track("two-solutions"));

        assertThat(ride.trips()).isOne();
        assertThat(ride.rejections()).hasSize(20).allMatch(rejection -> rejection.cause() == RejectCause.POSITION_JUMP);
    }

    @ParameterizedTest
    @ValueSource(strings = {"held-position-5s", "held-position-10hz", "held-position-tunnel"})
    void heldPositionsAreAsIfLeftOut(String name) {
        List<Fix> fixes = track(name);
        Ride ride = Ride.of(fixes);

        assertThat(ride.trips()).isOne();
        for (int i = 1; i < fixes.size(); i++) {
            if (!Ride.placeOf(fixes.get(i)).equals2D(Ride.placeOf(fixes.get(i - 1)))) {
                assertThat(ride.offsetFrom(fixes.get(i))).isLessThan(5);
            }
        }
        double speed = name.endsWith("tunnel") ? 25 : 30;
        assertThat(ride.arcs())
                .filteredOn(arc -> arc.start() >= fixes.get(0).time() + 2 * Micros.SECOND)
                .isNotEmpty()
                .allMatch(arc -> Math.abs(Ride.speedOf(arc) - speed) < 2);
    }

    @Test
    void longHoldsDoNotTurnTheMapOnAStraightRoad() {
        assertThat(Ride.of(track("held-position-10s")).degreesTurnedFrom(0)).isLessThan(20);
    }

    @Test
    void aFlightIsOneTrip() {
        Ride ride = Ride.of(track("fast-sparse"));

        assertThat(ride.trips()).isOne();
        assertThat(ride.rejections()).isEmpty();
    }

    @Test
    void aParkedCarDoesNotTurnTheMap() {
        List<Fix> fixes = track("parked-drift");

        assertThat(Ride.of(fixes).degreesTurnedFrom(from(22, fixes).get(0).time()))
                .isZero();
    }

    private static long showsOfB(Duration returnAfter) {
        LabelIndex labels = LabelFile.at(Path.of("src/test/resources/tracks/stays-hidden.labels.csv"))
                .load();
        Options options = Options.builder()
                .view(View.builder().returnAfter(returnAfter).build())
                .build();
        List<TripRecord> records = new ArrayList<>();
        VehicleLabeler labeler = new Engine(labels, options).vehicle("car", records::add, rejection -> {});
        track("stays-hidden").forEach(fix -> labeler.accept(new Message.Position(fix)));
        return records.stream()
                .filter(record -> record instanceof TripRecord.Show show
                        && show.label().id().equals("B"))
                .count();
    }

    @Test
    void aLabelThatFitsComesBackDuringAStopOnlyWithReturns() {
        assertThat(showsOfB(null)).isEqualTo(1);
        assertThat(showsOfB(Duration.ofSeconds(5))).isEqualTo(2);
    }
}
