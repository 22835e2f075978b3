package dev.wayside.job;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.InputFile;
import dev.wayside.connectors.labels.LabelSource;
import dev.wayside.connectors.roads.RoadSource;
import dev.wayside.job.failures.Unrecoverable;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Options;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.roads.RoadGraph;
import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.flink.util.function.SerializableSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A job's engine, built once in each JVM however many operators use it. The labels and roads are not shipped and are
 * not state: each JVM loads them, and lets go of them when the last operator of the job has gone.
 */
public final class SharedEngine implements Serializable, AutoCloseable {
    private static final long serialVersionUID = 1L;
    private static final Map<UUID, WeakReference<Engine>> ENGINES = new HashMap<>();

    // Not the file's name, since the next job may find other labels under it.
    private final UUID id = UUID.randomUUID();
    private final SerializableSupplier<LabelIndex> labels;
    private final SerializableSupplier<RoadGraph> roads;
    private final Options options;
    private final boolean markers;
    private transient @Nullable Engine engine;

    SharedEngine(SerializableSupplier<LabelIndex> labels, Options options) {
        this(labels, () -> RoadGraph.NONE, options, false);
    }

    private SharedEngine(
            SerializableSupplier<LabelIndex> labels,
            SerializableSupplier<RoadGraph> roads,
            Options options,
            boolean markers) {
        this.markers = markers;
        this.labels = labels;
        this.roads = roads;
        this.options = options;
    }

    /**
     * For a cluster. The files are read here, to check them, and again by each JVM when it first needs them. A JVM that
     * finds other labels or roads fails: it would give other records than its peers, or than the attempt that it
     * repeats.
     */
    public static SharedEngine of(
            LabelSource labels, @Nullable RoadSource roads, Options options, Consumer<String> warnings) {
        return new SharedEngine(
                checked(labels, warnings),
                roads == null ? () -> RoadGraph.NONE : checked(roads, warnings),
                options,
                labels.settings().markers());
    }

    private static SerializableSupplier<LabelIndex> checked(LabelSource source, Consumer<String> warnings) {
        LabelSource shared =
                new LabelSource(sharedLocation("--labels", source.location()), source.opener(), source.settings());
        long submitted = shared.load(warnings).fingerprint();
        return () -> {
            LabelIndex index = shared.load(alreadyGiven -> {});
            requireUnchanged(index.fingerprint() == submitted, shared.location(), "labels");
            return index;
        };
    }

    private static SerializableSupplier<RoadGraph> checked(RoadSource source, Consumer<String> warnings) {
        RoadSource shared =
                new RoadSource(sharedLocation("--roads", source.location()), source.opener(), source.optional());
        long submitted = shared.load(warnings).fingerprint();
        return () -> {
            RoadGraph graph = shared.load(alreadyGiven -> {});
            requireUnchanged(graph.fingerprint() == submitted, shared.location(), "roads");
            return graph;
        };
    }

    private static String sharedLocation(String option, String location) {
        if (location.equals(InputFile.STANDARD_INPUT)) {
            throw new InputException("Invalid option: " + option + " must be a file that every TaskManager can read");
        }
        return FlinkFiles.absolute(location);
    }

    private static void requireUnchanged(boolean unchanged, String location, String contents) {
        if (!unchanged) {
            throw Unrecoverable.because(
                    location + ": the " + contents + " differ from those that the job was submitted with; "
                            + "submit it again from its latest checkpoint, with the old file or the new one");
        }
    }

    public static SharedEngine inThisJvm(LabelIndex labels, Options options) {
        return inThisJvm(labels, RoadGraph.NONE, options);
    }

    /** For a job that runs in this JVM. Close it when the job has ended. */
    public static SharedEngine inThisJvm(LabelIndex labels, RoadGraph roads, Options options) {
        SharedEngine shared = new SharedEngine(
                () -> {
                    throw new IllegalStateException(
                            "the labels were loaded for a job in another JVM, or one that has ended");
                },
                () -> RoadGraph.NONE,
                options,
                labels.hasMarkers());
        synchronized (ENGINES) {
            shared.share(labels, roads);
        }
        return shared;
    }

    Options options() {
        return options;
    }

    /** Whether the job writes what a reader of flat views does not know, even if no vehicle sends a view. */
    boolean needsNavigationTypes() {
        return markers || options.view().isNavigation();
    }

    Engine get() {
        synchronized (ENGINES) {
            WeakReference<Engine> known = ENGINES.get(id);
            engine = known == null ? null : known.get();
            return engine == null ? share(labels.get(), roads.get()) : engine;
        }
    }

    /** Lets go of the labels and roads, as far as this instance holds them. */
    @Override
    public void close() {
        synchronized (ENGINES) {
            engine = null;
        }
    }

    private Engine share(LabelIndex index, RoadGraph graph) {
        engine = new Engine(index, graph, options);
        ENGINES.values().removeIf(reference -> reference.refersTo(null));
        ENGINES.put(id, new WeakReference<>(engine));
        return engine;
    }
}
