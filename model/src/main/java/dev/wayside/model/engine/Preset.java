package dev.wayside.model.engine;

import dev.wayside.model.geometry.KeepOut;
import dev.wayside.model.geometry.Viewport;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Values for a view's camera offset, padding, pitch, auto-zoom, keep-out areas, returns and repeat distance that go
 * together. The screen, zoom, model, cap and lead are no part of it.
 */
public enum Preset {
    /** As in a navigation app: tilted, with the vehicle low on the screen and kept clear. */
    NAVIGATION,
    /** The paper's view, with all of them off. */
    FLAT;

    private static final double PITCH = 45;
    private static final double OFFSET_PER_HEIGHT = 0.25;
    private static final double LEVELS_OF_AUTO_ZOOM = 2;
    private static final double PADDING = 14;
    private static final double REPEAT_DISTANCE = 200;
    private static final Duration RETURN_AFTER = Duration.ofSeconds(5);

    /** Pixels across the area round the vehicle, unless the screen is tiny. */
    private static final double VEHICLE_AREA = 44;

    /** The camera offset is null if it is left to the preset. */
    ViewOverrides optionsFor(int width, int height, double zoom, @Nullable Double cameraOffset) {
        if (this == FLAT) {
            return ViewOverrides.NONE;
        }
        double offset = cameraOffset != null ? cameraOffset : Math.rint(OFFSET_PER_HEIGHT * height);
        double side = Math.min(VEHICLE_AREA, Math.min(width, height) / 4.0);
        // A size or offset out of range is for the viewport to refuse, in its own words.
        boolean usable = side > 0 && Math.max(width, height) <= Viewport.MAX_SIDE && Math.abs(offset) <= height / 2.0;
        return ViewOverrides.builder()
                .pitch(PITCH)
                .cameraOffset(offset)
                .keepOut(
                        usable
                                ? List.of(new KeepOut((width - side) / 2, (height - side) / 2 + offset, side, side))
                                : null)
                .autoZoom(Math.max(Viewport.MIN_ZOOM, zoom - LEVELS_OF_AUTO_ZOOM))
                .padding(PADDING)
                .returnAfter(RETURN_AFTER)
                .repeatDistance(REPEAT_DISTANCE)
                .build();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
