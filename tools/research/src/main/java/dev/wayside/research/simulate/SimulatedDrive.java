package dev.wayside.research.simulate;

import dev.wayside.model.geometry.Pose;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Route;
import java.util.List;

/**
 * A drive with one fix a second.
 *
 * @param route the road's centre line, before its corners were rounded
 * @param truth where the car was at the time of each fix
 * @param fixes what its receiver reported: positions only
 */
public record SimulatedDrive(Route route, List<Truth> truth, List<Fix> fixes) {
    /** The time is in microseconds since the epoch, and the speed in metres a second on the ground. */
    public record Truth(long time, Pose pose, double speed) {}
}
