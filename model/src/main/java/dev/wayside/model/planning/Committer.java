package dev.wayside.model.planning;

import dev.wayside.model.intervals.Intervals;
import dev.wayside.model.solvers.Events;
import dev.wayside.model.solvers.Rules;
import dev.wayside.model.solvers.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Sweeps the true intervals and lets through only those of a plan's changes that keep the promises. The plan may be
 * anything at all: a wrong one costs score, never an overlap or a flicker.
 *
 * <p>Every rule is about a label that is shown, so the sweep asks for a label's conflicts only when it shows it.
 *
 * <p>All of one instant's changes are settled together. A label that wins a collision cannot lose another at that
 * instant, so every loser has a witness that stays. Where the plan has no preference, the heavier label wins, then the
 * older.
 *
 * <p>Pins need no plan. They are settled first at each instant, so no label of the map can be in their way.
 */
public final class Committer {
    /**
     * Something that happens to a presence. In a conflict, that is the side that was shown when the event was noted.
     */
    private record Event(double time, Events.Kind kind, int presence, int rival) implements Comparable<Event> {
        @Override
        public int compareTo(Event other) {
            int order = Double.compare(time, other.time);
            order = order != 0 ? order : Integer.compare(presence, other.presence);
            order = order != 0 ? order : Integer.compare(rival, other.rival);
            return order != 0 ? order : kind.compareTo(other.kind);
        }
    }

    private final Situation facts;
    private final Rules rules;
    private final Plan plan;
    private final double provenUntil;
    private final Status[] status;
    private final double[] shownSince;

    /** When each presence last won a collision or was admitted. */
    private final double[] wonAt;

    private final int[] witnessOf;
    private final PriorityQueue<Event> events = new PriorityQueue<>();
    private final List<Change> changes = new ArrayList<>();
    private final @Nullable RoomFiller room;
    private final WaitingPins waitingPins;
    private final int roomForPins;
    private final double leastGap;
    private int shownCount;
    private int shownPins;
    private double now = -1;

    private Committer(Situation facts, Rules rules, Plan plan, double provenUntil, int roomForPins, double leastGap) {
        this.roomForPins = roomForPins;
        this.leastGap = leastGap;
        waitingPins = new WaitingPins(facts);
        this.facts = facts;
        this.rules = rules;
        this.plan = plan;
        this.provenUntil = provenUntil;
        status = new Status[facts.size()];
        shownSince = new double[facts.size()];
        wonAt = new double[facts.size()];
        witnessOf = new int[facts.size()];
        Arrays.setAll(status, facts::status);
        Arrays.fill(wonAt, Double.NaN);
        Returns returns = facts.returns();
        room = returns == null ? null : new RoomFiller(facts, plan, rules, returns, this);
    }

    /**
     * Returns the changes of the slice in time order, hides before shows at one time.
     *
     * @param provenUntil the facts must hold every conflict that could ever arise between labels that are present
     *     by this time as one that starts no later. AM1 relies on it, having no way out of a collision.
     * @param roomForPins how much of the cap the map's labels must leave free
     * @param leastGap no label of the map starts between two conflicts that are known, or might be, this close
     */
    public static List<Change> commit(
            Situation facts, Rules rules, Plan plan, double provenUntil, int roomForPins, double leastGap) {
        return new Committer(facts, rules, plan, provenUntil, roomForPins, leastGap).sweep();
    }

    private List<Change> sweep() {
        for (int p = 0; p < status.length; p++) {
            if (status[p] == Status.SHOWN) {
                shownSince[p] = facts.start(p);
                follow(p);
            } else if (status[p] == Status.FRESH) {
                expect(facts.start(p), Events.Kind.ENTER, p, -1);
            }
        }
        List<Event> instant = new ArrayList<>();
        for (double next = nextTime(); next < facts.due(); next = nextTime()) {
            now = next;
            instant.clear();
            while (!events.isEmpty() && events.element().time == now) {
                instant.add(events.remove());
            }
            settle(instant);
            if (room != null) {
                room.fill(now);
            }
        }
        return changes;
    }

