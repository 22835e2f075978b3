package dev.wayside.research.simulate;

import dev.wayside.connectors.VehicleMessage;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Preset;
import dev.wayside.model.engine.ViewOverrides;
import dev.wayside.model.geometry.Label;
import dev.wayside.model.smoothing.Origin;
import dev.wayside.model.smoothing.Route;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Simulated cars. Each waits at the end of its drive until it is dispatched again. */
public final class Cars {
    private static final long SEED = 1;

    /**
     * What a car sends besides its fixes.
     *
     * @param guided whether it sends its route, and pins its destination
     */
    public record Kind(ViewOverrides view, boolean guided) {
        public static final Kind PLAIN = new Kind(ViewOverrides.NONE, false);
        public static final Kind GUIDED = new Kind(ViewOverrides.NONE, true);
        public static final Kind FLAT =
                new Kind(ViewOverrides.builder().preset(Preset.FLAT).build(), false);
        public static final Kind PHONE = new Kind(
                ViewOverrides.builder()
                        .preset(Preset.NAVIGATION)
                        .width(390)
                        .height(760)
                        .build(),
                true);
    }

    private final DriveSimulator simulator;
    private final List<Kind> kinds;
    private final List<Deque<Message>> unsent = new ArrayList<>();

    /** The viewer opens on the first car, so that gets a drive which does not begin with a red light. */
    private int drives = 2;

    public Cars(RoadNetwork roads, int cars) {
        this(roads, cars, List.of(Kind.PLAIN));
    }

    /** The cars take the kinds in turn. */
    public Cars(RoadNetwork roads, int cars, List<Kind> kinds) {
        simulator = new DriveSimulator(roads, SEED);
        this.kinds = kinds;
        for (int car = 0; car < cars; car++) {
            unsent.add(new ArrayDeque<>());
        }
    }

    /** Gives each car that has arrived a new drive, which starts at this time in microseconds since the epoch. */
    public void dispatch(long start) {
        for (int car = 0; car < unsent.size(); car++) {
            if (unsent.get(car).isEmpty()) {
                plan(kinds.get(car % kinds.size()), simulator.drive(drives++, start), start, unsent.get(car));
            }
        }
    }

    private static void plan(Kind kind, SimulatedDrive drive, long start, Deque<Message> messages) {
        if (!kind.view.equals(ViewOverrides.NONE)) {
            messages.add(new Message.ViewChange(start, kind.view, Origin.UNKNOWN));
        }
        if (kind.guided) {
            messages.add(new Message.RouteChange(start, drive.route()));
            messages.add(new Message.PinChange(start, List.of(destinationOf(drive.route()))));
        }
        drive.fixes().forEach(fix -> messages.add(new Message.Position(fix)));
        messages.add(new Message.EndOfTrip());
    }

    private static Label destinationOf(Route route) {
        int last = route.size() - 1;
        return Label.builder("destination", "Destination", route.lon(last), route.lat(last), 72, 16)
                .category("destination")
                .build();
    }

    /** What the cars have to say up to this time, and have not said yet. */
    public List<VehicleMessage> messagesUntil(long time) {
        List<VehicleMessage> due = new ArrayList<>();
        for (int car = 0; car < unsent.size(); car++) {
            Deque<Message> messages = unsent.get(car);
            while (!messages.isEmpty()
                    && !(messages.getFirst() instanceof Message.Position next
                            && next.fix().time() > time)) {
                due.add(new VehicleMessage("car-" + (car + 1), messages.removeFirst()));
            }
        }
        return due;
    }
}
