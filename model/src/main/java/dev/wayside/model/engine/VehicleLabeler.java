package dev.wayside.model.engine;

import dev.wayside.model.smoothing.Rejection;
import java.util.function.Consumer;

/** Runs the three stages for one vehicle in the calling thread. Records come out during {@link #accept}. */
public final class VehicleLabeler {
    private final Consumer<Message> chain;

    VehicleLabeler(Engine engine, String vehicle, Consumer<TripRecord> records, Consumer<Rejection> rejections) {
        StageChain stages = new StageChain();
        chain = message -> stages.accept(engine, vehicle, message, records, rejections, step -> {});
    }

    public void accept(Message message) {
        chain.accept(message);
    }
}
