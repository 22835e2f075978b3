package dev.wayside.model.engine;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.KeepOut;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.solvers.ActivityModel;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one vehicle's view has that differs from the engine's. A null leaves the engine's value in force. To turn off
 * what the engine has, give a pitch or lead of 0, no keep-out areas, or an auto-zoom equal to the zoom.
 */
public record ViewOverrides(
        @Nullable Integer width,
        @Nullable Integer height,
        @Nullable Double zoom,
        @Nullable Double cameraOffset,
        @Nullable Boolean northUp,
        @Nullable Double padding,
        @Nullable ActivityModel model,
        @Nullable Integer maxLabels,
        @Nullable Double pitch,
        @Nullable Double autoZoom,
        @Nullable List<KeepOut> keepOut,
        @Nullable Duration lead,
        @Nullable Duration returnAfter) {
    public static final ViewOverrides NONE = new ViewOverrides(null, null, null, null, null, null, null, null);

    public ViewOverrides {
        keepOut = keepOut == null ? null : List.copyOf(keepOut);
    }

    public ViewOverrides(
            @Nullable Integer width,
            @Nullable Integer height,
            @Nullable Double zoom,
            @Nullable Double cameraOffset,
            @Nullable Boolean northUp,
            @Nullable Double padding,
            @Nullable ActivityModel model,
            @Nullable Integer maxLabels) {
        this(width, height, zoom, cameraOffset, northUp, padding, model, maxLabels, null, null, null, null, null);
    }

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
                        Objects.requireNonNullElse(padding, screen.padding()),
                        Objects.requireNonNullElse(pitch, screen.pitch()),
                        autoZoom != null ? autoZoom : screen.autoZoom(),
                        Objects.requireNonNullElse(keepOut, screen.keepOut())),
                Objects.requireNonNullElse(model, base.model()),
                Objects.requireNonNullElse(maxLabels, base.maxLabels()),
                Objects.requireNonNullElse(lead, base.lead()),
                // A vehicle that asks for a stricter model does without the returns of the engine.
                returnAfter != null || (model != null && !model.allowsLateStart()) ? returnAfter : base.returnAfter());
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
        Binary.writeOptional(pitch, (value, to) -> to.writeDouble(value), out);
        Binary.writeOptional(autoZoom, (value, to) -> to.writeDouble(value), out);
        Binary.writeOptional(keepOut, (areas, to) -> Binary.writeList(areas, KeepOut::write, to), out);
        // Not yet checked, so they may be too long for microseconds.
        Binary.writeOptional(lead, (value, to) -> Binary.writeText(value.toString(), to), out);
        Binary.writeOptional(returnAfter, (value, to) -> Binary.writeText(value.toString(), to), out);
    }

    static ViewOverrides read(VersionedInput in) throws IOException {
        ViewOverrides flat = new ViewOverrides(
                Binary.readOptional(VersionedInput::readInt, in),
                Binary.readOptional(VersionedInput::readInt, in),
                Binary.readOptional(VersionedInput::readDouble, in),
                Binary.readOptional(VersionedInput::readDouble, in),
                Binary.readOptional(VersionedInput::readBoolean, in),
                Binary.readOptional(VersionedInput::readDouble, in),
                Binary.readOptional(from -> ActivityModel.valueOf(Binary.readText(from)), in),
                Binary.readOptional(VersionedInput::readInt, in));
        return in.version() == 1
                ? flat
                : flat.toBuilder()
                        .pitch(Binary.readOptional(VersionedInput::readDouble, in))
                        .autoZoom(Binary.readOptional(VersionedInput::readDouble, in))
                        .keepOut(Binary.readOptional(from -> Binary.readList(KeepOut::read, from), in))
                        .lead(Binary.readOptional(from -> Duration.parse(Binary.readText(from)), in))
                        .returnAfter(Binary.readOptional(from -> Duration.parse(Binary.readText(from)), in))
                        .build();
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
        private @Nullable Double pitch;
        private @Nullable Double autoZoom;
        private @Nullable List<KeepOut> keepOut;
        private @Nullable Duration lead;
        private @Nullable Duration returnAfter;

        private Builder(ViewOverrides from) {
            width = from.width;
            height = from.height;
            zoom = from.zoom;
            cameraOffset = from.cameraOffset;
            northUp = from.northUp;
            padding = from.padding;
            model = from.model;
            maxLabels = from.maxLabels;
            pitch = from.pitch;
            autoZoom = from.autoZoom;
            keepOut = from.keepOut;
            lead = from.lead;
            returnAfter = from.returnAfter;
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

        public Builder pitch(@Nullable Double value) {
            pitch = value;
            return this;
        }

        public Builder autoZoom(@Nullable Double value) {
            autoZoom = value;
            return this;
        }

        public Builder keepOut(@Nullable List<KeepOut> value) {
            keepOut = value;
            return this;
        }

        public Builder lead(@Nullable Duration value) {
            lead = value;
            return this;
        }

        public Builder returnAfter(@Nullable Duration value) {
            returnAfter = value;
            return this;
        }

        public ViewOverrides build() {
            return new ViewOverrides(
                    width,
                    height,
                    zoom,
                    cameraOffset,
                    northUp,
                    padding,
                    model,
                    maxLabels,
                    pitch,
                    autoZoom,
                    keepOut,
                    lead,
                    returnAfter);
        }
    }
}
