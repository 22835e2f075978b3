package dev.wayside.verify;

import dev.wayside.model.engine.TripRecord.Hide;
import dev.wayside.model.engine.TripRecord.HideReason;
import dev.wayside.model.engine.TripRecord.Show;
import dev.wayside.model.engine.TripRecord.ShowReason;
import dev.wayside.model.engine.TripRecord.TripStart;
import dev.wayside.model.solvers.ActivityModel;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Promise 4: the reason that a change gives can be seen on the screen at that instant. */
final class ReasonCheck {
    /** Microseconds to either side of an instant at which a conflict is probed, to tell its beginning from its end. */
    static final long FAR_PROBE = 2000;
    /** For conflicts, and pauses between them, that the far probe would step over. */
    private static final long NEAR_PROBE = 3;

    private static final double TOUCH_PIXELS = 1e-4;
    private static final String NO_PIN = "it is no pin";
    private static final int AFTER = 1;
    private static final int BEFORE = -1;

    private final long tripStart;
    private final ActivityModel model;
    private final boolean returns;
    private final Screen screen;
    private final Presence presence;
    private final CameraTrack track;
    private final TripFaults faults;

    ReasonCheck(TripStart start, Screen screen, Presence presence, CameraTrack track, TripFaults faults) {
        tripStart = start.time();
        model = start.view().model();
        returns = start.view().returnAfter() != null;
        this.screen = screen;
        this.presence = presence;
        this.track = track;
        this.faults = faults;
    }

    /** Takes the show's witness if that was shown just before, else null; and whether it is unpinned now. */
    void checkShow(Show show, Box box, @Nullable Box witness, boolean sudden) {
        long time = show.time();
        String problem = switch (show.reason()) {
            case TRIP_START -> time == tripStart ? null : "the trip starts at another time";
            case ENTERED -> edgeProblem(box, time);
            case ROOM -> returns ? null : "the view has no return_after";
            case PINNED -> box.isPin() ? null : NO_PIN;
            case UNBLOCKED ->
                model == ActivityModel.AM3
                        ? witnessProblem(box, show.witness(), witness, time, BEFORE, sudden)
                        : model + " does not allow it";
        };
        report(show.reason(), problem, show.reason() == ShowReason.UNBLOCKED ? null : show.witness(), box, time);
        if (box.isPin() && model == ActivityModel.AM1) {
            faults.add(Fault.Kind.PIN, time, box.id(), "AM1 has no pins");
        }
        checkOutranks(witness, box, time);
    }

    /** Takes the hide's witness if that is shown just after, else null; and whether it is pinned now. */
    void checkHide(Hide hide, Box box, @Nullable Box witness, boolean sudden, boolean tripEnds) {
        long time = hide.time();
        String problem = switch (hide.reason()) {
            case TRIP_END -> tripEnds ? null : "the trip goes on";
            case LEFT -> edgeProblem(box, time);
            case UNPINNED -> box.isPin() ? null : NO_PIN;
            case BLOCKED ->
                model == ActivityModel.AM1
                        ? model + " does not allow it"
                        : witnessProblem(box, hide.witness(), witness, time, AFTER, sudden);
        };
        report(hide.reason(), problem, hide.reason() == HideReason.BLOCKED ? null : hide.witness(), box, time);
        checkOutranks(witness, box, time);
    }

    /** Records do not tell which of two pins is the older. */
    private void checkOutranks(@Nullable Box witness, Box box, long time) {
        if (witness != null
                && box.isPin()
                && (!witness.isPin() || witness.label().weight() < box.label().weight())) {
            faults.add(
                    Fault.Kind.PIN,
                    time,
                    box.id(),
                    "it gives way to " + witness.id() + (witness.isPin() ? ", a lighter pin" : ", a label of the map"));
        }
    }

    private void report(Enum<?> reason, @Nullable String problem, @Nullable String strayWitness, Box box, long time) {
        if (problem != null || strayWitness != null) {
            String cause = "the reason is " + reason.name().toLowerCase(Locale.ROOT) + ", but "
                    + (problem != null ? problem : "it names the witness " + strayWitness);
            faults.add(Fault.Kind.UNEXPLAINED, time, box.id(), cause);
        }
    }

    /** An event outside the camera's time has been reported as out of order, and has no geometry to check. */
    private @Nullable String edgeProblem(Box box, long time) {
        if (!track.covers(time)) {
            return null;
        }
        if (track.framesAt(time).stream()
                .map(frame -> frame.place(box))
                .anyMatch(label -> Math.abs(presence.depth(label)) <= label.slack())) {
            return null;
        }
        return presence.describeDepth(track.frameAt(time).place(box));
    }

    /**
     * The witness must be shown, and the conflict lie, on one {@code side} of the instant. That of a pin which is set
     * or withdrawn is {@code sudden}, and may be deep.
     */
    private @Nullable String witnessProblem(
            Box box, @Nullable String id, @Nullable Box witness, long time, int side, boolean sudden) {
        if (id == null || id.equals(box.id())) {
            return "it names no other label as its witness";
        }
        if (witness == null) {
            return "its witness " + id + " is not shown just " + (side == AFTER ? "after" : "before");
        }
        return !track.covers(time) || (sudden ? overlap(box, witness, time) : conflictChanges(box, witness, time, side))
                ? null
                : "no conflict with " + id + (side == AFTER ? " begins" : " ends") + " then";
    }

    private boolean overlap(Box box, Box witness, long time) {
        Frame frame = track.frameAt(time);
        return conflictDepth(box, witness, frame) > -slack(box, witness, frame);
    }

    private boolean conflictChanges(Box box, Box witness, long time, int side) {
        if (track.framesAt(time).stream()
                .noneMatch(frame -> Math.abs(conflictDepth(box, witness, frame)) <= slack(box, witness, frame))) {
            return false;
        }
        double clear = conflictDepth(box, witness, time - side * FAR_PROBE);
        return clear <= Math.max(TOUCH_PIXELS, conflictDepth(box, witness, time + side * FAR_PROBE))
                || conflictDepth(box, witness, time - side * NEAR_PROBE)
                        < conflictDepth(box, witness, time + side * NEAR_PROBE);
    }

    private double conflictDepth(Box box, Box witness, long time) {
        return conflictDepth(box, witness, track.frameAt(time));
    }

    private double conflictDepth(Box box, Box witness, Frame frame) {
        Placed placed = frame.place(witness);
        return Math.min(
                frame.place(box).depthIn(placed.box()) + screen.distanceBetween(box, witness), presence.depth(placed));
    }

    private static double slack(Box box, Box witness, Frame frame) {
        return Math.max(frame.place(box).slack(), frame.place(witness).slack());
    }
}
