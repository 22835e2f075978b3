package dev.wayside.model.smoothing;

import dev.wayside.model.geometry.Arc;
import java.util.List;

/** Knows the way ahead, from a route or the like. */
public interface Guide {
    Guide NONE = (preview, seconds) -> List.of();

    /**
     * The way on from the preview's end, for at least so many seconds of driving; or none if it is not known. Only its
     * shape counts.
     */
    List<Arc> wayAhead(Preview preview, double seconds);
}
