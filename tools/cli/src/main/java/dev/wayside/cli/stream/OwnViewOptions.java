package dev.wayside.cli.stream;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.KeepOutAreas;
import dev.wayside.job.ScreenOptions;
import dev.wayside.model.engine.View;
import dev.wayside.model.engine.ViewOverrides;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.solvers.ActivityModel;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The view that published vehicles ask for. What is not given stays as the job has it. */
final class OwnViewOptions {
    @Mixin
    private ScreenOptions screen = new ScreenOptions();

    @Option(names = "--model", paramLabel = "AM1|AM2|AM3", description = "When a label may change, as in replay.")
    private @Nullable ActivityModel model;

    @Option(names = "--max-labels", paramLabel = "K", description = "Show at most K labels at once.")
    private @Nullable Integer maxLabels;

    @Option(
            names = "--at-once",
            description = "Let the view take over a trip that is open, instead of waiting for the next.")
    private boolean atOnce;

    boolean atOnce() {
        return atOnce;
    }

    /** The job's view is not known here, so only what fits none is refused. */
    ViewOverrides toOverrides() {
        ViewOverrides view = screen.toOverrides(model, maxLabels);
        try {
            view.toBuilder().preset(null).build().applyTo(mostLenientFor(view));
            KeepOutAreas.requireUseful(
                    Objects.requireNonNullElse(view.keepOut(), List.of()),
                    Objects.requireNonNullElse(view.width(), Viewport.MAX_SIDE),
                    Objects.requireNonNullElse(view.height(), Viewport.MAX_SIDE));
        } catch (IllegalArgumentException e) {
            throw new InputException("Invalid option: " + e.getMessage(), e);
        }
        return view;
    }

    /** A screen just high enough for the camera offset, since a large one that is tilted may see round the world. */
    private static View mostLenientFor(ViewOverrides view) {
        int needed = (int) Math.ceil(2 * Math.abs(Objects.requireNonNullElse(view.cameraOffset(), 0.0)));
        int height = Math.max(1, Math.min(Viewport.MAX_SIDE, needed));
        return View.builder()
                .viewport(Viewport.of(1, height, Viewport.MAX_ZOOM))
                .build();
    }
}