    private double nextTime() {
        return Math.min(
                Math.min(
                        events.isEmpty() ? Double.POSITIVE_INFINITY : events.element().time,
                        waitingPins.timeAfter(now)),
                room == null ? Double.POSITIVE_INFINITY : room.nextTime());
    }

    boolean isShown(int p) {
        return p < status.length && status[p] == Status.SHOWN;
    }

    /** Whether a label that is not shown has room now, without displacing any. */
    boolean fits(int p) {
        for (int e = facts.knownEdges(p); e != Intervals.NO_EDGE; e = facts.nextEdge(e)) {
            if (status[facts.rival(e)] == Status.SHOWN && meetsWithinTheGap(e)) {
                return false;
            }
        }
        return seesPastTheGap() && hasRoomUnderTheCap(p, 0);
    }

    private boolean meetsWithinTheGap(int edge) {
        return facts.conflictStart(edge) <= now + leastGap && now < facts.conflictEnd(edge);
    }

    private boolean seesPastTheGap() {
        return now + leastGap < facts.due();
    }

    private boolean hasRoomUnderTheCap(int p, int displaced) {
        return facts.isPin(p)
                ? shownCount - displaced < rules.cap()
                : shownCount - shownPins - displaced < rules.cap() - roomForPins;
    }

    /** After all else of this instant, for a label that {@link #fits}. */
    void showInRoom(int p) {
        shownSince[p] = now;
        changes.add(new Change(now, p, true, facts.start(p) == now ? Change.NO_WITNESS : Change.ROOM));
        follow(p);
    }

    /** Counts a label as shown, and notes what is still to happen to it. */
    private void follow(int p) {
        status[p] = Status.SHOWN;
        shownCount++;
        if (facts.isPin(p)) {
            shownPins++;
            waitingPins.noteShown(p);
        }
        plan.noteShown(p, shownSince[p]);
        expect(facts.end(p), Events.Kind.LEAVE, p, -1);
        for (int e = facts.findEdges(p); e != Intervals.NO_EDGE; e = facts.nextEdge(e)) {
            expect(facts.conflictStart(e), Events.Kind.CONFLICT_BEGIN, p, facts.rival(e));
            if (rules.model().allowsLateStart() || facts.isPin(facts.rival(e))) {
                expect(facts.conflictEnd(e), Events.Kind.CONFLICT_END, p, facts.rival(e));
            }
        }
    }

    private void expect(double time, Events.Kind kind, int p, int rival) {
        if (time > now && time < facts.due()) {
            events.add(new Event(time, kind, p, rival));
        }
    }

    private void settle(List<Event> instant) {
        List<Integer> contenders = new ArrayList<>();
        waitingPins.forEachDue(now, pin -> {
            offerStart(pin, facts.returns() == null ? Change.PINNED : Change.ROOM, contenders);
        });
        // Before anything is hidden, since a witness of a late start may leave at this very instant.
        for (Event event : instant) {
            int p = event.presence;
            int rival = event.rival;
            switch (event.kind) {
                case ENTER -> {
                    considerForRoom(p);
                    offerStart(p, Change.NO_WITNESS, contenders);
                }
                case CONFLICT_END -> {
                    considerForRoom(rival);
                    if (mayUnblock(p, rival)) {
                        offerStart(rival, p, contenders);
                    }
                }
                case CONFLICT_BEGIN -> {
                    if (status[p] == Status.SHOWN && status[rival] == Status.SHOWN) {
                        contenders.add(p);
                        contenders.add(rival);
                    }
                }
                case LEAVE -> {}
            }
        }
        for (Event event : instant) {
            if (event.kind == Events.Kind.LEAVE && status[event.presence] == Status.SHOWN) {
                hide(event.presence, Change.NO_WITNESS);
            }
        }
        if (!contenders.isEmpty()) {
            decideAmong(contenders);
        }
    }

    /** Only a pin of higher rank ever blocks a pin. */
    private boolean mayUnblock(int witness, int p) {
        return rules.model().allowsLateStart()
                && status[witness] == Status.SHOWN
                && status[p] == Status.WAITING
                && now < facts.end(p)
                && (facts.isPin(p) ? facts.weight(witness) > facts.weight(p) : staysApart(p, witness));
    }

