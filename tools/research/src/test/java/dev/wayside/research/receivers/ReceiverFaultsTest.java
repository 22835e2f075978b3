package dev.wayside.research.receivers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.VehicleLabeler;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.smoothing.Fix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The camera stays with the vehicle, from 10 Hz to one fix a minute, and from 4 to 300 m/s. */
class ReceiverFaultsTest {
    private static final int SEEDS = Integer.getInteger("wayside.seeds", 150);

    private static void forEachRide(FaultyReceiver.Fault fault, BiPredicate<FaultyReceiver, Ride> holds) {
        List<String> broken = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            FaultyReceiver receiver = FaultyReceiver.of(fault, seed);
            Ride ride = Ride.of(receiver.fixes());
            if (!holds.test(receiver, ride)) {
                broken.add("seed " + seed + ", every " + receiver.interval() + " s at " + receiver.speed() + " m/s");
            }
        }
        assertThat(broken).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(FaultyReceiver.Fault.class)
    void theCameraIsNeverMuchBeyondOrFasterThanItsFixes(FaultyReceiver.Fault fault) {
        forEachRide(
                fault,
                (receiver, ride) -> ride.farthestFrom(receiver.fixes()) < 70 + receiver.speed() / 4
                        && ride.topSpeed() < 1.5 * receiver.impliedSpeed() + 5);
    }

    @ParameterizedTest
    @EnumSource(value = FaultyReceiver.Fault.class, names = "RHYTHM", mode = EnumSource.Mode.EXCLUDE)
    void fixesThatAgreeAreSoonFollowed(FaultyReceiver.Fault fault) {
        forEachRide(fault, (receiver, ride) -> {
            // The camera cannot slide sideways, so however fast the fixes come, it needs a few seconds to steer there.
            long settled = receiver.lastFault()
                    + Micros.ofSeconds(Math.max(6 + receiver.speed() / 50, 3 * receiver.interval()));
            return receiver.truth().stream()
                    .filter(fix -> fix.time() >= settled)
                    .allMatch(fix -> ride.offsetFrom(fix) < 50);
        });
    }

    @ParameterizedTest
    @EnumSource(value = FaultyReceiver.Fault.class, names = "SHIFT", mode = EnumSource.Mode.EXCLUDE)
    void aPassingFaultEndsNoTrip(FaultyReceiver.Fault fault) {
        forEachRide(fault, (receiver, ride) -> ride.trips() == 1);
    }

    @Test
    void aReceiverThatAlwaysHoldsIsFollowedAtItsNewPositions() {
        forEachRide(FaultyReceiver.Fault.RHYTHM, (receiver, ride) -> {
            List<Fix> fixes = receiver.fixes();
            return IntStream.range(1, fixes.size())
                    .filter(i -> fixes.get(i).lon() != fixes.get(i - 1).lon())
                    // The first tells the bearing, and the camera may have to turn round for it.
                    .skip(1)
                    .allMatch(i -> ride.offsetFrom(fixes.get(i)) < 50);
        });
    }

    /** A drive of 200 s, from the metres east and north at each second. */
    private static Ride ride(int interval, IntToDoubleFunction east, IntToDoubleFunction north) {
        return Ride.of(IntStream.iterate(0, second -> second < 200, second -> second + interval)
                .mapToObj(second -> FaultyReceiver.fixAt(
                        second * Micros.SECOND, 1e6 + east.applyAsDouble(second), 1e4 + north.applyAsDouble(second)))
                .toList());
    }

    @ParameterizedTest
    @CsvSource({"1,15,10,1", "1,15,40,1", "5,25,40,1", "1,25,90,2"})
    void aHeldPositionEndsInNoDash(int interval, double speed, int held, int trips) {
        Ride ride = ride(interval, second -> 0, second -> speed * (second > 30 && second < 30 + held ? 30 : second));
        assertThat(ride.topSpeed()).isLessThan(3.5 * speed + 5);
        assertThat(ride.trips()).isEqualTo(trips);
        assertThat(ride.offsetFrom(FaultyReceiver.fixAt(150 * Micros.SECOND, 1e6, 1e4 + 150 * speed)))
                .isLessThan(10);
    }

    @Test
    void aHeldPositionEndsInNoDashRoundACorner() {
        Ride ride = ride(1, second -> second < 70 ? 0 : 15 * (second - 30), second -> 15 * Math.min(second, 30));
        assertThat(ride.topSpeed()).isLessThan(3.5 * 15 + 5);
    }

    @ParameterizedTest
    @CsvSource({"20,3000", "10,600", "60,5000"})
    void aHopStraightAfterADropoutEndsNoTrip(int dropout, double aside) {
        int back = 20 + dropout;
        Ride ride = Ride.of(IntStream.range(0, 120)
                .filter(second -> second <= 20 || second >= back)
                .mapToObj(second -> FaultyReceiver.fixAt(
                        second * Micros.SECOND,
                        1e6 + (second >= back && second < back + 3 ? aside : 0),
                        1e4 + 15 * second))
                .toList());

        assertThat(ride.trips()).isOne();
        assertThat(ride.degreesTurnedFrom(0)).isLessThan(5);
    }

    @Test
    void aSpikeThatEndsATunnelIsSkipped() {
        Ride ride =
                ride(1, second -> second == 70 ? 300 : 0, second -> 25 * (second >= 30 && second < 70 ? 29 : second));

        assertThat(ride.degreesTurnedFrom(0)).isLessThan(5);
        assertThat(ride.topSpeed()).isLessThan(30);
    }

