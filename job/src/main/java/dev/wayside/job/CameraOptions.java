package dev.wayside.job;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.KeepOutAreas;
import dev.wayside.model.engine.Options;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.solvers.Rules;
import java.time.Duration;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that decide the trips and what is in view. */
public final class CameraOptions {
    @Mixin
    private ScreenOptions screen = new ScreenOptions();

    @Option(
            names = "--gap",
            paramLabel = "D",
            converter = DurationConverter.class,
            description = "A longer time between two fixes ends the trip (default: 2m).")
    private Duration gap = Options.DEFAULT.gap();

    @Option(
            names = "--reorder",
            paramLabel = "D",
            converter = DurationConverter.class,
            description = "Let each fix wait this long for earlier ones that come late (default: 0s).")
    private Duration reorder = Options.DEFAULT.reorder();

    ScreenOptions screen() {
        return screen;
    }

    public boolean isNavigationPreset() {
        return screen.isNavigationPreset();
    }

    /** Completes the other options. Throws an {@link InputException} if a value of either is out of range. */
    public Options toOptions(Rules rules, Options.Builder others) {
        try {
            Options options = others.viewOf(screen.toOverrides(rules.model(), rules.cap()))
                    .gap(gap)
                    .reorder(reorder)
                    .build();
            Viewport viewport = options.view().viewport();
            KeepOutAreas.requireUseful(viewport.keepOut(), viewport.width(), viewport.height());
            return options;
        } catch (IllegalArgumentException e) {
            throw new InputException("Invalid option: " + e.getMessage(), e);
        }
    }
}
