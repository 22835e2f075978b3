package dev.wayside.connectors;

/** An operation could not finish, through no fault of its input. The message is for the user; the exit status is 1. */
public final class OperationFailedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public OperationFailedException(String message) {
        super(message);
    }

    public OperationFailedException(String message, Throwable cause) {
        super(message, cause);
    }
}
