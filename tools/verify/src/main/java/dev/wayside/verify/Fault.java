package dev.wayside.verify;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A broken promise or record rule.
 *
 * @param time microseconds since the epoch
 * @param label the id of the label at fault, if one is
 */
public record Fault(
        Kind kind,
        String vehicle,
        String trip,
        long time,
        @Nullable String label,
        String cause) {
    /** The rules that are checked. The first five are the promises, in their order. */
    public enum Kind {
        NOT_PRESENT,
        FLICKER,
        OVERLAP,
        UNEXPLAINED,
        OVER_CAP,
        TRIP_BOUNDS,
        SEQ,
        ORDER,
        CAMERA,
        PAIRING,
        ZERO_LENGTH,
        PIN;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One line for a person. Ids are as the records gave them, so a terminal needs them escaped. */
    public String describe() {
        return kind.code() + ": vehicle " + vehicle + ", trip " + trip + ", at " + timeText(time)
                + (label == null ? "" : ", label " + label) + ": " + cause;
    }

    static String timeText(long micros) {
        return Instant.EPOCH.plus(micros, ChronoUnit.MICROS).toString();
    }
}
