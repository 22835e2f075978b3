package dev.wayside.embedded;

import dev.wayside.connectors.OperationFailedException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.apache.flink.api.common.JobID;
import org.apache.flink.core.execution.SavepointFormatType;
import org.apache.flink.runtime.execution.SuppressRestartsException;
import org.apache.flink.runtime.executiongraph.ErrorInfo;
import org.apache.flink.runtime.jobmaster.JobResult;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.state.BackendBuildingException;
import org.apache.flink.util.ExceptionUtils;

/** A job on an {@link EmbeddedFlink}. Closing cancels it. */
public final class RunningJob implements AutoCloseable {
    private final MiniCluster cluster;
    private final JobID id;
    private final CompletableFuture<JobResult> result;
    private long lastFailure;

    RunningJob(MiniCluster cluster, JobID id) {
        this.cluster = cluster;
        this.id = id;
        result = cluster.requestJobResult(id);
    }

    /** Throws a {@link OperationFailedException} if the job has failed for good. */
    public boolean hasEnded() {
        if (!result.isDone()) {
            return false;
        }
        result.join().getSerializedThrowable().ifPresent(failure -> {
            Throwable cause = failure.deserializeError(getClass().getClassLoader());
            throw new OperationFailedException("the job failed: " + rootCause(cause), cause);
        });
        return true;
    }

    /**
     * Why the job restarted, if it has done so since the last call. Flink retries without end, and says nothing. It
     * would even do so for state that cannot be read, so that throws an {@link UnreadableStateException}.
     */
    public Optional<String> newFailure() {
        ErrorInfo failure = cluster.getExecutionGraph(id).join().getFailureInfo();
        if (failure == null || failure.getTimestamp() == lastFailure) {
            return Optional.empty();
        }
        lastFailure = failure.getTimestamp();
        Throwable cause = failure.getException().deserializeError(getClass().getClassLoader());
        if (ExceptionUtils.findThrowable(cause, SuppressRestartsException.class).isPresent()) {
            return Optional.empty();
        } else if (ExceptionUtils.findThrowable(cause, BackendBuildingException.class)
                .isPresent()) {
            throw new UnreadableStateException(rootCause(cause));
        }
        return Optional.of(rootCause(cause));
    }

    /** Ends the job, and returns the savepoint that it has written into the folder. */
    public Path stopWithSavepoint(Path folder) {
        return stop(folder, false).join();
    }

    /** As {@code flink savepoint}, which commits nothing. */
    public Path savepoint(Path folder) {
        return pathOf(cluster.triggerSavepoint(id, "file://" + folder, false, SavepointFormatType.CANONICAL)
                .join());
    }

    private static Path pathOf(String savepoint) {
        return Path.of(savepoint.substring("file:".length()));
    }

    /** As {@code flink stop}, with or without {@code --drain}. */
    public CompletableFuture<Path> stop(Path folder, boolean drain) {
        return cluster.stopWithSavepoint(id, "file://" + folder, drain, SavepointFormatType.CANONICAL)
                .thenApply(RunningJob::pathOf);
    }

    private static String rootCause(Throwable failure) {
        Throwable root = ExceptionUtils.findThrowable(failure, cause -> cause.getCause() == null)
                .orElse(failure);
        return root instanceof OperationFailedException ? String.valueOf(root.getMessage()) : root.toString();
    }

    /** The state that the job was to start from is damaged. */
    public static final class UnreadableStateException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        UnreadableStateException(String cause) {
            super(cause);
        }
    }

    @Override
    public void close() {
        // Cancelling fails if the job has just ended by itself, which is as good.
        cluster.cancelJob(id).handle((done, failure) -> true).join();
        result.join();
    }
}
