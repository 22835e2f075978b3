package dev.wayside.job.failures;

import dev.wayside.connectors.OperationFailedException;
import org.apache.flink.runtime.execution.SuppressRestartsException;

/** Failures that no restart mends. Flink would retry them for ever, with the job looking alive. */
public final class Unrecoverable {
    private Unrecoverable() {}

    /** Thrown anywhere in a job, this ends it. The message gives the cause and the remedy. */
    public static RuntimeException because(String message) {
        return new SuppressRestartsException(new OperationFailedException(message));
    }
}
