package dev.wayside.model.engine;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.Codec;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.forecast.RouteLine;
import dev.wayside.model.forecast.RouteTracker;
import dev.wayside.model.smoothing.FixCleaner;
import dev.wayside.model.smoothing.ReorderBuffer;
import dev.wayside.model.smoothing.TripCamera;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One vehicle's state in the smooth stage. */
public final class SmoothState {
    public static final Codec<SmoothState> CODEC = Binary.codec(SmoothState::write, SmoothState::read);

    FixCleaner cleaner = new FixCleaner();

    @Nullable
    OpenTrip trip;

    /** The time of an end of trip that has overtaken the fixes. */
    @Nullable
    Long endsAt;

    ReorderBuffer reorder = new ReorderBuffer();
    Schedule<RouteLine> comingRoutes = new Schedule<>();

    @Nullable
    RouteTracker route;

    Schedule<ViewOverrides> comingViews = new Schedule<>();

    @Nullable
    ViewOverrides view;

    PinSchedule pins = new PinSchedule();

    /** A trip, and the fingerprint of the labels and options that it began with. */
    record OpenTrip(TripCamera camera, long start, View view, long fingerprint) {
        private void write(DataOutput out) throws IOException {
            camera.write(out);
            out.writeLong(start);
            view.write(out);
            out.writeLong(fingerprint);
        }

        private static OpenTrip read(VersionedInput in) throws IOException {
            return new OpenTrip(TripCamera.read(in), in.readLong(), View.read(in), in.readLong());
        }
    }

    SmoothState() {}

    /** Whether {@link Message.Silence} would change anything. */
    public boolean hasOpenTrip() {
        return cleaner.isActive() || !reorder.isEmpty();
    }

    boolean isEmpty() {
        return !hasOpenTrip()
                && cleaner.lastTime() < 0
                && endsAt == null
                && route == null
                && view == null
                && comingRoutes.isEmpty()
                && comingViews.isEmpty()
                && pins.isEmpty();
    }

    private void write(DataOutput out) throws IOException {
        cleaner.write(out);
        Binary.writeOptional(trip, OpenTrip::write, out);
        Binary.writeOptional(endsAt, (time, to) -> to.writeLong(time), out);
        reorder.write(out);
        comingRoutes.write(RouteLine::write, out);
        Binary.writeOptional(route, RouteTracker::write, out);
        comingViews.write(ViewOverrides::write, out);
        Binary.writeOptional(view, ViewOverrides::write, out);
        pins.write(out);
    }

    private static SmoothState read(VersionedInput in) throws IOException {
        SmoothState state = new SmoothState();
        state.cleaner = FixCleaner.read(in);
        state.trip = Binary.readOptional(OpenTrip::read, in);
        state.endsAt = Binary.readOptional(VersionedInput::readLong, in);
        state.reorder = ReorderBuffer.read(in);
        state.comingRoutes = Schedule.read(RouteLine::read, in);
        state.route = Binary.readOptional(RouteTracker::read, in);
        state.comingViews = Schedule.read(ViewOverrides::read, in);
        state.view = Binary.readOptional(ViewOverrides::read, in);

        state.pins = PinSchedule.read(in);
        return state;
    }
}
