package dev.wayside.cli.terminal;

import dev.wayside.connectors.InputException;
import dev.wayside.connectors.OperationFailedException;
import dev.wayside.connectors.files.Messages;
import dev.wayside.model.intervals.OverloadException;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever stopped a command into one line and an exit status. */
final class Failures {
    private static final int MAX_CAUSES = 20;

    private final Terminal terminal;

    Failures(Terminal terminal) {
        this.terminal = terminal;
    }

    int badUsage(ParameterException e) {
        String command = e.getCommandLine().getCommandSpec().qualifiedName();
        String problem = e.getMessage() + ".";
        if (e instanceof UnmatchedArgumentException unmatched) {
            if (e.getCommandLine().getParent() == null && !unmatched.isUnknownOption()) {
                problem = "Unknown command "
                        + Messages.quote(unmatched.getUnmatched().get(0)) + ".";
            }
            if (!unmatched.getSuggestions().isEmpty()) {
                problem += " Did you mean " + unmatched.getSuggestions().get(0) + "?";
            }
        }
        return report(ExitCode.USAGE, problem + " See '" + command + " --help'.");
    }

    int failed(Throwable failure) {
        if (System.getenv("WAYSIDE_LOG") != null) {
            failure.printStackTrace(terminal.err());
        }
        // Flink and executors wrap what went wrong, often several times.
        Throwable root = failure;
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++) {
            if (cause instanceof StandardOutput.ClosedException) {
                return ExitCode.OK;
            } else if (cause instanceof InputException || cause instanceof OverloadException) {
                return report(ExitCode.USAGE, describe(cause));
            } else if (cause instanceof OperationFailedException) {
                return report(ExitCode.SOFTWARE, describe(cause));
            } else if (cause instanceof OutOfMemoryError) {
                return report(ExitCode.SOFTWARE, "out of memory; allow more with, for example, JAVA_OPTS=-Xmx4g");
            }
            root = cause;
            cause = cause.getCause();
        }
        return report(ExitCode.SOFTWARE, "failed: " + root + " (set WAYSIDE_LOG=info for details)");
    }

    private static String describe(Throwable failure) {
        return String.valueOf(failure.getMessage());
    }

    private int report(int status, String message) {
        terminal.note("wayside: " + message);
        return status;
    }
}