    private boolean staysApart(int p, int witness) {
        for (int e = facts.knownEdges(p); e != Intervals.NO_EDGE; e = facts.nextEdge(e)) {
            if (facts.rival(e) == witness && meetsWithinTheGap(e)) {
                return false;
            }
        }
        return seesPastTheGap();
    }

    private void considerForRoom(int p) {
        if (room != null) {
            room.consider(p);
        }
    }

    /** The label has a reason to appear now. */
    private void offerStart(int p, int witness, List<Integer> contenders) {
        status[p] = Status.WAITING;
        witnessOf[p] = witness;
        shownSince[p] = now;
        contenders.add(p);
    }

    private void decideAmong(List<Integer> contenders) {
        contenders.sort(this::byPriority);
        List<Change> shows = new ArrayList<>();
        // A refused label is asked again, because another's win may have cleared its way.
        for (boolean progress = true; progress; ) {
            progress = false;
            for (int p : contenders) {
                if (status[p] == Status.SHOWN && wonAt[p] != now) {
                    hideRivalsOf(p);
                    progress = true;
                } else if (status[p] == Status.WAITING && mayAdmit(p) && (facts.isPin(p) || plan.wants(p, now))) {
                    witnessOf[p] = facts.isPin(p) && isAlreadyCovered(p) ? Change.PINNED : witnessOf[p];
                    hideRivalsOf(p);
                    follow(p);
                    shows.add(new Change(now, p, true, witnessOf[p]));
                    progress = true;
                }
            }
        }
        changes.addAll(shows);
    }

    private int byPriority(int one, int other) {
        int order = Boolean.compare(facts.isPin(other), facts.isPin(one));
        order = order != 0 || facts.isPin(one) ? order : Double.compare(plan.rank(other, now), plan.rank(one, now));
        order = order != 0 ? order : Double.compare(facts.weight(other), facts.weight(one));
        order = order != 0 ? order : Double.compare(shownSince[one], shownSince[other]);
        return order != 0 ? order : Integer.compare(one, other);
    }

    private boolean mayAdmit(int p) {
        int displaced = 0;
        for (int e = facts.knownEdges(p); e != Intervals.NO_EDGE; e = facts.nextEdge(e)) {
            int rival = facts.rival(e);
            if (status[rival] != Status.SHOWN || facts.conflictEnd(e) <= now) {
                continue;
            }
            double begins = facts.conflictStart(e);
            if (!facts.isPin(p) && (rules.model().allowsEarlyEnd() ? begins < now : begins <= provenUntil)) {
                return false;
            }
            if (begins <= now) {
                if (wonAt[rival] == now || byPriority(rival, p) < 0) {
                    return false;
                }
                displaced++;
            }
        }
        return hasRoomUnderTheCap(p, displaced);
    }

    /**
     * Whether a shown label has overlapped it since before now, and so has no conflict that begins to explain its
     * going.
     */
    private boolean isAlreadyCovered(int p) {
        for (int e = facts.knownEdges(p); e != Intervals.NO_EDGE; e = facts.nextEdge(e)) {
            if (status[facts.rival(e)] == Status.SHOWN && facts.conflictStart(e) < now && now < facts.conflictEnd(e)) {
                return true;
            }
        }
        return false;
    }

    private void hideRivalsOf(int winner) {
        wonAt[winner] = now;
        for (int e = facts.knownEdges(winner); e != Intervals.NO_EDGE; e = facts.nextEdge(e)) {
            if (facts.conflictStart(e) <= now && now < facts.conflictEnd(e) && status[facts.rival(e)] == Status.SHOWN) {
                hide(facts.rival(e), winner);
            }
        }
    }

    private void hide(int p, int witness) {
        status[p] = Status.SPENT;
        plan.noteHidden(p);
        shownCount--;
        if (facts.isPin(p)) {
            shownPins--;
            waitingPins.noteHidden(p, now);
        }
        if (room != null) {
            room.noteHidden(p, now);
        }
        changes.add(new Change(now, p, false, witness));
    }
}
