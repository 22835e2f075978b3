package dev.wayside.model.smoothing;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Mercator;
import dev.wayside.model.geometry.Micros;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns one vehicle's fixes into trips of plausible fixes in strict time order. Each fix is either released or rejected
 * with a cause.
 *
 * <p>A fix that jumps in place or time is a suspect. If the next fix goes on where the trip was, the suspects were
 * wrong. If three more fixes follow the suspect instead, and some seconds have passed, they open a new trip, or move
 * the trip over if they are near. No suspect waits for more than three fixes, so a fast receiver loses the first few of
 * a real jump.
 */
public final class FixCleaner {
    /** Takes the outcome. A trip that has any fixes has at least two. */
    public interface Listener {
        void release(Fix fix);

        void endTrip(EndReason reason);

        void reject(Rejection rejection);
    }

    private static final int CONFIRMATIONS = 3;

    /**
     * The old trip must have been unheard for this long: four fixes at one a second, less jitter. Receivers hop between
     * two solutions for less.
     */
    private static final long LEAST_ABSENCE = 3_800_000;

    /** The suspects must have agreed for this long, which counts where a dropout came before them. */
    private static final long LEAST_AGREEMENT = 2 * Micros.SECOND;

    private static final long ROLLOVER = 1024 * 7 * Micros.DAY;
    private static final long END_OF_YEAR_9999 = 253_402_300_800L * Micros.SECOND;
    private static final long NEVER = -1;

    /** Bounds the planning that one second of a vehicle's time can cost. */
    private static final long MIN_INTERVAL = Micros.SECOND / 50;

    /** The fixes released in the open trip. */
    private @Nullable FixRun trip;
    /** A trip's first fix waits here for its second. */
    private @Nullable Fix first;

    private List<Fix> suspects = new ArrayList<>();
    private @Nullable FixRun suspectRun;

    /** The time of the run's first suspect, which may have been rejected since. */
    private long suspectsSince;
    /** Fixes in a row that each came alone after a gap, as from a parked vehicle. */
    private int strays;

    private long lastTime = NEVER;
    /** The clock may be set back only to the time between these two, which it has leapt over. */
    private long leapStart = NEVER;

    private long leapEnd = NEVER;

    /** Whether {@link #endTrip} would do anything. */
    public boolean isActive() {
        return trip != null || !suspects.isEmpty();
    }

    /** The time of the last fix that was used, or a negative one. */
    public long lastTime() {
        return lastTime;
    }

    public void accept(Fix fix, long gap, Listener out) {
        RejectCause cause = faultOf(fix);
        if (cause != null) {
            out.reject(Rejection.of(cause, fix));
            return;
        }
        if (suspectRun != null
                && suspectRun.admits(fix, gap)
                && (trip == null || !trip.admits(fix, gap) || suspectRun.suitsBetterThan(trip, fix))) {
            if (fix.time() - suspectRun.time() < MIN_INTERVAL) {
                out.reject(Rejection.of(RejectCause.TOO_FREQUENT, fix));
            } else if (suspectRun.isStale(fix, gap)) {
                suspectRun = passOver(suspectRun, fix, out);
            } else {
                suspect(fix, gap, out);
            }
        } else if (trip != null && trip.admits(fix, gap)) {
            rejectSuspects(gap, out);
            if (trip.isStale(fix, gap)) {
                trip = passOver(trip, fix, out);
            } else {
                release(fix, out);
            }
        } else if (suspectRun != null && fix.time() == suspectRun.time()) {
            out.reject(Rejection.of(RejectCause.REPEATED, fix));
        } else if (trip == null && lastTime == NEVER) {
            release(fix, out);
        } else if (suspects.size() > 1
                && fix.time() < Objects.requireNonNull(suspectRun).time()
                && suspects.get(0).time() - fix.time() < gap) {
            out.reject(Rejection.of(RejectCause.LATE, fix));
        } else {
            replaceSuspects(fix, gap, out);
        }
    }

    /** A stale fix is not used, but shows that the source is still there. */
    private static FixRun passOver(FixRun run, Fix stale, Listener out) {
        out.reject(Rejection.of(RejectCause.STALE, stale));
        return run.extendedTo(stale);
    }

    /** Ends the open trip, and lets suspects that agree with each other make a last one, unless they are a brief hop.
     */
    public void endTrip(EndReason reason, long gap, Listener out) {
        if (suspects.size() > 1 && !mayBeAHop(gap)) {
            confirmSuspects(gap, out);
        } else {
            rejectSuspects(gap, out);
        }
        closeTrip(reason, out);
    }

    private @Nullable RejectCause faultOf(Fix fix) {
        if (!Mercator.covers(fix.lon(), fix.lat())) {
            return RejectCause.OFF_MAP;
        }
        if (fix.lon() == 0 && fix.lat() == 0) {
            return RejectCause.NULL_ISLAND;
        }
        if (fix.time() < 0 || fix.time() >= END_OF_YEAR_9999) {
            return RejectCause.BAD_TIME;
        }
        if (fix.time() > lastTime) {
            return lastTime != NEVER && fix.time() - lastTime < MIN_INTERVAL ? RejectCause.TOO_FREQUENT : null;
        }
        if (Math.abs(lastTime - fix.time() - ROLLOVER) < Micros.DAY) {
            return RejectCause.WEEK_ROLLOVER;
        }
        if (fix.time() == lastTime) {
            return RejectCause.REPEATED;
        }
        // A lone first fix proves nothing about the clock.
        long margin = first != null ? Micros.SECOND * 600 : Micros.DAY;
        return fix.time() > leapStart && fix.time() < leapEnd - margin ? null : RejectCause.LATE;
    }

