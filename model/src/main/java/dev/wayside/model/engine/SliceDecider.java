package dev.wayside.model.engine;

import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Pins;
import dev.wayside.model.geometry.TripLabels;
import dev.wayside.model.intervals.IntervalSource;
import dev.wayside.model.intervals.Intervals;
import dev.wayside.model.intervals.OverloadException;
import dev.wayside.model.intervals.Presences;
import dev.wayside.model.intervals.Prospects;
import dev.wayside.model.intervals.Window;
import dev.wayside.model.planning.Change;
import dev.wayside.model.planning.Committer;
import dev.wayside.model.planning.Outlook;
import dev.wayside.model.planning.Plan;
import dev.wayside.model.planning.Planner;
import dev.wayside.model.planning.Returns;
import dev.wayside.model.planning.ShowHistory;
import dev.wayside.model.planning.Situation;
import dev.wayside.model.solvers.Activity;
import dev.wayside.model.solvers.Rules;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides the changes of one slice. Where too many labels overlap, it makes do with fewer conflicts, and still keeps
 * the promises.
 */
record SliceDecider(
        Window window,
        IntervalSource source,
        TripLabels labels,
        Rules rules,
        ShowHistory history,
        @Nullable Duration returnAfter) {

    /**
     * Microseconds. Where the camera changes course, two labels may part and meet again within this. A show that began
     * in such a gap would be a blink, or a swap that nobody could see the reason for.
     */
    private static final double LEAST_GAP = 2000;

    List<Change> decide(Planner planner, Consumer<OverloadException> overloads) {
        try {
            return commit(planner);
        } catch (OverloadException e) {
            overloads.accept(e);
        }
        try {
            // Without a plan, only the conflicts of the shown labels are needed.
            return commit(Planner.everything());
        } catch (OverloadException again) {
            return hideOnly();
        }
    }

    /** Keeps the promises for the labels that are shown, and admits no other but pins. */
    List<Change> hideOnly() {
        // The labels may be gone, and Facts.keepBoxes has kept theirs only if time was left uncommitted.
        if (window.from() == window.until()) {
            return List.of();
        }
        Presences presences = window.presences();
        Intervals amongShown =
                source.factsAmong(p -> Pins.isPin(presences.label(p)) || history.idOf(presences.label(p)) != null);
        Situation known = new Situation(
                amongShown,
                label -> Pins.isPin(label) ? labels.priority(label) : 1,
                history,
                window.from(),
                window.until());
        return Committer.commit(known, rules, Plan.of(new Activity(presences.size()), known), 0, 0, LEAST_GAP);
    }

    private List<Change> commit(Planner planner) {
        Returns returns = returnAfter == null
                ? null
                : new Returns((double) Micros.of(returnAfter), window.isStanding(Returns.leastStay(rules)));
        Situation known =
                new Situation(source.facts(), labels::priority, history, window.from(), window.until(), returns);
        long hold = (long) rules.minShown();
        Outlook outlook = new Outlook() {
            @Override
            public boolean isInformed() {
                return window.isInformed();
            }

            @Override
            public Situation of(BitSet among) {
                return known.with(source.outlookAmong(among, hold));
            }

            @Override
            public Situation ofAll() {
                return known.with(source.outlook(hold));
            }

            @Override
            public Prospects prospects() {
                return source.prospects(hold);
            }
        };
        int roomForPins = rules.capped() && !labels.pins().equals(Pins.NONE) ? window.roomForPins(labels.map()) : 0;
        return Committer.commit(
                known,
                rules,
                planner.plan(known, planningRules(roomForPins), outlook),
                (double) (window.factUntil() - window.from()),
                roomForPins,
                LEAST_GAP);
    }

    /** Without the room of the pins that are not in view, as far as the labels that are already shown allow. */
    private Rules planningRules(int roomForPins) {
        if (roomForPins == 0) {
            return rules;
        }
        Presences presences = window.presences();
        long inView = IntStream.range(0, presences.size())
                .map(presences::label)
                .filter(Pins::isPin)
                .distinct()
                .count();
        int cap = (int) (rules.cap() - Math.max(0, roomForPins - inView));
        return new Rules(rules.model(), Math.max(history.shownCount(), cap), rules.minShown());
    }
}
