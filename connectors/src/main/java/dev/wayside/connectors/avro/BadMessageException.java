package dev.wayside.connectors.avro;

import dev.wayside.connectors.Reject;
import dev.wayside.model.smoothing.Origin;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A message that cannot be decoded. */
public final class BadMessageException extends Exception {
    private static final long serialVersionUID = 1L;

    public enum Kind {
        EMPTY,
        UNKNOWN_FORMAT,
        UNKNOWN_SCHEMA,
        MALFORMED,
        TOO_LARGE,
        /** Another kind of message, which shares the stream with fixes. */
        NOT_A_FIX,
        /** The device says that it does not know where it is. */
        NO_FIX,
        BAD_VEHICLE,
        BAD_ROUTE,
        BAD_VIEW,
        BAD_PINS;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Kind kind;

    public BadMessageException(Kind kind, @Nullable String detail) {
        // A flood of garbage should not pay for stack traces that nobody reads.
        super(detail, null, false, false);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    /** The stable name of the cause, as in the rejects topic. */
    public String code() {
        return kind.code();
    }

    public String detail() {
        return Objects.requireNonNullElse(getMessage(), code());
    }

    /** The vehicle is null if the message names none. */
    public Reject toReject(@Nullable String vehicle, Origin origin) {
        return new Reject(vehicle, code(), detail(), origin);
    }
}
