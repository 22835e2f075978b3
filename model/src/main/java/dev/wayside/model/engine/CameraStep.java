package dev.wayside.model.engine;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.Codec;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.forecast.Forecast;
import dev.wayside.model.geometry.Arc;
import dev.wayside.model.smoothing.EndReason;
import dev.wayside.model.smoothing.Origin;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the smooth stage hands to the horizon stage. A trip begins with the first arc after the end of the last.
 *
 * @param arcs newly final camera
 * @param pins the set in force as the arcs begin, and all later ones; or none
 * @param end null while the trip goes on
 * @param origin the fix that caused the step
 * @param labelsGone whether the trip ends because the job was restored with other labels or options
 */
public record CameraStep(
        View view,
        List<Arc> arcs,
        List<PinSet> pins,
        Forecast forecast,
        @Nullable EndReason end,
        Origin origin,
        boolean labelsGone) {
    public static final Codec<CameraStep> CODEC = Binary.codec(CameraStep::write, CameraStep::read);

    private void write(DataOutput out) throws IOException {
        view.write(out);
        Binary.writeList(arcs, Arc::write, out);
        Binary.writeList(pins, PinSet::write, out);
        forecast.write(out);
        Binary.writeOptional(end, Binary::writeEnum, out);
        origin.write(out);
        out.writeBoolean(labelsGone);
    }

    private static CameraStep read(VersionedInput in) throws IOException {
        return new CameraStep(
                View.read(in),
                Binary.readList(Arc::read, in),
                in.version() == 1 ? List.of() : Binary.readList(PinSet::read, in),
                Forecast.read(in),
                Binary.readOptional(EndReason::read, in),
                Origin.read(in),
                in.readBoolean());
    }
}
