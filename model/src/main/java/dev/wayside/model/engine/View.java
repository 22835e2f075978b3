package dev.wayside.model.engine;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Require;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.solvers.ActivityModel;
import dev.wayside.model.solvers.Rules;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;

/**
 * The screen and the rules of one trip.
 *
 * @param maxLabels the cap on labels shown at once, or {@link #NO_CAP}
 */
public record View(Viewport viewport, ActivityModel model, int maxLabels) implements Serializable {
    public static final int NO_CAP = Rules.NO_CAP;
    public static final View DEFAULT = new View(Viewport.DEFAULT, ActivityModel.AM3, NO_CAP);

    public View {
        Require.between("the cap on labels", maxLabels, 0, NO_CAP);
    }

    void write(DataOutput out) throws IOException {
        Binary.writeVarLong(viewport.width(), out);
        Binary.writeVarLong(viewport.height(), out);
        out.writeDouble(viewport.zoom());
        out.writeDouble(viewport.cameraOffset());
        out.writeBoolean(viewport.northUp());
        out.writeDouble(viewport.padding());
        Binary.writeEnum(model, out);
        Binary.writeVarLong(maxLabels, out);
    }

    static View read(VersionedInput in) throws IOException {
        Viewport viewport = new Viewport(
                Binary.readVarInt(in),
                Binary.readVarInt(in),
                in.readDouble(),
                in.readDouble(),
                in.readBoolean(),
                in.readDouble());
        return new View(viewport, ActivityModel.valueOf(Binary.readText(in)), Binary.readVarInt(in));
    }

    /** Starts from {@link #DEFAULT}. */
    public static Builder builder() {
        return DEFAULT.toBuilder();
    }

    /** Starts from these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Unlike the constructor, it gains a method with each field that is added. */
    public static final class Builder {
        private Viewport viewport;
        private ActivityModel model;
        private int maxLabels;

        private Builder(View from) {
            viewport = from.viewport;
            model = from.model;
            maxLabels = from.maxLabels;
        }

        public Builder viewport(Viewport value) {
            viewport = value;
            return this;
        }

        public Builder model(ActivityModel value) {
            model = value;
            return this;
        }

        public Builder maxLabels(int value) {
            maxLabels = value;
            return this;
        }

        public View build() {
            return new View(viewport, model, maxLabels);
        }
    }
}