    private boolean isAfterGap(Fix fix, long gap) {
        return trip == null || fix.time() - trip.time() > gap;
    }

    /** The fix follows neither the trip nor the suspects. One wrong date must never move the vehicle's clock. */
    private void replaceSuspects(Fix fix, long gap, Listener out) {
        boolean timeMovesOn = !suspects.isEmpty()
                && isAfterGap(suspects.get(0), gap)
                && fix.time() > suspects.get(0).time();
        if (timeMovesOn
                && suspects.size() > 1
                && fix.time() > Objects.requireNonNull(suspectRun).time()) {
            confirmSuspects(gap, out);
        } else {
            rejectSuspects(gap, out);
            strays = timeMovesOn ? strays + 1 : 0;
            if (strays == CONFIRMATIONS) {
                closeTrip(EndReason.GAP, out);
            }
        }
        suspect(fix, gap, out);
    }

    private void suspect(Fix fix, long gap, Listener out) {
        suspects.add(fix);
        suspectsSince = suspectRun == null ? fix.time() : suspectsSince;
        suspectRun = suspectRun == null ? startRun(fix) : suspectRun.extendedTo(fix);
        if (suspects.size() > CONFIRMATIONS) {
            if (mayBeAHop(gap)) {
                out.reject(Rejection.of(RejectCause.POSITION_JUMP, suspects.remove(0)));
            } else if (jumpInPlaceAlone(gap) && Objects.requireNonNull(trip).isShiftedTo(suspects.get(0))) {
                suspects.remove(CONFIRMATIONS);
                rejectSuspects(gap, out);
                release(fix, out);
            } else {
                confirmSuspects(gap, out);
            }
        }
    }

    private boolean mayBeAHop(long gap) {
        long newest = Objects.requireNonNull(suspectRun).time();
        return jumpInPlaceAlone(gap)
                && (newest - Objects.requireNonNull(trip).time() < LEAST_ABSENCE
                        || newest - suspectsSince < LEAST_AGREEMENT);
    }

    private boolean jumpInPlaceAlone(long gap) {
        return trip != null && first == null && suspectsSince > trip.time() && suspectsSince - trip.time() <= gap;
    }

    private FixRun startRun(Fix fix) {
        return FixRun.startingAt(fix, trip == null ? 0 : trip.holdPeriod());
    }

    private void confirmSuspects(long gap, Listener out) {
        if (!suspects.isEmpty()) {
            closeTrip(isAfterGap(suspects.get(0), gap) ? EndReason.GAP : EndReason.JUMP, out);
            suspects.forEach(fix -> release(fix, out));
            suspects.clear();
            suspectRun = null;
        }
    }

    private void rejectSuspects(long gap, Listener out) {
        for (Fix fix : suspects) {
            boolean inTime = fix.time() > lastTime && !isAfterGap(fix, gap);
            RejectCause cause = inTime ? RejectCause.POSITION_JUMP : RejectCause.TIME_JUMP;
            out.reject(Rejection.of(trip == null && suspects.size() == 1 ? RejectCause.LONE_FIX : cause, fix));
        }
        suspects.clear();
        suspectRun = null;
    }

    private void release(Fix fix, Listener out) {
        if (fix.time() < lastTime) {
            leapEnd = fix.time();
        } else if (lastTime == NEVER || fix.time() - lastTime > Micros.DAY) {
            leapStart = lastTime;
            leapEnd = fix.time();
        }
        lastTime = fix.time();
        strays = 0;
        if (trip == null) {
            trip = startRun(fix);
            first = fix;
            return;
        }
        trip = trip.extendedTo(fix);
        if (first != null) {
            out.release(first);
            first = null;
        }
        out.release(fix);
    }

    private void closeTrip(EndReason reason, Listener out) {
        if (first != null) {
            out.reject(Rejection.of(RejectCause.LONE_FIX, first));
        } else if (trip != null) {
            out.endTrip(reason);
        }
        first = null;
        trip = null;
    }

    public void write(DataOutput out) throws IOException {
        Binary.writeOptional(trip, FixRun::write, out);
        Binary.writeOptional(first, Fix::write, out);
        Binary.writeList(suspects, Fix::write, out);
        Binary.writeOptional(suspectRun, FixRun::write, out);
        Binary.writeVarLong(suspectRun == null ? 0 : suspectsSince, out);
        Binary.writeVarLong(strays, out);
        out.writeLong(lastTime);
        out.writeLong(leapStart);
        out.writeLong(leapEnd);
    }

    public static FixCleaner read(VersionedInput in) throws IOException {
        FixCleaner cleaner = new FixCleaner();
        cleaner.trip = Binary.readOptional(FixRun::read, in);
        cleaner.first = Binary.readOptional(Fix::read, in);
        cleaner.suspects = Binary.readList(Fix::read, in);
        cleaner.suspectRun = Binary.readOptional(FixRun::read, in);
        if (in.version() > 1) {
            cleaner.suspectsSince = Binary.readVarLong(in);
        } else if (!cleaner.suspects.isEmpty()) {
            cleaner.suspectsSince = cleaner.suspects.get(0).time();
        }
        cleaner.strays = Binary.readVarInt(in);
        cleaner.lastTime = in.readLong();
        cleaner.leapStart = in.readLong();
        cleaner.leapEnd = in.readLong();
        return cleaner;
    }
}
