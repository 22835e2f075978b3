package dev.wayside.connectors;

import dev.wayside.model.smoothing.Origin;
import dev.wayside.model.smoothing.Rejection;
import org.jspecify.annotations.Nullable;

/**
 * An input that could not be used, whether it failed in decoding or in the model.
 *
 * @param vehicle null if the input names none
 * @param cause a stable code to count by
 */
public record Reject(@Nullable String vehicle, String cause, String detail, Origin origin) {
    public static Reject of(String vehicle, Rejection rejection) {
        return new Reject(vehicle, rejection.cause().code(), rejection.detail(), rejection.origin());
    }
}
