package dev.wayside.research.promises;

import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Pose;
import dev.wayside.model.smoothing.Fix;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Drives that a vehicle could make, of about a minute, which cleaning has no cause to reject. */
enum RandomDrive {
    /** Cruising, corners and standstills, with noise. */
    TOWN,
    /** Back and forth, by turning round and by reversing, so that labels are present several times. */
    U_TURNS,
    /** Without noise and on one meridian, so that equal distances give equal times. */
    DUE_NORTH,
    PARKED,
    /** Up to 250 km/h, with fixes far apart. */
    FAST;

    private static final long START = 1_780_000_000_000_000L;
    private static final int STEPS_PER_SECOND = 10;

    List<Fix> fixes(Random random, double lon, double lat) {
        int stepsPerFix = this == FAST ? 50 : new int[] {10, 10, 10, 3, 30}[random.nextInt(5)];
        double noise = this == DUE_NORTH ? 0 : random.nextInt(3) * 0.5;
        Pose pose = new Pose(Mercator.x(lon), Mercator.y(lat), this == DUE_NORTH ? 0 : random.nextDouble() * 7);
        double scale = Mercator.scale(pose.y());
        List<Fix> fixes = new ArrayList<>();
        Manoeuvre manoeuvre = next(random);
        double speed = manoeuvre.speed();
        for (int step = 0; step <= 70 * STEPS_PER_SECOND; step++) {
            if (step % stepsPerFix == 0) {
                fixes.add(Fix.of(
                        START + step * 1_000_000L / STEPS_PER_SECOND,
                        Mercator.lon(pose.x() + noise * scale * random.nextGaussian()),
                        Mercator.lat(pose.y() + noise * scale * random.nextGaussian())));
            }
            if (step % (Manoeuvre.SECONDS * STEPS_PER_SECOND) == 0) {
                manoeuvre = next(random);
            }
            speed += Math.max(-0.3, Math.min(0.3, manoeuvre.speed() - speed));
            pose = pose.advance(
                    speed * scale / STEPS_PER_SECOND, manoeuvre.turn() / Manoeuvre.SECONDS / STEPS_PER_SECOND);
        }
        return fixes;
    }

    private record Manoeuvre(double speed, double turn) {
        static final int SECONDS = 8;
        static final Manoeuvre STAND = new Manoeuvre(0, 0);
    }

    private Manoeuvre next(Random random) {
        int choice = random.nextInt(4);
        return switch (this) {
            case TOWN -> choice == 0 ? Manoeuvre.STAND : new Manoeuvre(4.0 * choice, 1.5 * random.nextGaussian());
            case U_TURNS ->
                List.of(
                                new Manoeuvre(4, Math.PI),
                                new Manoeuvre(4, -Math.PI),
                                new Manoeuvre(12, 0),
                                new Manoeuvre(-4, 0))
                        .get(choice);
            case DUE_NORTH -> choice == 0 ? Manoeuvre.STAND : new Manoeuvre(10, 0);
            case PARKED -> Manoeuvre.STAND;
            case FAST -> new Manoeuvre(40 + 10.0 * choice, 0.3 * random.nextGaussian());
        };
    }
}
