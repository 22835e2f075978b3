package dev.wayside.model.engine;

import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Pins;
import dev.wayside.model.intervals.Facts;
import dev.wayside.model.intervals.OverloadException;
import dev.wayside.model.intervals.PresenceFinder;
import dev.wayside.model.intervals.Window;
import dev.wayside.model.smoothing.EndReason;
import dev.wayside.model.smoothing.Rejection;
import java.util.List;
import java.util.function.Consumer;

/**
 * Arcs to windows: keeps the final camera until it falls due, and hands each slice on with all that lies ahead of it.
 */
final class HorizonStage implements Stage<HorizonState, CameraStep, HorizonStep> {
    private final LabelIndex labels;
    private final Options options;

    HorizonStage(LabelIndex labels, Options options) {
        this.labels = labels;
        this.options = options;
    }

    @Override
    public HorizonState newState() {
        return new HorizonState();
    }

    @Override
    public boolean isEmpty(HorizonState state) {
        return state.facts == null;
    }

    @Override
    public void process(
            String vehicle,
            HorizonState state,
            CameraStep step,
            Consumer<HorizonStep> out,
            Consumer<Rejection> rejected) {
        try {
            append(state, step);
        } catch (OverloadException e) {
            rejected.accept(e.toRejection(step.origin()));
            endTrip(state, step, EndReason.OVERLOADED, out);
        }
        Facts facts = state.facts;
        if (step.end() != null) {
            endTrip(state, step, step.end(), out);
        } else if (facts != null) {
            if (!options.hindsight()) {
                handOnWhatIsDue(state, facts, step, out);
            }
            if (state.cursor < facts.end()) {
                facts.keepBoxes(labels);
            }
        }
    }

    private void append(HorizonState state, CameraStep step) {
        PresenceFinder finder = new PresenceFinder(labels, step.view().viewport());
        for (Arc arc : step.arcs()) {
            if (state.facts == null) {
                state.facts = new Facts(arc.start());
                state.tripStart = arc.start();
                state.cursor = arc.start();
            }
            state.facts.setPins(pinsDuring(arc, state.facts.pins(), step.pins()));
            state.facts.append(arc, finder);
        }
    }

    /** The pins with the changes up to the arc's end. */
    private static Pins pinsDuring(Arc arc, Pins before, List<PinSet> sets) {
        List<Label> atStart = List.of();
        int next = 0;
        for (; next < sets.size() && sets.get(next).time() <= arc.start(); next++) {
            atStart = sets.get(next).pins();
        }
        Pins pins = before.replacedAt(arc.start(), atStart);
        int expected = 0;
        for (PinSet set : sets.subList(next, sets.size())) {
            if (set.time() < arc.end()) {
                pins = pins.replacedAt(set.time(), set.pins());
            } else {
                expected = Math.max(expected, set.pins().size());
            }
        }
        return pins.expecting(expected);
    }

    private void handOnWhatIsDue(HorizonState state, Facts facts, CameraStep step, Consumer<HorizonStep> out) {
        long until = facts.end() - Micros.of(options.delay());
        if (until <= state.cursor) {
            return;
        }
        View view = step.view();
        Window.Sequel sequel = view.model().allowsEarlyEnd() ? Window.Sequel.FORECAST : Window.Sequel.ANY_BEARING;
        Window window = Window.over(facts, view.viewport(), state.cursor, until, step.forecast(), sequel);
        out.accept(new HorizonStep(view, state.tripStart, window, null, step.origin(), false));
        state.cursor = until;
        facts.forgetBefore(until);
    }

    private static void endTrip(HorizonState state, CameraStep step, EndReason reason, Consumer<HorizonStep> out) {
        Facts facts = state.facts;
        state.facts = null;
        if (facts != null && facts.end() > state.tripStart) {
            Window window = Window.toTheEnd(facts, step.view().viewport(), state.cursor);
            out.accept(new HorizonStep(step.view(), state.tripStart, window, reason, step.origin(), step.labelsGone()));
        }
    }
}
