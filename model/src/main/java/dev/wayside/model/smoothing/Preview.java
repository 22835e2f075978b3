package dev.wayside.model.smoothing;

import dev.wayside.model.geometry.Arc;
import java.util.List;

/**
 * What the smoother knows beyond its last final arc, which every forecast starts from.
 *
 * @param arcs the camera as it would go to the newest fix; never empty
 * @param speed the vehicle's there, in metres a second on the ground
 * @param course the direction of its velocity, which turns sooner than the camera does
 */
public record Preview(List<Arc> arcs, double speed, double course) {
    public Arc lastArc() {
        return arcs.get(arcs.size() - 1);
    }
}
