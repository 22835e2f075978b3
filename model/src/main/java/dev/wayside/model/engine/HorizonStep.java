package dev.wayside.model.engine;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.Codec;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.intervals.Window;
import dev.wayside.model.smoothing.EndReason;
import dev.wayside.model.smoothing.Origin;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * What the horizon stage hands to the activity stage. A trip's first slice begins with the trip.
 *
 * @param end null unless the trip ends with the window's slice
 * @param origin the fix that caused the step
 * @param labelsGone whether the trip ends because the job was restored with other labels or options
 */
public record HorizonStep(
        View view, long tripStart, Window window, @Nullable EndReason end, Origin origin, boolean labelsGone) {
    public static final Codec<HorizonStep> CODEC = Binary.codec(HorizonStep::write, HorizonStep::read);

    /** The trip's id in records. */
    public String trip() {
        return Micros.toInstant(tripStart).toString();
    }

    private void write(DataOutput out) throws IOException {
        view.write(out);
        out.writeLong(tripStart);
        window.write(out);
        Binary.writeOptional(end, Binary::writeEnum, out);
        origin.write(out);
        out.writeBoolean(labelsGone);
    }

    /** Steps pass between chained operators, so no checkpoint holds an older form. */
    private static HorizonStep read(VersionedInput in) throws IOException {
        View view = View.read(in);
        return new HorizonStep(
                view,
                in.readLong(),
                Window.read(view.viewport(), in),
                Binary.readOptional(EndReason::read, in),
                Origin.read(in),
                in.readBoolean());
    }
}
