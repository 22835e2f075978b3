package dev.wayside.cli.input;

import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.drives.Drives;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.ViewOverrides;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.smoothing.Origin;
import dev.wayside.model.smoothing.Route;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * Drives in which each vehicle sends a view, a route and pins before its first fix. One that says nothing is left out.
 */
public final class PlannedDrives implements Iterable<VehicleMessage> {
    private final Drives drives;
    private final Route route;
    private final List<Label> pins;
    private final ViewOverrides view;
    private final boolean atOnce;
    /** In file order, a vehicle's first fix need not be its earliest. */
    private final Map<String, Long> earliest = new HashMap<>();

    private PlannedDrives(Drives drives, Route route, List<Label> pins, ViewOverrides view, boolean atOnce) {
        this.drives = drives;
        this.route = route;
        this.pins = pins;
        this.view = view;
        this.atOnce = atOnce;
        for (VehicleMessage next : drives) {
            if (next.message() instanceof Message.Position position) {
                earliest.merge(next.vehicle(), position.fix().time(), Math::min);
            }
        }
    }

    public static Iterable<VehicleMessage> of(
            Drives drives, Route route, List<Label> pins, ViewOverrides view, boolean atOnce) {
        return route.equals(Route.NONE) && pins.isEmpty() && !isWorthSending(view, atOnce)
                ? drives
                : new PlannedDrives(drives, route, pins, view, atOnce);
    }

    /** At once, even a view without values does something: it brings the job's own back. */
    private static boolean isWorthSending(ViewOverrides view, boolean atOnce) {
        return atOnce || !view.equals(ViewOverrides.NONE);
    }

    @Override
    public Iterator<VehicleMessage> iterator() {
        Iterator<VehicleMessage> recorded = drives.iterator();
        Map<String, Long> notStarted = new HashMap<>(earliest);
        Deque<VehicleMessage> ready = new ArrayDeque<>();
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return !ready.isEmpty() || recorded.hasNext();
            }

            @Override
            public VehicleMessage next() {
                if (ready.isEmpty()) {
                    VehicleMessage next = recorded.next();
                    Long start = notStarted.remove(next.vehicle());
                    if (start != null && isWorthSending(view, atOnce)) {
                        ready.add(new VehicleMessage(
                                next.vehicle(), new Message.ViewChange(start, view, Origin.UNKNOWN, atOnce)));
                    }
                    if (start != null && !route.equals(Route.NONE)) {
                        ready.add(new VehicleMessage(next.vehicle(), new Message.RouteChange(start, route)));
                    }
                    if (start != null && !pins.isEmpty()) {
                        ready.add(new VehicleMessage(next.vehicle(), new Message.PinChange(start, pins)));
                    }
                    ready.add(next);
                }
                return ready.remove();
            }
        };
    }
}
