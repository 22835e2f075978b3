package dev.wayside.job;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.Messages;
import dev.wayside.model.engine.Preset;
import dev.wayside.model.engine.ViewOverrides;
import dev.wayside.model.geometry.KeepOut;
import dev.wayside.model.solvers.ActivityModel;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe the screen. Those not given stay unset, so that they can amend another view. */
public final class ScreenOptions {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,9})[xX\u00d7](\\d{1,9})");

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description =
                    "navigation: a tilted, zooming view with the vehicle low and kept clear, with padding, returns, a repeat distance and markers, and from OSM labels roads and street names. Options beside it win. Or flat, the default view.")
    private @Nullable Preset preset;

    @Option(names = "--viewport", paramLabel = "WxH", description = "Screen size in pixels (default: 640x480).")
    private @Nullable String viewport;

    @Option(names = "--zoom", paramLabel = "Z", description = "Map zoom as in MapLibre, from 6 to 24 (default: 16).")
    private @Nullable Double zoom;

    @Option(
            names = "--camera-offset",
            paramLabel = "PX",
            description = "Put the vehicle this far below the centre of the screen (default: 0).")
    private @Nullable Double cameraOffset;

    @Option(names = "--north-up", description = "Keep north up; do not turn the map with the vehicle.")
    private @Nullable Boolean northUp;

    @Option(names = "--padding", paramLabel = "PX", description = "Keep shown labels this far apart (default: 0).")
    private @Nullable Double padding;

    @Option(names = "--pitch", paramLabel = "DEG", description = "Tilt the view, from 0 to 60 (default: 0).")
    private @Nullable Double pitch;

    @Option(
            names = "--auto-zoom",
            paramLabel = "Z",
            description = "Zoom out with speed: from --zoom, at about 20 km/h, to Z, at about 110 km/h.")
    private @Nullable Double autoZoom;

    @Option(
            names = "--keep-out",
            paramLabel = "X,Y,W,H",
            converter = KeepOutConverter.class,
            description = "A part of the screen that labels avoid, in pixels from the top left. Repeatable.")
    private @Nullable List<KeepOut> keepOut;

    @Option(
            names = "--lead",
            paramLabel = "D",
            converter = DurationConverter.class,
            description =
                    "Publish the camera this far past the newest fix, so that a client can draw the present moment (default: 0s).")
    private @Nullable Duration lead;

    @Option(
            names = "--return-after",
            paramLabel = "D",
            converter = DurationConverter.class,
            description =
                    "Let a hidden label come back after this long, such as 5s, and let labels fill free room. AM3 only.")
    private @Nullable Duration returnAfter;

    @Option(
            names = "--repeat-distance",
            paramLabel = "PX",
            description = "Keep shown labels with the same text this far apart (default: 0).")
    private @Nullable Double repeatDistance;

    /** Fills in those of the two that were not given. */
    void suggest(Preset usual, @Nullable Duration usualLead) {
        preset = preset != null ? preset : usual;
        lead = lead != null ? lead : usualLead;
    }

    boolean isNavigationPreset() {
        return preset == Preset.NAVIGATION;
    }

    /** The given options, with the rules that complete a view. */
    public ViewOverrides toOverrides(@Nullable ActivityModel model, @Nullable Integer maxLabels) {
        return new ViewOverrides(
                side(1),
                side(2),
                zoom,
                cameraOffset,
                northUp,
                padding,
                model,
                maxLabels,
                pitch,
                autoZoom,
                keepOut,
                lead,
                returnAfter,
                repeatDistance,
                preset);
    }

    private @Nullable Integer side(int group) {
        if (viewport == null) {
            return null;
        }
        Matcher size = SIZE.matcher(viewport);
        if (!size.matches()) {
            throw new InputException("--viewport " + Messages.quote(viewport) + " is not a size such as 640x480");
        }
        return Integer.valueOf(size.group(group));
    }
}
