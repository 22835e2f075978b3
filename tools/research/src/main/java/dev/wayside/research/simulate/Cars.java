package dev.wayside.research.simulate;

import dev.wayside.connectors.VehicleMessage;
import dev.wayside.model.engine.Message;
import dev.wayside.model.smoothing.Fix;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Simulated cars. Each waits at the end of its drive until it is dispatched again. */
public final class Cars {
    private static final long SEED = 1;

    private final DriveSimulator simulator;
    private final Map<String, Deque<Fix>> unsent = new LinkedHashMap<>();
    /** The viewer opens on the first car, so that gets a drive which does not begin with a red light. */
    private int drives = 2;

    public Cars(RoadNetwork roads, int cars) {
        simulator = new DriveSimulator(roads, SEED);
        for (int car = 1; car <= cars; car++) {
            unsent.put("car-" + car, new ArrayDeque<>());
        }
    }

    /** Gives each car that has arrived a new drive, which starts at this time in microseconds since the epoch. */
    public void dispatch(long start) {
        for (Deque<Fix> fixes : unsent.values()) {
            if (fixes.isEmpty()) {
                fixes.addAll(simulator.drive(drives++, start).fixes());
            }
        }
    }

    /** What the cars have to say up to this time, and have not said yet. */
    public List<VehicleMessage> messagesUntil(long time) {
        List<VehicleMessage> messages = new ArrayList<>();
        unsent.forEach((car, fixes) -> {
            while (!fixes.isEmpty() && fixes.getFirst().time() <= time) {
                messages.add(new VehicleMessage(car, new Message.Position(fixes.removeFirst())));
                if (fixes.isEmpty()) {
                    messages.add(new VehicleMessage(car, new Message.EndOfTrip()));
                }
            }
        });
        return messages;
    }
}
