package dev.wayside.cli.terminal;

import dev.wayside.connectors.files.Messages;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** A command's two streams, in UTF-8 whatever the locale: results, and everything else. Threads may share it. */
public final class Terminal {
    private static final String ERASE_LINE = "\r\033[K";

    private final OutputStream out;
    private final PrintWriter textOut;
    private final PrintWriter err;
    private final boolean interactive;
    private boolean statusShown;

    public Terminal(OutputStream out, OutputStream err, boolean interactive) {
        this.out = new StandardOutput(out);
        this.textOut = new PrintWriter(this.out, false, StandardCharsets.UTF_8);
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
        this.interactive = interactive;
    }

    /** Java cannot tell whether standard error is a terminal, so the launcher script says. */
    public static Terminal ofProcess() {
        return new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("wayside.progress"));
    }

    /** For results. It has no buffer, and a failure to write ends the command. Closing it has no effect. */
    public OutputStream out() {
        return out;
    }

    /** For results as text. It is flushed when the command ends. */
    public PrintWriter textOut() {
        return textOut;
    }

    /** Prints one line to standard error. Control characters in it are escaped. */
    public synchronized void note(String line) {
        showStatus("");
        err.println(Messages.printable(line));
    }

    public void warn(String warning) {
        note("warning: " + warning);
    }

    /**
     * Starts a progress display, which only a terminal shows, and only for work that takes a while.
     *
     * @param total the amount of work, or 0 if it is not known
     */
    public Progress progress(String activity, String unit, long total) {
        return new Progress(this::showStatus, System::nanoTime, activity, unit, total);
    }

    PrintWriter err() {
        return err;
    }

    /** Replaces the last line of a terminal. */
    private synchronized void showStatus(String status) {
        if (interactive && (statusShown || !status.isEmpty())) {
            // The cursor goes back to the margin, so that results on the same terminal overwrite the status.
            err.print(ERASE_LINE + status + "\r");
            err.flush();
            statusShown = !status.isEmpty();
        }
    }
}
