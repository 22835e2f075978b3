package dev.wayside.cli.terminal;

import dev.wayside.connectors.OperationFailedException;
import dev.wayside.connectors.files.Messages;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Standard output whose failures are unchecked, so that no {@code PrintWriter} can swallow them: a full disk must fail
 * the command, and a reader that has left, such as {@code head}, must end it.
 */
final class StandardOutput extends OutputStream {
    private static final int FILE_TYPE_BITS = 0xf000;
    private static final int PIPE_TYPE = 0x1000;

    private final OutputStream out;

    /** The reader has seen enough. */
    static final class ClosedException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    StandardOutput(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            out.write(bytes, offset, length);
            out.flush();
        } catch (IOException e) {
            if (Messages.cause(e).contains("Broken pipe") || (out instanceof FileOutputStream && isPipe())) {
                throw new ClosedException();
            }
            throw new OperationFailedException("cannot write to standard output: " + Messages.cause(e), e);
        }
    }

    /** The system words its errors in the user's language, so the message alone does not tell. */
    private static boolean isPipe() {
        try {
            return Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") instanceof Integer mode
                    && (mode & FILE_TYPE_BITS) == PIPE_TYPE;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }
}
