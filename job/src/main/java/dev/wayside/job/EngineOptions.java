package dev.wayside.job;

import dev.wayside.connectors.InputException;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.Preset;
import dev.wayside.model.solvers.SolverKind;
import java.time.Duration;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that decide the records, shared by every command that runs the engine. */
public final class EngineOptions {
    @Mixin
    private CameraOptions camera = new CameraOptions();

    @Mixin
    private SolverOptions solving = new SolverOptions();

    @Option(
            names = "--horizon",
            paramLabel = "D",
            converter = DurationConverter.class,
            description = "How far the planner looks ahead, such as 500ms, 30s or 2m (default: 30s).")
    private Duration horizon = Options.DEFAULT.horizon();

    @Option(
            names = "--delay",
            paramLabel = "D",
            converter = DurationConverter.class,
            description = "Hold output back, so that this much of the lookahead is fact (default: 0s).")
    private Duration delay = Options.DEFAULT.delay();

    @Option(
            names = "--min-shown",
            paramLabel = "D",
            converter = DurationConverter.class,
            description = "Skip a label that is expected to show for less; 0 turns this off (default: 1s).")
    private Duration minShown = Options.DEFAULT.minShown();

    /** Throws an {@link InputException} if a value is out of range. */
    public Options toOptions() {
        return toOptions(false, solving.kind());
    }

    /** As {@link #toOptions()}, for a command that may know whole trips in advance, and picks the solver itself. */
    public Options toOptions(boolean hindsight, SolverKind solver) {
        return camera.toOptions(
                solving.rules(),
                Options.builder()
                        .solver(solver)
                        .horizon(horizon)
                        .delay(delay)
                        .minShown(minShown)
                        .hindsight(hindsight));
    }

    /** For a command whose default is the navigation preset, with this lead unless there is a delay. */
    public void defaultToNavigation(Duration lead) {
        camera.screen().suggest(Preset.NAVIGATION, delay.isZero() ? lead : null);
    }

    /** The preset also concerns the labels and the roads. */
    public boolean isNavigationPreset() {
        return camera.isNavigationPreset();
    }

    public SolverOptions solving() {
        return solving;
    }
}
