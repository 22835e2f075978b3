package dev.wayside.model.engine;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.KeepOut;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.solvers.ActivityModel;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one vehicle's view has that differs from the engine's. A null leaves the engine's value in force. To turn off
 * what the engine has, give a pitch, lead or repeat distance of 0, no keep-out areas, an auto-zoom equal to the zoom,
 * or the flat preset.
 *
 * @param preset fills in what is null here, in place of the engine's values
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
        @Nullable Duration returnAfter,
        @Nullable Double repeatDistance,
        @Nullable Preset preset)
        implements Serializable {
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
        this(
                width,
                height,
                zoom,
                cameraOffset,
                northUp,
                padding,
                model,
                maxLabels,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /** Throws an {@link IllegalArgumentException} if the result is no usable view. */
    public View applyTo(View base) {
        Viewport screen = base.viewport();
        ViewOverrides all = preset == null ? orElse(of(base)) : withPreset(preset, base);
        return new View(
                new Viewport(
                        Objects.requireNonNullElse(width, screen.width()),
                        Objects.requireNonNullElse(height, screen.height()),
                        Objects.requireNonNullElse(zoom, screen.zoom()),
                        Objects.requireNonNullElse(all.cameraOffset, 0.0),
                        Objects.requireNonNullElse(northUp, screen.northUp()),
                        Objects.requireNonNullElse(all.padding, 0.0),
                        Objects.requireNonNullElse(all.pitch, 0.0),
                        all.autoZoom,
                        Objects.requireNonNullElse(all.keepOut, List.of()),
                        Objects.requireNonNullElse(all.repeatDistance, 0.0)),
                Objects.requireNonNullElse(model, base.model()),
                Objects.requireNonNullElse(maxLabels, base.maxLabels()),
                Objects.requireNonNullElse(lead, base.lead()),
                all.returnAfter);
    }

    private ViewOverrides withPreset(Preset chosen, View base) {
        ViewOverrides sized = orElse(of(base));
        ViewOverrides suggested = chosen.optionsFor(
                Objects.requireNonNull(sized.width),
                Objects.requireNonNull(sized.height),
                Objects.requireNonNull(sized.zoom),
                cameraOffset != null || !Objects.requireNonNull(sized.northUp) ? cameraOffset : Double.valueOf(0));
        return toBuilder().model(sized.model).build().orElse(suggested);
    }

    /** What the view changes of one that has everything off. */
    public static ViewOverrides of(View view) {
        Viewport screen = view.viewport();
        return new ViewOverrides(
                screen.width(),
                screen.height(),
                screen.zoom(),
                screen.cameraOffset(),
                screen.northUp(),
                screen.padding(),
                view.model(),
                view.maxLabels() == View.NO_CAP ? null : view.maxLabels(),
                screen.pitch() == 0 ? null : screen.pitch(),
                screen.autoZoom(),
                screen.keepOut().isEmpty() ? null : screen.keepOut(),
                view.lead().isZero() ? null : view.lead(),
                view.returnAfter(),
                screen.repeatDistance() == 0 ? null : screen.repeatDistance(),
                null);
    }

    /** With the other's values where this has none. A stricter model does without the other's returns. */
    public ViewOverrides orElse(ViewOverrides other) {
        return new ViewOverrides(
                either(width, other.width),
                either(height, other.height),
                either(zoom, other.zoom),
                either(cameraOffset, other.cameraOffset),
                either(northUp, other.northUp),
                either(padding, other.padding),
                either(model, other.model),
                either(maxLabels, other.maxLabels),
                either(pitch, other.pitch),
                either(autoZoom, other.autoZoom),
                either(keepOut, other.keepOut),
                either(lead, other.lead),
                model != null && !model.allowsLateStart() ? returnAfter : either(returnAfter, other.returnAfter),
                either(repeatDistance, other.repeatDistance),
                either(preset, other.preset));
    }

    private static <T> @Nullable T either(@Nullable T first, @Nullable T second) {
        return first != null ? first : second;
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
        Binary.writeOptional(repeatDistance, (value, to) -> to.writeDouble(value), out);
        Binary.writeOptional(preset, Binary::writeEnum, out);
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
                        .repeatDistance(Binary.readOptional(VersionedInput::readDouble, in))
                        .preset(Binary.readOptional(from -> Preset.valueOf(Binary.readText(from)), in))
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
        private @Nullable Double repeatDistance;
        private @Nullable Preset preset;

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
            repeatDistance = from.repeatDistance;
            preset = from.preset;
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

        public Builder repeatDistance(@Nullable Double value) {
            repeatDistance = value;
            return this;
        }

        public Builder preset(@Nullable Preset value) {
            preset = value;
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
                    returnAfter,
                    repeatDistance,
                    preset);
        }
    }
}
