package dev.wayside.job.types;

import dev.wayside.job.failures.Unrecoverable;
import dev.wayside.model.codec.Codec;
import java.io.IOException;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSchemaCompatibility;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;

/**
 * Records in a checkpoint which codec wrote the state, and in which version. Savepoints name this class, so it must
 * keep its name and package.
 */
public final class CodecSnapshot<T> implements TypeSerializerSnapshot<T> {
    private String name;
    private int version;

    /** For Flink, which calls {@link #readSnapshot} next. */
    public CodecSnapshot() {
        this("", 0);
    }

    CodecSnapshot(String name, int version) {
        this.name = name;
        this.version = version;
    }

    @Override
    public int getCurrentVersion() {
        return 1;
    }

    @Override
    public void writeSnapshot(DataOutputView out) throws IOException {
        out.writeUTF(name);
        out.writeInt(version);
    }

    @Override
    public void readSnapshot(int snapshotVersion, DataInputView in, ClassLoader loader) throws IOException {
        name = in.readUTF();
        version = in.readInt();
        if (version > Codec.VERSION) {
            throw Unrecoverable.because(
                    "the " + name + " has format " + version + ", but this release reads only up to " + Codec.VERSION
                            + "; restore with the release that wrote it, or a later one");
        }
    }

    @Override
    @SuppressWarnings("unchecked") // The name decides the type.
    public TypeSerializer<T> restoreSerializer() {
        return new CodecSerializer<>((CodecType<T>) JobTypes.named(name), version);
    }

    @Override
    public TypeSerializerSchemaCompatibility<T> resolveSchemaCompatibility(TypeSerializerSnapshot<T> stored) {
        if (!(stored instanceof CodecSnapshot<T> old) || !old.name.equals(name)) {
            return TypeSerializerSchemaCompatibility.incompatible();
        }
        return old.version == version
                ? TypeSerializerSchemaCompatibility.compatibleAsIs()
                : TypeSerializerSchemaCompatibility.compatibleAfterMigration();
    }
}
