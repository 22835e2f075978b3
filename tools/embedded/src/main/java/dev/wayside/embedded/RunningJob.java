package dev.wayside.embedded;

import dev.wayside.connectors.OperationFailedException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.apache.flink.api.common.JobID;
import org.apache.flink.core.execution.SavepointFormatType;
import org.apache.flink.runtime.executiongraph.ErrorInfo;
import org.apache.flink.runtime.jobmaster.JobResult;
import org.apache.flink.runtime.minicluster.MiniCluster;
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

    /** Why the job restarted, if it has done so since the last call. Flink retries without end, and says nothing. */
    public Optional<String> newFailure() {
        ErrorInfo failure = cluster.getExecutionGraph(id).join().getFailureInfo();
        if (failure == null || failure.getTimestamp() == lastFailure) {
            return Optional.empty();
        }
        lastFailure = failure.getTimestamp();
        return Optional.of(
                rootCause(failure.getException().deserializeError(getClass().getClassLoader())));
    }

    /** Ends the job, and returns the savepoint that it has written into the folder. */
    public Path stopWithSavepoint(Path folder) {
        return Path.of(URI.create(
                cluster.stopWithSavepoint(id, folder.toUri().toString(), false, SavepointFormatType.CANONICAL)
                        .join()));
    }

    private static String rootCause(Throwable failure) {
        return ExceptionUtils.findThrowable(failure, cause -> cause.getCause() == null)
                .orElse(failure)
                .toString();
    }

    @Override
    public void close() {
        // Cancelling fails if the job has just ended by itself, which is as good.
        cluster.cancelJob(id).handle((done, failure) -> true).join();
        result.join();
    }
}
