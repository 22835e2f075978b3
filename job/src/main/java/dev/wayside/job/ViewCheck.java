package dev.wayside.job;

import dev.wayside.connectors.KeepOutAreas;
import dev.wayside.connectors.Reject;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.avro.BadMessageException.Kind;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.View;
import dev.wayside.model.engine.ViewOverrides;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Refuses the views that the engine would take, but that the job cannot write or that nobody can have meant.
 *
 * @param navigationProblem why navigation views cannot be written, or null if they can
 */
record ViewCheck(Options options, @Nullable String navigationProblem) implements Serializable {

    /** Null if the message may go on. */
    @Nullable
    Reject rejectOf(VehicleMessage input) {
        if (!(input.message() instanceof Message.ViewChange change)) {
            return null;
        }
        String problem = problemOf(change.view());
        return problem == null ? null : new Reject(input.vehicle(), Kind.BAD_VIEW.code(), problem, change.origin());
    }

    private @Nullable String problemOf(ViewOverrides own) {
        try {
            View view = options.viewWith(own);
            // Not the job's areas: a device that only states its screen knows nothing of them.
            if (own.keepOut() != null) {
                KeepOutAreas.requireUseful(
                        own.keepOut(), view.viewport().width(), view.viewport().height());
            }
            return view.isNavigation() ? navigationProblem : null;
        } catch (IllegalArgumentException e) {
            return e.getMessage();
        }
    }
}
