package dev.wayside.model.smoothing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.model.geometry.Angles;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Pose;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CameraSmootherTest {
    private static final double DRIFT = 3;
    private static final int SEEDS = 10;

    private static List<Arc> camera(List<Fix> fixes) {
        CameraSmoother smoother = new CameraSmoother();
        List<Arc> arcs = new ArrayList<>();
        fixes.forEach(fix -> arcs.addAll(smoother.accept(fix)));
        arcs.addAll(smoother.finish());
        for (int i = 1; i < arcs.size(); i++) {
            assertThat(arcs.get(i).from()).isEqualTo(arcs.get(i - 1).to());
            assertThat(arcs.get(i).start()).isEqualTo(arcs.get(i - 1).end());
        }
        assertThat(arcs.get(arcs.size() - 1).end())
                .isEqualTo(fixes.get(fixes.size() - 1).time());
        assertThat(arcs)
                .allMatch(arc ->
                        Math.toDegrees(Math.abs(arc.turn())) <= 75.001 * Micros.toSeconds(arc.end() - arc.start()));
        return arcs;
    }

    private static double degreesTurned(List<Arc> arcs) {
        return Math.toDegrees(
                arcs.stream().mapToDouble(arc -> Math.abs(arc.turn())).sum());
    }

    private static double offsetP95(Journey journey, List<Fix> fixes, List<Arc> camera) {
        double[] offsets = fixes.stream()
                .mapToDouble(fix -> {
                    Pose real = Journey.poseAt(journey.truth(), fix.time());
                    Pose seen = Journey.poseAt(camera, fix.time());
                    return Math.hypot(real.x() - seen.x(), real.y() - seen.y());
                })
                .sorted()
                .toArray();
        return offsets[(int) (0.95 * (offsets.length - 1))];
    }

    private static double bearingError(Journey journey, List<Arc> camera, long time) {
        return Math.toDegrees(Math.abs(Angles.wrap(Journey.poseAt(camera, time).bearing()
                - Journey.poseAt(journey.truth(), time).bearing())));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "a car in town,        1,   30,  11,   5, 11, 1.5",
        "10 Hz,                0.1, 30,  11,   5, 11, 2",
        "one fix in 5 s,       5,   40,  11,   5, 12, 1.5",
        "one fix in 30 s,      30,  200, 11,   5, 12, 1.3",
        "one fix a minute,     60,  400, 11,   5, 12, 1.3",
        "walking pace,         1,   90,  1.4,  3, 15, 2",
        "a train at 300 km/h,  1,   30,  83.3, 90, 15, 1.2"
    })
    void staysCloseAndCalm(
            String name, double every, double block, double speed, double corner, double metres, double turningRatio) {
        Journey journey = new Journey().zigzag(block, speed, corner);
        double offset = 0;
        double turned = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            List<Fix> fixes = journey.fixes(every, DRIFT, seed);
            List<Arc> camera = camera(fixes);
            offset += offsetP95(journey, fixes, camera) / SEEDS;
            turned += degreesTurned(camera) / SEEDS;
        }
        assertThat(offset).as(name).isLessThan(metres);
        assertThat(turned / 360).as(name).isBetween(0.9, turningRatio);
    }

    @Test
    void holdsItsBearingAtARedLight() {
        Journey journey =
                new Journey().go(20, 10, 0).go(2, 5, 0).go(40, 0, 0).go(2, 5, 0).go(20, 10, 0);
        for (int seed = 0; seed < SEEDS; seed++) {
            List<Arc> standing = camera(journey.fixes(1, DRIFT, seed)).subList(24, 61);
            assertThat(degreesTurned(standing)).as("seed %d", seed).isLessThan(5);
        }
    }

    @Test
    void reversesWithoutTurningRound() {
        Journey journey = new Journey()
                .go(15, 6, 0)
                .go(4, 0, 0)
                .go(10, -2.5, 0)
                .go(4, 0, 0)
                .go(15, 6, 0);
        for (int seed = 0; seed < SEEDS; seed++) {
            List<Fix> fixes = journey.fixes(1, 1, seed);
            List<Arc> camera = camera(fixes);
            assertThat(degreesTurned(camera)).as("seed %d", seed).isLessThan(60);
            assertThat(camera.stream()
                            .mapToDouble(arc -> Math.min(0, arc.length()))
                            .sum())
                    .isLessThan(-15);
            assertThat(offsetP95(journey, fixes, camera)).isLessThan(12);
        }
    }

    @Test
    void turnsRoundWhenTheVehicleKeepsGoingBackwards() {
        Journey journey = new Journey().go(15, 6, 0).go(4, 0, 180).go(60, 3, 0);
        assertThat(bearingError(journey, camera(journey.fixes(1, 1, 1)), 60 * Micros.SECOND))
                .isLessThan(20);
    }

    @Test
    void findsItsBearingAfterAStandingStart() {
        Journey journey = new Journey().go(20, 0, 120).go(3, 3, 0).go(20, 9, 0);
        assertThat(bearingError(journey, camera(journey.fixes(1, DRIFT, 1)), 32 * Micros.SECOND))
                .isLessThan(15);
    }

    @Test
    void bridgesATunnelThatBends() {
        Journey journey = new Journey().go(30, 20, 0).go(60, 20, 70).go(30, 20, 0);
        List<Fix> fixes = journey.fixes(1, DRIFT, 1).stream()
                .filter(fix -> fix.time() <= 30e6 || fix.time() >= 90e6)
                .toList();
        List<Arc> camera = camera(fixes);
        assertThat(offsetP95(journey, fixes, camera)).isLessThan(15);
        assertThat(degreesTurned(camera)).isLessThan(130);
    }

    @Test
    void ignoresASpikeThatTheNextFixContradicts() {
        Journey journey = new Journey().go(60, 10, 0);
        List<Fix> fixes = new ArrayList<>(journey.fixes(1, 0, 1));
        fixes.set(
                30,
                Fix.of(fixes.get(30).time(), fixes.get(30).lon(), fixes.get(30).lat() + 60 / 111_000.0));
        assertThat(degreesTurned(camera(fixes))).isLessThan(5);
    }

    private static List<Fix> reporting(Journey journey, List<Fix> fixes, double speedFactor, double headingError) {
        return fixes.stream()
                .map(fix -> {
                    Arc arc = Journey.arcAt(journey.truth(), fix.time());
                    double speed = arc.length() / Micros.toSeconds(arc.end() - arc.start());
                    return new Fix(
                            fix.time(),
                            fix.lon(),
                            fix.lat(),
                            speedFactor * speed,
                            Math.toDegrees(arc.poseAt(fix.time()).bearing()) + headingError,
                            5,
                            fix.origin());
                })
                .toList();
    }

    @Test
    void aTrueSpeedAndHeadingHelp() {
        Journey journey = new Journey().zigzag(30, 7, 6);
        double[] errors = new double[2];
        for (int seed = 0; seed < SEEDS; seed++) {
            List<Fix> fixes = journey.fixes(1, DRIFT, seed);
            List<List<Arc>> cameras = List.of(camera(fixes), camera(reporting(journey, fixes, 1, 0)));
            for (int i = 0; i < 2; i++) {
                errors[i] += degreesTurned(cameras.get(i));
            }
        }
        assertThat(errors[1]).isLessThan(0.97 * errors[0]);
    }

    @ParameterizedTest
    @CsvSource({"3.6,0", "1.94,0", "0,0", "1,90", "1e300,0"})
    void positionsOutrankAWrongSpeedOrHeading(double speedFactor, double headingError) {
        Journey journey = new Journey().zigzag(30, 11, 5);
        List<Fix> fixes = journey.fixes(1, DRIFT, 1);
        assertThat(camera(reporting(journey, fixes, speedFactor, headingError))).isEqualTo(camera(fixes));
    }

    @Test
    void aPoorAccuracyWeakensAFix() {
        List<Fix> fixes = new ArrayList<>(new Journey().go(60, 10, 0).fixes(1, 0, 1));
        List<Fix> flagged = new ArrayList<>(fixes);
        for (int i = 30; i < 35; i++) {
            Fix off =
                    Fix.of(fixes.get(i).time(), fixes.get(i).lon(), fixes.get(i).lat() + 10 / 111_000.0);
            fixes.set(i, off);
            flagged.set(i, new Fix(off.time(), off.lon(), off.lat(), Double.NaN, Double.NaN, 200, off.origin()));
        }
        assertThat(degreesTurned(camera(flagged))).isLessThan(degreesTurned(camera(fixes)) / 3);
    }

    @Test
    void survivesAnyTimingAndAnyJumpThatCleaningLetsThrough() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            List<Fix> fixes = new ArrayList<>();
            long time = 0;
            double lat = seed % 2 == 0 ? 85 : 0;
            for (int i = 0; i < 40; i++) {
                time += 1 + random.nextInt(1 << random.nextInt(28));
                double spread = Math.pow(10, -3 - random.nextInt(5));
                fixes.add(new Fix(
                        time,
                        Mercator.lon(Mercator.x(180 + spread * random.nextGaussian())),
                        lat + spread * random.nextGaussian(),
                        random.nextInt(9),
                        random.nextInt(400),
                        random.nextInt(50),
                        Origin.UNKNOWN));
            }
            assertThat(camera(fixes))
                    .as("seed %d", seed)
                    .allMatch(arc -> Math.abs(Mercator.lat(arc.to().y()) - lat) < 0.5);
        }
    }
}
