package dev.wayside.model.smoothing;

import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
import java.util.List;

/** No speed is known before a trip's first two fixes, so only the third can show that one of them was a spike. */
final class OpeningSpike {
    /** A first step that is this many times as fast as the way without one of its ends was no real step. */
    private static final double SPEED_RATIO = 3;

    private static final double NOISE_METRES = 30;

    /** Metres a second squared. */
    private static final double HARD_BRAKING = 10;

    private OpeningSpike() {}

    /** Whether a third fix could show a spike. */
    static boolean isPossible(Fix first, Fix second) {
        return excessSpeed(first, second) > 0;
    }

    /** Moves a spike among the first two of three fixes onto the line of the others. It keeps its time. */
    static void mend(List<Fix> fixes) {
        Fix first = fixes.get(0);
        Fix second = fixes.get(1);
        Fix third = fixes.get(2);
        if (third.isAt(second.lon(), second.lat())) {
            return;
        }
        double withoutFirst = speed(second, third);
        double withoutSecond = speed(first, third);
        double calmer = Math.min(withoutFirst, withoutSecond);
        if (excessSpeed(first, second) <= SPEED_RATIO * calmer) {
            return;
        }
        if (withoutSecond < withoutFirst) {
            fixes.set(1, between(first, third, second.time()));
        } else {
            fixes.set(0, Fix.of(first.time(), second.lon(), second.lat()));
        }
    }

    /** The speed of a step, less what noise and braking explain. */
    private static double excessSpeed(Fix from, Fix to) {
        double seconds = Micros.toSeconds(to.time() - from.time());
        return speed(from, to) - HARD_BRAKING * seconds - NOISE_METRES / seconds;
    }

    private static double speed(Fix from, Fix to) {
        return FixRun.Place.of(from).metresTo(to) / Micros.toSeconds(to.time() - from.time());
    }

    private static Fix between(Fix from, Fix to, long time) {
        double share = (time - from.time()) / (double) (to.time() - from.time());
        double east = Mercator.wrap(Mercator.x(to.lon() - from.lon()));
        return Fix.of(
                time,
                Mercator.lon(Mercator.wrap(Mercator.x(from.lon()) + share * east)),
                from.lat() + share * (to.lat() - from.lat()));
    }
}
