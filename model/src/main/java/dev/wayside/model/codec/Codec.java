package dev.wayside.model.codec;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** A compact binary form of a value, for a host that stores the engine's state or moves its steps between machines. */
public interface Codec<T> {
    /** The version of every form that is written. It must be stored with the data, and passed back on reading. */
    int VERSION = 2;

    void write(T value, DataOutput out) throws IOException;

    T read(DataInput in, int version) throws IOException;
}
