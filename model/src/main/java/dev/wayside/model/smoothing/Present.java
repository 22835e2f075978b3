package dev.wayside.model.smoothing;

import dev.wayside.model.geometry.Angles;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.geometry.Mercator;
import java.util.List;

/**
 * The vehicle at its newest fix.
 *
 * @param arcs the camera that runs behind, as it would go on to this fix; never empty
 * @param driving whether it is clearly on its way, so that its velocity is more than noise
 */
record Present(Estimate estimate, List<Arc> arcs, boolean driving) {
    Arc lastArc() {
        return arcs.get(arcs.size() - 1);
    }

    /** In metres a second on the ground. */
    double speed() {
        return estimate.mapSpeed() / Mercator.scale(estimate.y());
    }

    Preview toPreview() {
        return new Preview(
                arcs,
                speed(),
                driving
                        ? Angles.bearing(estimate.vx(), estimate.vy())
                        : lastArc().to().bearing());
    }
}
