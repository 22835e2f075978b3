package dev.wayside.viewer.compare;

import dev.wayside.model.geometry.Micros;
import java.util.List;

/**
 * What a replay showed.
 *
 * @param score the sum of weight times seconds shown
 * @param brief how many of the shows lasted less than a second
 * @param returns how many were of a label that had been hidden, and had not left the screen since
 */
public record Shows(double score, int count, int brief, int returns) {
    public static final Shows NONE = new Shows(0, 0, 0, 0);

    public static Shows of(List<Span> spans, int returns) {
        double score = 0;
        int brief = 0;
        for (Span span : spans) {
            double seconds = Micros.toSeconds(span.end() - span.start());
            score += seconds * span.label().weight();
            brief += seconds < 1 ? 1 : 0;
        }
        return new Shows(score, spans.size(), brief, returns);
    }

    public Shows plus(Shows other) {
        return new Shows(score + other.score, count + other.count, brief + other.brief, returns + other.returns);
    }

    /** NaN without a show. */
    public double briefShare() {
        return (double) brief / count;
    }
}
