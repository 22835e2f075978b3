package dev.wayside.cli.stream;

import dev.wayside.connectors.InputException;
import dev.wayside.job.ScreenOptions;
import dev.wayside.model.engine.View;
import dev.wayside.model.engine.ViewOverrides;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.solvers.ActivityModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The view that published vehicles ask for. What is not given stays as the job has it. */
final class OwnViewOptions {
    /** The job's screen is not known here, so only what fits no screen is refused. */
    private static final View LARGEST = new View(
            Viewport.of(Viewport.MAX_SIDE, Viewport.MAX_SIDE, Viewport.DEFAULT.zoom()),
            View.DEFAULT.model(),
            View.NO_CAP);

    @Mixin
    private ScreenOptions screen = new ScreenOptions();

    @Option(names = "--model", paramLabel = "AM1|AM2|AM3", description = "When a label may change, as in replay.")
    private @Nullable ActivityModel model;

    @Option(names = "--max-labels", paramLabel = "K", description = "Show at most K labels at once.")
    private @Nullable Integer maxLabels;

    ViewOverrides toOverrides() {
        ViewOverrides view = screen.toOverrides(model, maxLabels);
        try {
            view.applyTo(LARGEST);
        } catch (IllegalArgumentException e) {
            throw new InputException("Invalid option: " + e.getMessage(), e);
        }
        return view;
    }
}
