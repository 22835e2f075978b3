package dev.wayside.cli.stream;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.Messages;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.ExternalizedCheckpointRetention;
import org.apache.flink.configuration.StateRecoveryOptions;
import org.apache.flink.core.execution.RecoveryClaimMode;
import org.apache.flink.runtime.checkpoint.Checkpoints;
import org.jspecify.annotations.Nullable;

/** A folder whose checkpoints outlive the process, so that the next run goes on from the latest. One run at a time. */
final class StateFolder implements AutoCloseable {
    private static final String METADATA = "_metadata";

    private final Path path;
    private final FileChannel lock;

    private StateFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static StateFolder open(Path path) {
        try {
            Files.createDirectories(path);
            FileChannel lock =
                    FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new InputException(path + ": another job is using this state folder");
            }
            return new StateFolder(path.toAbsolutePath(), lock);
        } catch (IOException e) {
            throw new InputException(path + ": cannot use it as the state folder: " + Messages.cause(e), e);
        }
    }

    /** The settings that keep checkpoints here, and start from the latest if there is one. */
    Configuration settings(Consumer<String> notices) throws IOException {
        Configuration settings = new Configuration()
                .set(CheckpointingOptions.CHECKPOINTS_DIRECTORY, "file://" + path)
                .set(
                        CheckpointingOptions.EXTERNALIZED_CHECKPOINT_RETENTION,
                        ExternalizedCheckpointRetention.RETAIN_ON_CANCELLATION)
                // Lets Flink delete the old checkpoint once it has a newer one.
                .set(StateRecoveryOptions.RESTORE_MODE, RecoveryClaimMode.CLAIM);
        latest().ifPresent(checkpoint -> {
            notices.accept("Resuming from " + checkpoint);
            settings.set(StateRecoveryOptions.SAVEPOINT_PATH, "file://" + checkpoint);
        });
        return settings;
    }

    Path savepoints() {
        return path.resolve("savepoints");
    }

    /**
     * Flink writes a checkpoint's or savepoint's metadata last, numbers both in one row, and counts on after a restore.
     */
    private Optional<Path> latest() throws IOException {
        try (Stream<Path> folders = Files.walk(path, 2)) {
            return folders.filter(folder -> Files.exists(folder.resolve(METADATA)))
                    .map(folder -> Map.entry(numberOf(folder), folder))
                    .max(Map.Entry.comparingByKey())
                    .map(Map.Entry::getValue);
        }
    }

    private long numberOf(Path checkpoint) {
        try (DataInputStream in =
                new DataInputStream(new BufferedInputStream(Files.newInputStream(checkpoint.resolve(METADATA))))) {
            return Checkpoints.loadCheckpointMetadata(in, getClass().getClassLoader(), "file://" + checkpoint)
                    .getCheckpointId();
        } catch (IOException | RuntimeException e) {
            throw damaged(checkpoint, e);
        }
    }

    static InputException damaged(@Nullable Path state, Exception e) {
        return new InputException(
                state + ": the job's state cannot be read ("
                        + Objects.requireNonNullElse(e.getMessage(), "it is cut short")
                        + "); move the state folder away to start without it, which closes its open trips",
                e);
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
