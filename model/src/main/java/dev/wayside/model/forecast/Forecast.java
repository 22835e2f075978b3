package dev.wayside.model.forecast;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Arc;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

/**
 * A guess at the camera beyond its last final arc. It only ranks choices, so its times weigh its parts and need not be
 * likely.
 *
 * @param followsAWay whether it follows a route or the roads, and is no mere hedge
 */
public record Forecast(List<Arc> arcs, boolean followsAWay) {
    public static final Forecast NONE = new Forecast(List.of(), false);

    public void write(DataOutput out) throws IOException {
        Binary.writeList(arcs, Arc::write, out);
        out.writeBoolean(followsAWay);
    }

    public static Forecast read(VersionedInput in) throws IOException {
        return new Forecast(Binary.readList(Arc::read, in), in.readBoolean());
    }
}
