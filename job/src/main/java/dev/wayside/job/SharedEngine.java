package dev.wayside.job;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.InputFile;
import dev.wayside.connectors.labels.LabelSource;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Options;
import dev.wayside.model.geometry.LabelIndex;
import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.flink.util.function.SerializableSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A job's engine, built once in each JVM however many operators use it. The labels are not shipped and are not state:
 * each JVM loads them, and lets go of them when the last operator of the job has gone.
 */
public final class SharedEngine implements Serializable, AutoCloseable {
    private static final long serialVersionUID = 1L;
    private static final Map<UUID, WeakReference<Engine>> ENGINES = new HashMap<>();

    // Not the file's name, since the next job may find other labels under it.
    private final UUID id = UUID.randomUUID();
    private final SerializableSupplier<LabelIndex> labels;
    private final Options options;
    private transient @Nullable Engine engine;

    SharedEngine(SerializableSupplier<LabelIndex> labels, Options options) {
        this.labels = labels;
        this.options = options;
    }

    /**
     * For a cluster. The labels are read here, to check them, and again by each JVM when it first needs them. A JVM
     * that finds other labels fails: it would give other records than its peers, or than the attempt that it repeats.
     */
    public static SharedEngine of(LabelSource source, Options options, Consumer<String> warnings) {
        if (source.location().equals(InputFile.STANDARD_INPUT)) {
            throw new InputException("Invalid option: --labels must be a file that every TaskManager can read");
        }
        LabelSource shared =
                new LabelSource(FlinkFiles.absolute(source.location()), source.opener(), source.settings());
        long submitted = shared.load(warnings).fingerprint();
        return new SharedEngine(() -> reload(shared, submitted), options);
    }

    private static LabelIndex reload(LabelSource source, long submitted) {
        LabelIndex index = source.load(alreadyGiven -> {});
        if (index.fingerprint() != submitted) {
            throw new InputException(
                    source.location() + ": the labels differ from those that the job was submitted with; "
                            + "put the old file back, or submit the job again from its latest checkpoint to use the new one");
        }
        return index;
    }

    /** For a job that runs in this JVM. Close it when the job has ended. */
    public static SharedEngine inThisJvm(LabelIndex labels, Options options) {
        SharedEngine shared = new SharedEngine(
                () -> {
                    throw new IllegalStateException(
                            "the labels were loaded for a job in another JVM, or one that has ended");
                },
                options);
        synchronized (ENGINES) {
            shared.share(labels);
        }
        return shared;
    }

    Options options() {
        return options;
    }

    Engine get() {
        synchronized (ENGINES) {
            WeakReference<Engine> known = ENGINES.get(id);
            engine = known == null ? null : known.get();
            return engine == null ? share(labels.get()) : engine;
        }
    }

    /** Lets go of the labels, as far as this instance holds them. */
    @Override
    public void close() {
        synchronized (ENGINES) {
            engine = null;
        }
    }

    private Engine share(LabelIndex index) {
        engine = new Engine(index, options);
        ENGINES.values().removeIf(reference -> reference.refersTo(null));
        ENGINES.put(id, new WeakReference<>(engine));
        return engine;
    }
}
