package dev.wayside.model.engine;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.KeepOut;
import dev.wayside.model.geometry.Micros;
import dev.wayside.model.geometry.Require;
import dev.wayside.model.geometry.Viewport;
import dev.wayside.model.solvers.ActivityModel;
import dev.wayside.model.solvers.Rules;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * The screen and the rules of one trip.
 *
 * @param maxLabels the cap on labels shown at once, or {@link #NO_CAP}
 * @param lead how far past the newest fix the camera is published, or zero to run one fix behind
 * @param returnAfter how long a hidden label stays hidden before it may come back, or null if it may not. With it, a
 *     label may also appear wherever it fits.
 */
public record View(
        Viewport viewport,
        ActivityModel model,
        int maxLabels,
        Duration lead,
        @Nullable Duration returnAfter) implements Serializable {
    public static final int NO_CAP = Rules.NO_CAP;
    public static final int MAX_LEAD_SECONDS = 30;
    public static final int MAX_RETURN_SECONDS = 3600;
    public static final View DEFAULT = new View(Viewport.DEFAULT, ActivityModel.AM3, NO_CAP);

    public View {
        Require.between("the cap on labels", maxLabels, 0, NO_CAP);
        Require.between("the lead in seconds", lead.getSeconds() + lead.getNano() / 1e9, 0, MAX_LEAD_SECONDS);
        lead = lead.truncatedTo(ChronoUnit.MICROS);
        if (returnAfter != null) {
            Require.between(
                    "the time before a return, in seconds,",
                    returnAfter.getSeconds() + returnAfter.getNano() / 1e9,
                    0,
                    MAX_RETURN_SECONDS);
            Require.that(
                    model.allowsLateStart(),
                    "returns need the model AM3, since " + model + " lets no label appear in view");
            returnAfter = returnAfter.truncatedTo(ChronoUnit.MICROS);
        }
    }

    /** Without a lead or returns. */
    public View(Viewport viewport, ActivityModel model, int maxLabels) {
        this(viewport, model, maxLabels, Duration.ZERO, null);
    }

    /** Whether anything is in use that clients of a flat view at one zoom do not know. */
    public boolean isNavigation() {
        return viewport.pitch() > 0
                || viewport.autoZoom() != null
                || !viewport.keepOut().isEmpty()
                || viewport.repeatDistance() > 0
                || !lead.isZero()
                || returnAfter != null;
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
        out.writeBoolean(isNavigation());
        if (isNavigation()) {
            writeNavigation(out);
        }
    }

    private void writeNavigation(DataOutput out) throws IOException {
        out.writeDouble(viewport.pitch());
        Binary.writeOptional(viewport.autoZoom(), (value, to) -> to.writeDouble(value), out);
        Binary.writeList(viewport.keepOut(), KeepOut::write, out);
        out.writeDouble(viewport.repeatDistance());
        Binary.writeVarLong(Micros.of(lead), out);
        Binary.writeOptional(returnAfter, (value, to) -> Binary.writeVarLong(Micros.of(value), to), out);
    }

    static View read(VersionedInput in) throws IOException {
        Viewport viewport = new Viewport(
                Binary.readVarInt(in),
                Binary.readVarInt(in),
                in.readDouble(),
                in.readDouble(),
                in.readBoolean(),
                in.readDouble());
        View flat = new View(viewport, ActivityModel.valueOf(Binary.readText(in)), Binary.readVarInt(in));
        if (in.version() == 1 || !in.readBoolean()) {
            return flat;
        }
        return flat.toBuilder()
                .viewport(viewport.toBuilder()
                        .pitch(in.readDouble())
                        .autoZoom(Binary.readOptional(VersionedInput::readDouble, in))
                        .keepOut(Binary.readList(KeepOut::read, in))
                        .repeatDistance(in.readDouble())
                        .build())
                .lead(Micros.toDuration(Binary.readVarLong(in)))
                .returnAfter(Binary.readOptional(from -> Micros.toDuration(Binary.readVarLong(from)), in))
                .build();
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
        private Duration lead;
        private @Nullable Duration returnAfter;

        private Builder(View from) {
            viewport = from.viewport;
            model = from.model;
            maxLabels = from.maxLabels;
            lead = from.lead;
            returnAfter = from.returnAfter;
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

        public Builder lead(Duration value) {
            lead = value;
            return this;
        }

        public Builder returnAfter(@Nullable Duration value) {
            returnAfter = value;
            return this;
        }

        public View build() {
            return new View(viewport, model, maxLabels, lead, returnAfter);
        }
    }
}
