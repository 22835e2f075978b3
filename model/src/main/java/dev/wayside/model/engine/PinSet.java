package dev.wayside.model.engine;

import dev.wayside.model.codec.Binary;
import dev.wayside.model.codec.VersionedInput;
import dev.wayside.model.geometry.Label;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

/** A vehicle's pins from a time on, the oldest first. */
public record PinSet(long time, List<Label> pins) {
    void write(DataOutput out) throws IOException {
        out.writeLong(time);
        Binary.writeList(pins, Label::write, out);
    }

    static PinSet read(VersionedInput in) throws IOException {
        return new PinSet(in.readLong(), Binary.readList(Label::read, in));
    }
}
