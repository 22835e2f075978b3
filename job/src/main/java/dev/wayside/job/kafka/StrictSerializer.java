package dev.wayside.job.kafka;

import dev.wayside.job.failures.Unrecoverable;
import java.io.IOException;
import org.apache.flink.core.io.SimpleVersionedSerializer;

/** Ends the job if a sink's state cannot be read, since every restart would read the same bytes. */
record StrictSerializer<T>(SimpleVersionedSerializer<T> plain) implements SimpleVersionedSerializer<T> {
    @Override
    public int getVersion() {
        return plain.getVersion();
    }

    @Override
    public byte[] serialize(T state) throws IOException {
        return plain.serialize(state);
    }

    @Override
    public T deserialize(int version, byte[] bytes) {
        try {
            return plain.deserialize(version, bytes);
        } catch (IOException | RuntimeException e) {
            throw Unrecoverable.because("the state of an output is damaged; restore another checkpoint, "
                    + "or start without state, which closes the open trips");
        }
    }
}
