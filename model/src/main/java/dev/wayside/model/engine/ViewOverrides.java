package dev.wayside.model.engine;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.solvers.ActivityModel;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one vehicle's view has that differs from the engine's. A null leaves the engine's value in force. */
public record ViewOverrides(
        @Nullable Integer width,
        @Nullable Integer height,
        @Nullable Double zoom,
        @Nullable Double cameraOffset,
        @Nullable Boolean northUp,
        @Nullable Double padding,
        @Nullable ActivityModel model,
        @Nullable Integer maxLabels) {
    public static final ViewOverrides NONE = new ViewOverrides(null, null, null, null, null, null, null, null);

    /** Throws an {@link IllegalArgumentException} if the result is no usable view. */
    public View applyTo(View base) {
        Viewport screen = base.viewport();
        return new View(
                new Viewport(
                        Objects.requireNonNullElse(width, screen.width()),
                        Objects.requireNonNullElse(height, screen.height()),
                        Objects.requireNonNullElse(zoom, screen.zoom()),
                        Objects.requireNonNullElse(cameraOffset, screen.cameraOffset()),
                        Objects.requireNonNullElse(northUp, screen.northUp()),
                        Objects.requireNonNullElse(padding, screen.padding())),
                Objects.requireNonNullElse(model, base.model()),
                Objects.requireNonNullElse(maxLabels, base.maxLabels()));
    }

    void write(DataOutput out) throws IOException {
        Binary.writeOptional(width, (value, to) -> to.writeInt(value), out);
        Binary.writeOptional(height, (value, to) -> to.writeInt(value), out);
        Binary.writeOptional(zoom, (value, to) -> to.writeDouble(value), out);
        Binary.writeOptional(cameraOffset, (value, to) -> to.writeDouble(value), out);
        Binary.writeOptional(northUp, (value, to) -> to.writeBoolean(value), out);
        Binary.writeOptional(padding, (value, to) -> to.writeDouble(value), out);
        Binary.writeOptional(model, Binary::writeEnum, out);
        Binary.writeOptional(maxLabels, (value, to) -> to.writeInt(value), out);
    }

    static ViewOverrides read(VersionedInput in) throws IOException {
        return new ViewOverrides(
                Binary.readOptional(VersionedInput::readInt, in),
                Binary.readOptional(VersionedInput::readInt, in),
                Binary.readOptional(VersionedInput::readDouble, in),
                Binary.readOptional(VersionedInput::readDouble, in),
                Binary.readOptional(VersionedInput::readBoolean, in),
                Binary.readOptional(VersionedInput::readDouble, in),
                Binary.readOptional(from -> ActivityModel.valueOf(Binary.readText(from)), in),
                Binary.readOptional(VersionedInput::readInt, in));
    }

    /** Starts from {@link #NONE}. */
    public static Builder builder() {
        return NONE.toBuilder();
    }

    /** Starts from these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Unlike the constructor, it gains a method with each field that is added. */
    public static final class Builder {
        private @Nullable Integer width;
        private @Nullable Integer height;
        private @Nullable Double zoom;
        private @Nullable Double cameraOffset;
        private @Nullable Boolean northUp;
        private @Nullable Double padding;
        private @Nullable ActivityModel model;
        private @Nullable Integer maxLabels;

        private Builder(ViewOverrides from) {
            width = from.width;
            height = from.height;
            zoom = from.zoom;
            cameraOffset = from.cameraOffset;
            northUp = from.northUp;
            padding = from.padding;
            model = from.model;
            maxLabels = from.maxLabels;
        }

        public Builder width(@Nullable Integer value) {
            width = value;
            return this;
        }

        public Builder height(@Nullable Integer value) {
            height = value;
            return this;
        }

        public Builder zoom(@Nullable Double value) {
            zoom = value;
            return this;
        }

        public Builder cameraOffset(@Nullable Double value) {
            cameraOffset = value;
            return this;
        }

        public Builder northUp(@Nullable Boolean value) {
            northUp = value;
            return this;
        }

        public Builder padding(@Nullable Double value) {
            padding = value;
            return this;
        }

        public Builder model(@Nullable ActivityModel value) {
            model = value;
            return this;
        }

        public Builder maxLabels(@Nullable Integer value) {
            maxLabels = value;
            return this;
        }

        public ViewOverrides build() {
            return new ViewOverrides(width, height, zoom, cameraOffset, northUp, padding, model, maxLabels);
        }
    }
}
