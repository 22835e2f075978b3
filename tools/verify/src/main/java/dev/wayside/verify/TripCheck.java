package dev.wayside.verify;

import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.TripRecord.Camera;
import dev.wayside.model.engine.TripRecord.Hide;
import dev.wayside.model.engine.TripRecord.Show;
import dev.wayside.model.engine.TripRecord.TripEnd;
import dev.wayside.model.engine.TripRecord.TripStart;
import dev.wayside.verify.Fault.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checks the order of one trip's records, and groups its events by instant. An instant is judged once a later one
 * begins, because changes that cause each other make sense only together.
 */
final class TripCheck {
    private final TripFaults faults;
    private final int cap;
    private final CameraTrack track;
    private final Scene scene;
    private final ReasonCheck reasons;
    private final Map<String, Change<Hide>> hides = new LinkedHashMap<>();
    private final List<Change<Show>> shows = new ArrayList<>();
    private long now;
    private long nextSeq;
    private boolean repeating;
    private boolean closed;
    private double score;

    private record Change<E>(E event, Box box) {}

    TripCheck(TripStart start, TripFaults faults) {
        this.faults = faults;
        Screen screen = new Screen(start.view().viewport());
        cap = start.view().maxLabels();
        track = new CameraTrack(start.time(), screen, faults);
        Presence presence = new Presence(start.view().viewport());
        scene = new Scene(screen, presence, track, start.view().returnAfter(), faults);
        reasons = new ReasonCheck(start, screen, presence, track, faults);
        now = start.time();
        checkSeq(start);
    }

    void accept(TripRecord record) {
        if (record.seq() < nextSeq) {
            if (!repeating) {
                String cause = "seq goes back to " + record.seq() + "; records are skipped until " + nextSeq;
                faults.add(Kind.SEQ, Verifier.timeOf(record), null, cause);
            }
            repeating = true;
            return;
        }
        repeating = false;
        checkSeq(record);
        if (record instanceof Camera arc) {
            track.add(arc);
        } else if (record instanceof Show show) {
            show(show);
        } else if (record instanceof Hide hide) {
            hide(hide);
        } else if (record instanceof TripEnd end) {
            end(end.time());
        } else {
            faults.add(Kind.TRIP_BOUNDS, Verifier.timeOf(record), null, "the trip starts a second time");
        }
    }

    boolean isClosed() {
        return closed;
    }

    double score() {
        return score;
    }

    void abandon() {
        faults.add(Kind.TRIP_BOUNDS, track.end(), null, "the records stop without a trip_end");
    }

    private void checkSeq(TripRecord record) {
        if (record.seq() != nextSeq) {
            faults.add(
                    Kind.SEQ,
                    Verifier.timeOf(record),
                    null,
                    "seq is " + record.seq() + " where " + nextSeq + " is due");
        }
        nextSeq = record.seq() + 1;
    }

    private void show(Show show) {
        String id = show.label().id();
        reachEvent(show.time(), id);
        if (scene.shown(id) != null) {
            faults.add(Kind.PAIRING, show.time(), id, "it is shown already");
        } else {
            shows.add(new Change<>(show, scene.show(show.label(), now, show.reason() == TripRecord.ShowReason.PINNED)));
        }
    }

    private void hide(Hide hide) {
        reachEvent(hide.time(), hide.label());
        Box box = scene.shown(hide.label());
        if (box == null) {
            faults.add(Kind.PAIRING, hide.time(), hide.label(), "it is hidden without being shown");
            return;
        }
        if (box.since() == now) {
            faults.add(Kind.ZERO_LENGTH, now, box.id(), "it is hidden at the instant it is shown");
        } else if (!shows.isEmpty()) {
            faults.add(Kind.ORDER, now, box.id(), "its hide follows a show of the same time");
        }
        score += box.label().weight() * (now - box.since()) / 1e6;
        scene.hide(box, now, hide.reason() == TripRecord.HideReason.UNPINNED);
        hides.put(box.id(), new Change<>(hide, box));
    }

    private void end(long time) {
        if (time < now) {
            faults.add(Kind.ORDER, time, null, "trip_end is earlier than " + Fault.timeText(now));
        } else if (time != track.end()) {
            faults.add(Kind.TRIP_BOUNDS, time, null, "trip_end, but the camera ends at " + Fault.timeText(track.end()));
        }
        advanceTo(time);
        settle(true);
        for (Box box : scene.allShown()) {
            faults.add(Kind.PAIRING, time, box.id(), "it is still shown after the trip's end");
        }
        closed = true;
    }

    private void reachEvent(long time, String label) {
        if (time < now) {
            faults.add(Kind.ORDER, time, label, "the records had already reached " + Fault.timeText(now));
        } else if (!track.covers(time)) {
            faults.add(Kind.ORDER, time, label, "the event precedes the arc that it falls in");
        }
        advanceTo(time);
    }

    private void advanceTo(long time) {
        if (time > now) {
            settle(false);
            scene.sweep(now, time);
            now = time;
            track.forgetBefore(now - ReasonCheck.FAR_PROBE);
        }
    }

    private void settle(boolean tripEnds) {
        for (Change<Hide> change : hides.values()) {
            Box witness = scene.shown(change.event().witness());
            reasons.checkHide(change.event(), change.box(), witness, witness != null && isPinnedNow(witness), tripEnds);
        }
        for (Change<Show> change : shows) {
            Change<Hide> gone = hides.get(change.event().witness());
            boolean unpinned = gone != null && gone.event().reason() == TripRecord.HideReason.UNPINNED;
            reasons.checkShow(
                    change.event(), change.box(), shownJustBefore(change.event().witness()), unpinned);
        }
        int count = scene.shownCount();
        if (count > cap && !shows.isEmpty()) {
            String last = shows.get(shows.size() - 1).box().id();
            faults.add(Kind.OVER_CAP, now, last, count + " labels are shown, but the cap is " + cap);
        }
        hides.clear();
        shows.clear();
    }

    private boolean isPinnedNow(Box pin) {
        return shows.stream()
                .anyMatch(show ->
                        show.box().id().equals(pin.id()) && show.event().reason() == TripRecord.ShowReason.PINNED);
    }

    private @Nullable Box shownJustBefore(@Nullable String id) {
        Change<Hide> hidden = hides.get(id);
        Box box = hidden != null ? hidden.box() : scene.shown(id);
        return box != null && box.since() < now ? box : null;
    }
}
