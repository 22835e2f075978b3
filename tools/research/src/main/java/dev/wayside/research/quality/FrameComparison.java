package dev.wayside.research.quality;

import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.View;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.geometry.TripLabels;
import dev.wayside.viewer.compare.FramePlacement;
import dev.wayside.viewer.compare.Shows;
import dev.wayside.viewer.compare.Span;
import dev.wayside.viewer.compare.TripScreens;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * What placing each frame anew shows on one drive, and what each mode shows with the default {@code --min-shown}.
 *
 * @param byMode lacks the modes that do not suit the drive
 */
public record FrameComparison(Shows perFrame, Map<Mode, Shows> byMode) {
    private static final List<Mode> MODES =
            List.of(Mode.LIVE, Mode.ROADS, Mode.ROADS_AND_RETURNS, Mode.ROUTE, Mode.DELAYED);

    public static FrameComparison of(TestDrive drive, LabelIndex labels, View view) {
        Map<Mode, List<TripRecord>> records = new EnumMap<>(Mode.class);
        MODES.stream()
                .filter(mode -> mode.suits(drive))
                .forEach(mode -> records.put(mode, mode.records(drive, labels, view, Options.DEFAULT.minShown())));
        TripScreens screens =
                new TripScreens(records.getOrDefault(Mode.LIVE, List.of()), TripLabels.of(labels), view.viewport());
        Map<Mode, Shows> byMode = new EnumMap<>(Mode.class);
        records.forEach((mode, published) -> byMode.put(mode, screens.count(Span.allIn(published))));
        return new FrameComparison(
                screens.count(screens.frameByFrame(new FramePlacement(labels, view)::place)), byMode);
    }

    public Shows shows(Mode mode) {
        return byMode.getOrDefault(mode, Shows.NONE);
    }
}
