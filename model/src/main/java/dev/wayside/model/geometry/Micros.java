package dev.wayside.model.geometry;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** The model counts time in whole microseconds. */
public final class Micros {
    public static final long SECOND = 1_000_000;
    public static final long DAY = 86_400 * SECOND;

    private Micros() {}

    public static long of(Duration duration) {
        return duration.toNanos() / 1000;
    }

    public static long ofSeconds(double seconds) {
        return Math.round(seconds * SECOND);
    }

    public static double toSeconds(long micros) {
        return (double) micros / SECOND;
    }

    public static Instant toInstant(long micros) {
        return Instant.ofEpochSecond(Math.floorDiv(micros, SECOND), Math.floorMod(micros, SECOND) * 1000);
    }

    public static Duration toDuration(long micros) {
        return Duration.of(micros, ChronoUnit.MICROS);
    }
}
