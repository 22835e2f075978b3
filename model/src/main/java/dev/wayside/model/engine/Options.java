package dev.wayside.model.engine;

import dev.wayside.model.geometry.Require;
import dev.wayside.model.solvers.SolverKind;
import java.io.Serializable;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Everything but the labels that decides an engine's records. Start from {@link #builder()}.
 *
 * @param view the view of vehicles that send none
 * @param horizon how far the planner looks beyond the known camera
 * @param delay how long output is held back, which adds that much known camera to the horizon
 * @param minShown a label that is expected to show for less is skipped
 * @param gap a longer time between two fixes ends the trip
 * @param reorder how long a fix waits for earlier ones
 * @param hindsight whether each trip is planned once, at its end
 * @param viewOptions what the view was made of, if that includes a preset; else null
 */
public record Options(
        View view,
        SolverKind solver,
        Duration horizon,
        Duration delay,
        Duration minShown,
        Duration gap,
        Duration reorder,
        boolean hindsight,
        @Nullable ViewOverrides viewOptions)
        implements Serializable {
    public static final Options DEFAULT = builder().build();

    /** Throws an {@link IllegalArgumentException} whose message is fit to show to a user. */
    public Options {
        requireSeconds("the horizon", horizon, 0, 600);
        requireSeconds("the delay", delay, 0, 3600);
        requireSeconds("the least time shown", minShown, 0, 600);
        requireSeconds("the gap", gap, 1, 86_400);
        requireSeconds("the reorder time", reorder, 0, 3600);
        Require.that(
                view.lead().isZero() || delay.isZero(),
                "a lead publishes the camera early and a delay holds it back; give only one");
        Require.that(view.lead().isZero() || !hindsight, "a lead guesses what hindsight already knows; give only one");
    }

    public Options(
            View view,
            SolverKind solver,
            Duration horizon,
            Duration delay,
            Duration minShown,
            Duration gap,
            Duration reorder,
            boolean hindsight) {
        this(view, solver, horizon, delay, minShown, gap, reorder, hindsight, null);
    }

    /**
     * A vehicle's view. A preset is fitted anew to its screen. Throws an {@link IllegalArgumentException} if the result
     * is not usable with these options.
     */
    public View viewWith(ViewOverrides own) {
        View result = viewOptions == null || own.preset() != null
                ? own.applyTo(view)
                : own.orElse(viewOptions).applyTo(View.DEFAULT);
        return toBuilder().view(result).build().view;
    }

    private static void requireSeconds(String name, Duration value, double min, double max) {
        Require.between(name + " in seconds", value.getSeconds() + value.getNano() / 1e9, min, max);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Starts from these values. */
    public Builder toBuilder() {
        return (viewOptions == null ? builder().view(view) : builder().viewOf(viewOptions))
                .solver(solver)
                .horizon(horizon)
                .delay(delay)
                .minShown(minShown)
                .gap(gap)
                .reorder(reorder)
                .hindsight(hindsight);
    }

    /** Starts with the defaults. */
    public static final class Builder {
        private View view = View.DEFAULT;
        private SolverKind solver = SolverKind.AUTO;
        private Duration horizon = Duration.ofSeconds(30);
        private Duration delay = Duration.ZERO;
        private Duration minShown = Duration.ofSeconds(1);
        private Duration gap = Duration.ofMinutes(2);
        private Duration reorder = Duration.ZERO;
        private boolean hindsight;
        private @Nullable ViewOverrides viewOptions;

        private Builder() {}

        public Builder view(View value) {
            view = value;
            viewOptions = null;
            return this;
        }

        /** The default view with these changes. A preset among them also adapts to each vehicle's own screen. */
        public Builder viewOf(ViewOverrides changes) {
            view = changes.applyTo(View.DEFAULT);
            viewOptions = changes.preset() == null ? null : changes;
            return this;
        }

        public Builder solver(SolverKind value) {
            solver = value;
            return this;
        }

        public Builder horizon(Duration value) {
            horizon = value;
            return this;
        }

        public Builder delay(Duration value) {
            delay = value;
            return this;
        }

        public Builder minShown(Duration value) {
            minShown = value;
            return this;
        }

        public Builder gap(Duration value) {
            gap = value;
            return this;
        }

        public Builder reorder(Duration value) {
            reorder = value;
            return this;
        }

        public Builder hindsight(boolean value) {
            hindsight = value;
            return this;
        }

        public Options build() {
            return new Options(view, solver, horizon, delay, minShown, gap, reorder, hindsight, viewOptions);
        }
    }
}
