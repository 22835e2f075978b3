package dev.wayside.cli.replay;

import dev.wayside.cli.terminal.Progress;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.smoothing.Rejection;
import java.util.function.Consumer;

/** A way of running the engine over recorded drives. All give the same records for each vehicle. */
interface ReplayEngine {
    /**
     * Returns when all records are out. The consumers are called by one thread at a time, and an exception from one
     * ends the replay.
     *
     * @param progress advanced by one for each fix
     */
    void replay(
            Iterable<VehicleMessage> drives,
            Consumer<TripRecord> records,
            Consumer<Rejection> rejections,
            Progress progress);
}
