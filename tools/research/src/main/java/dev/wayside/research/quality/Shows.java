package dev.wayside.research.quality;

import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.geometry.Micros;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What a replay showed.
 *
 * @param score the sum of weight times seconds shown
 * @param brief how many of the shows lasted less than a second
 */
public record Shows(double score, int count, int brief) {
    static final Shows NONE = new Shows(0, 0, 0);

    static Shows in(List<TripRecord> records) {
        Map<String, TripRecord.Show> shown = new HashMap<>();
        Shows sum = NONE;
        for (TripRecord record : records) {
            if (record instanceof TripRecord.Show show) {
                shown.put(show.label().id(), show);
            } else if (record instanceof TripRecord.Hide hide) {
                TripRecord.Show show = Objects.requireNonNull(shown.remove(hide.label()));
                double seconds = Micros.toSeconds(hide.time() - show.time());
                sum = sum.plus(new Shows(seconds * show.label().weight(), 1, seconds < 1 ? 1 : 0));
            }
        }
        return sum;
    }

    Shows plus(Shows other) {
        return new Shows(score + other.score, count + other.count, brief + other.brief);
    }

    /** NaN without a show. */
    double briefShare() {
        return (double) brief / count;
    }
}