    @Test
    void aSpeedOfZeroIsSoonBelievedWithoutAnyOther() {
        Random random = new Random(1);
        double[] error = new double[2];
        List<Fix> fixes = new ArrayList<>();
        for (int second = 0; second < 300; second++) {
            Arrays.setAll(error, axis -> 0.9 * error[axis] + 6.5 * random.nextGaussian());
            fixes.add(reporting(second, error[0], error[1], 0, 15));
        }

        assertThat(Ride.of(fixes).degreesTurnedFrom(15 * Micros.SECOND)).isLessThan(5);
    }

    @Test
    void shortHopsThatComeAgainAndAgainTurnNothing() {
        Ride ride = ride(1, second -> second % 6 >= 4 ? 90 : 0, second -> 15 * second);
        assertThat(ride.degreesTurnedFrom(0)).isLessThan(5);
        assertThat(ride.trips()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aSpikeAmongTheFirstTwoFixesIsSkipped(int spike) {
        Ride ride = ride(1, second -> second == spike ? 300 : 0, second -> 15 * second);
        assertThat(ride.degreesTurnedFrom(0)).isLessThan(5);
        assertThat(ride.topSpeed()).isLessThan(25);
    }

    @ParameterizedTest
    @CsvSource({"1,90", "15,1500"})
    void aRepeatDoesNotConfirmASpike(int interval, double aside) {
        IntPredicate spiked = second -> second == 75 || second == 75 + interval;
        Ride ride = ride(
                interval,
                second -> spiked.test(second) ? aside : 0,
                second -> 10 * (spiked.test(second) ? 75 : second));
        assertThat(ride.degreesTurnedFrom(0)).isLessThan(5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, 5})
    void aStopWithARepeatedPositionStallsNothingAndIsNotOvershot(double interval) {
        List<TripRecord> records = new ArrayList<>();
        VehicleLabeler labeler = new Engine(LabelIndex.of(List.of()), Options.DEFAULT)
                .vehicle("car", records::add, rejection -> {
                    throw new AssertionError(rejection.detail());
                });
        for (int i = 0; i * interval < 90; i++) {
            double seconds = i * interval;
            labeler.accept(new Message.Position(FaultyReceiver.fixAt(
                    Micros.ofSeconds(seconds), 1e6, 1e4 + 14 * (Math.min(seconds, 30) + Math.max(0, seconds - 60)))));
            if (seconds > 10) {
                Arc last = ((TripRecord.Camera) records.get(records.size() - 1)).arc();
                assertThat(last.end()).isEqualTo(Micros.ofSeconds((i - 1) * interval));
                assertThat(seconds > 60 || last.to().y() < 1e4 + 14 * 30 + 5).isTrue();
            }
        }
    }

    /**
     * From the moment of parking the receiver drifts by so many metres on each axis, with no speed or accuracy to tell
     * of it.
     */
    @ParameterizedTest
    @CsvSource({"0.1,3", "0.1,10", "1,3", "1,6", "1,10", "15,3", "15,6", "15,10", "1,15"})
    void aParkedVehicleHardlyTurnsTheMap(double interval, double drift) {
        double turned = 0;
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            double kept = Math.exp(-interval / 30);
            double[] error = new double[2];
            List<Fix> fixes = new ArrayList<>();
            for (int i = 0; i * interval < 300; i++) {
                double spread = i * interval > 30 ? drift : 3;
                Arrays.setAll(
                        error,
                        axis -> kept * error[axis] + spread * Math.sqrt(1 - kept * kept) * random.nextGaussian());
                fixes.add(FaultyReceiver.fixAt(
                        Micros.ofSeconds(i * interval),
                        1e6 + error[0] + spread / 4 * random.nextGaussian(),
                        1e4 + 10 * Math.min(30, i * interval) + error[1] + spread / 4 * random.nextGaussian()));
            }
            turned += Ride.of(fixes).degreesTurnedFrom(35 * Micros.SECOND) / 20;
        }
        assertThat(turned).isLessThan(drift > 3 ? 25 : 1);
    }

    private static Fix reporting(int second, double east, double north, double speed, double accuracy) {
        Fix fix = FaultyReceiver.fixAt(second * Micros.SECOND, 1e6 + east, 1e4 + north);
        return new Fix(fix.time(), fix.lon(), fix.lat(), speed, Double.NaN, accuracy, fix.origin());
    }

    @Test
    void coarseFixesDoNotMoveAParkedVehicle() {
        List<Fix> fixes = IntStream.range(0, 40)
                .mapToObj(i -> i % 8 >= 6 ? reporting(15 * i, 600, i, 0, 900) : reporting(15 * i, i % 3, i % 2, 0, 10))
                .toList();
        assertThat(Ride.of(fixes).degreesTurnedFrom(0)).isZero();
    }

    @Test
    void steadyStepsOutrankASpeedThatIsStuckAtZero() {

        List<Fix> creeping = IntStream.range(0, 120)
                .mapToObj(i -> i < 20 ? reporting(i, 0, 10 * i, 10, 5) : reporting(i, 3 * (i - 20), 200, 0, 20))
                .toList();
        assertThat(Ride.of(creeping).degreesTurnedFrom(0)).isLessThan(200);
    }
}
