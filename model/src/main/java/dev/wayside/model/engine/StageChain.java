package dev.wayside.model.engine;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.Codec;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.smoothing.Rejection;
import java.io.DataOutput;
import java.io.IOException;
import java.util.function.Consumer;

/** One vehicle's state in the three stages, and the one way through them for a host that runs them in one thread. */
public final class StageChain {
    public static final Codec<StageChain> CODEC = Binary.codec(StageChain::write, StageChain::read);

    private final SmoothState smooth;
    private final HorizonState horizon;
    private final ActivityState activity;

    public StageChain() {
        this(new SmoothState(), new HorizonState(), new ActivityState());
    }

    private StageChain(SmoothState smooth, HorizonState horizon, ActivityState activity) {
        this.smooth = smooth;
        this.horizon = horizon;
        this.activity = activity;
    }

    /** Passes a message through all stages. {@code committed} sees each step after its records. */
    public void accept(
            Engine engine,
            String vehicle,
            Message message,
            Consumer<TripRecord> records,
            Consumer<Rejection> rejections,
            Consumer<HorizonStep> committed) {
        Consumer<HorizonStep> commit = step -> {
            engine.activity().process(vehicle, activity, step, records, rejections);
            committed.accept(step);
        };
        engine.smooth()
                .process(
                        vehicle,
                        smooth,
                        message,
                        step -> engine.horizon().process(vehicle, horizon, step, commit, rejections),
                        rejections);
    }

    public ActivityState activity() {
        return activity;
    }

    private void write(DataOutput out) throws IOException {
        SmoothState.CODEC.write(smooth, out);
        HorizonState.CODEC.write(horizon, out);
        ActivityState.CODEC.write(activity, out);
    }

    private static StageChain read(VersionedInput in) throws IOException {
        return new StageChain(
                SmoothState.CODEC.read(in.data(), in.version()),
                HorizonState.CODEC.read(in.data(), in.version()),
                ActivityState.CODEC.read(in.data(), in.version()));
    }
}
