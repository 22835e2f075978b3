package dev.wayside.model.intervals;

import dev.wayside.model.smoothing.Origin;
import dev.wayside.model.smoothing.RejectCause;
import dev.wayside.model.smoothing.Rejection;

/** More labels or conflicts are in view than the engine's limits allow. */
public final class OverloadException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OverloadException(int limit, String what) {
        super(
                "more than " + limit + " " + what + "; zoom in, filter the labels or give them a minimum zoom",
                null,
                false,
                false);
    }

    public Rejection toRejection(Origin origin) {
        return new Rejection(RejectCause.OVERLOADED, String.valueOf(getMessage()), origin);
    }
}
