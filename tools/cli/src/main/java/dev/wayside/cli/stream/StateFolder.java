package dev.wayside.cli.stream;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.files.Messages;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    private static final Pattern NUMBERED = Pattern.compile("chk-(\\d{1,18})");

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
            return new StateFolder(path.toRealPath(), lock);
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
        List<Path> begun = checkpoints();
        Optional<Path> latest = latestOf(
                begun.stream()
                        .filter(folder -> Files.exists(folder.resolve(METADATA)))
                        .toList(),
                notices);
        if (latest.isPresent()) {
            readNumberOf(latest.get());
            notices.accept("Resuming from " + latest.get());
            settings.set(StateRecoveryOptions.SAVEPOINT_PATH, "file://" + latest.get());
        } else if (!begun.isEmpty()) {
            notices.accept(path + " holds no finished checkpoint, so the job starts without state");
        }
        return settings;
    }

    Path savepoints() {
        return path.resolve("savepoints");
    }

    /** The folders of checkpoints and savepoints. Flink writes their metadata last. */
    private List<Path> checkpoints() throws IOException {
        try (Stream<Path> folders = Files.walk(path, 2, FileVisitOption.FOLLOW_LINKS)) {
            return folders.filter(folder -> Files.exists(folder.resolve(METADATA))
                            || String.valueOf(folder.getFileName()).matches("(chk|savepoint)-.*"))
                    .toList();
        }
    }

    /**
     * A damaged savepoint does not tell its number, so it is passed over only if its file is older than the latest's.
     */
    private static Optional<Path> latestOf(List<Path> finished, Consumer<String> notices) throws IOException {
        Map<Path, Long> numbers = new HashMap<>();
        Map<Path, InputException> damaged = new TreeMap<>();
        for (Path folder : finished) {
            try {
                numbers.put(folder, numberOf(folder));
            } catch (InputException e) {
                damaged.put(folder, e);
            }
        }
        Optional<Path> latest =
                numbers.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
        for (Map.Entry<Path, InputException> savepoint : damaged.entrySet()) {
            if (latest.isEmpty() || writtenAt(savepoint.getKey()).compareTo(writtenAt(latest.get())) >= 0) {
                throw savepoint.getValue();
            }
            notices.accept("Passing over " + savepoint.getKey() + ", which is older and cannot be read");
        }
        return latest;
    }

    private static FileTime writtenAt(Path checkpoint) throws IOException {
        return Files.getLastModifiedTime(checkpoint.resolve(METADATA));
    }

    /** Flink numbers both kinds in one row, and counts on after a restore. */
    private static long numberOf(Path checkpoint) {
        Matcher name = NUMBERED.matcher(String.valueOf(checkpoint.getFileName()));
        return name.matches() ? Long.parseLong(name.group(1)) : readNumberOf(checkpoint);
    }

    private static long readNumberOf(Path checkpoint) {
        try (DataInputStream in =
                new DataInputStream(new BufferedInputStream(Files.newInputStream(checkpoint.resolve(METADATA))))) {
            return Checkpoints.loadCheckpointMetadata(in, StateFolder.class.getClassLoader(), "file://" + checkpoint)
                    .getCheckpointId();
        } catch (IOException | RuntimeException e) {
            throw damaged(checkpoint, e);
        }
    }

    static InputException damaged(@Nullable Path state, Exception e) {
        return new InputException(
                state + ": the job's state cannot be read ("
                        + Objects.requireNonNullElse(e.getMessage(), "it is cut short")
                        + "); move that folder away. If no state is left, the next run closes the open trips",
                e);
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
