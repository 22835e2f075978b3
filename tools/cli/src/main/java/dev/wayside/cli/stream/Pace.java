package dev.wayside.cli.stream;

import dev.wayside.connectors.files.Messages;
import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Says when each fix of a recording is due, at some multiple of real time. */
final class Pace {
    /** Drives of different days would otherwise keep the user waiting for nothing. */
    static final Duration LONGEST_PAUSE = Duration.ofMinutes(2);

    private final double speed;
    private long latest = Long.MIN_VALUE;
    private double playedMicros;

    Pace(double speed) {
        this.speed = speed;
    }

    /** How long after the first fix this one is due. A fix that goes back in time is due at once. */
    Duration dueAfter(long fixTime) {
        if (latest != Long.MIN_VALUE && fixTime > latest) {
            playedMicros += Math.min((double) fixTime - (double) latest, LONGEST_PAUSE.toNanos() / 1e3);
        }
        latest = Math.max(latest, fixTime);
        return Duration.ofNanos((long) (playedMicros * 1e3 / speed));
    }

    /** Reads a positive number, or {@code max}. */
    static final class SpeedConverter implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            if (text.equalsIgnoreCase("max")) {
                return Double.POSITIVE_INFINITY;
            }
            if (!text.matches("\\d*\\.?\\d+") || Double.parseDouble(text) == 0) {
                throw new TypeConversionException(Messages.quote(text) + " is neither a number above 0 nor max");
            }
            return Double.parseDouble(text);
        }
    }
}
