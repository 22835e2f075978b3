package dev.wayside.cli.input;

import dev.wayside.cli.terminal.Terminal;
import dev.wayside.connectors.InputException;
import dev.wayside.connectors.drives.DriveLoader;
import dev.wayside.connectors.files.Messages;
import dev.wayside.connectors.files.Warnings;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Origin;
import dev.wayside.model.smoothing.RejectCause;
import dev.wayside.model.smoothing.Rejection;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** Warns of the first few inputs that could not be used, and counts them all by cause. Threads may share it. */
public final class InputReport {
    private static final int SHOWN_PER_CAUSE = 3;

    private final Terminal terminal;
    private final Warnings badRows;
    private final Map<RejectCause, Long> rejections = new EnumMap<>(RejectCause.class);

    public InputReport(Terminal terminal) {
        this.terminal = terminal;
        badRows = new Warnings(terminal::warn);
    }

    /** The message, after the file and line that it is about, if they are known. */
    public static String at(Origin origin, String message) {
        return origin.source().isEmpty() ? message : origin.source() + ", line " + origin.position() + ": " + message;
    }

    /** Reports all that reading drives leaves out, and passes the fixes on. */
    DriveLoader.Listener listener(BiConsumer<String, Fix> fixes) {
        return new DriveLoader.Listener() {
            @Override
            public void fix(String vehicle, Fix fix) {
                fixes.accept(vehicle, fix);
            }

            @Override
            public void badRow(Origin origin, String cause) {
                InputReport.this.badRow(origin, cause);
            }

            @Override
            public void warn(String warning) {
                terminal.warn(warning);
            }

            @Override
            public void rejected(Rejection rejection) {
                InputReport.this.rejected(rejection);
            }
        };
    }

    public synchronized void badRow(Origin origin, String cause) {
        badRows.accept(at(origin, cause));
    }

    public synchronized void rejected(Rejection rejection) {
        if (rejections.merge(rejection.cause(), 1L, Long::sum) <= SHOWN_PER_CAUSE) {
            terminal.warn(at(rejection.origin(), rejection.detail()));
        }
    }

    /** A live job carries on without an overloaded trip. Here the user is at hand, and can change the view. */
    public void rejectedOrRefused(Rejection rejection) {
        if (rejection.cause() == RejectCause.OVERLOADED) {
            throw new InputException(at(rejection.origin(), rejection.detail()));
        }
        rejected(rejection);
    }

    public synchronized boolean has(RejectCause cause) {
        return rejections.containsKey(cause);
    }

    /** Prints nothing if all input was used. */
    public synchronized void printCounts() {
        if (badRows.count() > 0) {
            terminal.note("Skipped " + Messages.count(badRows.count(), "bad row", "bad rows") + ".");
        }
        rejections.forEach((cause, count) -> terminal.note("Rejected " + Messages.count(count, "fix", "fixes") + " as "
                + cause.code() + ": " + cause.explanation() + "."));
    }
}
