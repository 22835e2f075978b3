package dev.wayside.viewer.compare;

import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.geometry.Label;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One show of a label, in microseconds. */
public record Span(Label label, long start, long end) {
    /** In the order of their ends. */
    public static List<Span> allIn(List<TripRecord> records) {
        Map<String, TripRecord.Show> shown = new HashMap<>();
        List<Span> spans = new ArrayList<>();
        for (TripRecord record : records) {
            if (record instanceof TripRecord.Show show) {
                shown.put(show.label().id(), show);
            } else if (record instanceof TripRecord.Hide hide) {
                TripRecord.Show show = Objects.requireNonNull(shown.remove(hide.label()));
                spans.add(new Span(show.label(), show.time(), hide.time()));
            }
        }
        return spans;
    }
}
