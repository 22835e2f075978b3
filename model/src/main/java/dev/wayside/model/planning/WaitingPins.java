package dev.wayside.model.planning;

import dev.wayside.model.geometry.IntList;
import dev.wayside.model.solvers.Status;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The pins of a slice that are present and not shown, during the {@link Committer}'s sweep. Each is offered again at
 * every instant, since whatever keeps it out can end only at one. A pin that gave way to another waits as any label
 * does.
 */
final class WaitingPins {
    private final Situation facts;
    private final int[] pins;

    /** When each may next appear. Infinite while it is shown. */
    private final double[] from;

    WaitingPins(Situation facts) {
        this.facts = facts;
        IntList found = new IntList(0);
        for (int p = 0; p < facts.size(); p++) {
            if (facts.isPin(p)) {
                found.add(p);
            }
        }
        pins = found.toArray();
        from = new double[pins.length];
        Arrays.setAll(
                from,
                i -> Math.max(
                        0, facts.status(pins[i]) == Status.SPENT ? facts.roomFrom(pins[i]) : facts.start(pins[i])));
    }

    void noteShown(int pin) {
        from[Arrays.binarySearch(pins, pin)] = Double.POSITIVE_INFINITY;
    }

    void noteHidden(int pin, double now) {
        Returns returns = facts.returns();
        from[Arrays.binarySearch(pins, pin)] = returns == null ? Double.POSITIVE_INFINITY : returns.endOfWait(now);
    }

    /** When the next one's wait ends. */
    double timeAfter(double now) {
        double next = Double.POSITIVE_INFINITY;
        for (double time : from) {
            next = time > now ? Math.min(next, time) : next;
        }
        return next;
    }

    void forEachDue(double now, IntConsumer action) {
        for (int i = 0; i < pins.length; i++) {
            if (from[i] <= now && now < facts.end(pins[i])) {
                action.accept(pins[i]);
            }
        }
    }
}
