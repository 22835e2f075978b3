package dev.wayside.cli.terminal;

import dev.wayside.connectors.OperationFailedException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Tells a long-running command of Ctrl-C, and keeps the JVM alive until the command has cleaned up. Open it before, and
 * so close it after, the things that need cleaning up.
 */
public final class StopSignal implements AutoCloseable {
    private static final long GRACE_SECONDS = 30;

    private final CountDownLatch requested = new CountDownLatch(1);
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::requestAndWait, "wayside-stop");

    private StopSignal() {}

    public static StopSignal listen() {
        StopSignal signal = new StopSignal();
        Runtime.getRuntime().addShutdownHook(signal.hook);
        return signal;
    }

    public boolean isRequested() {
        return requested.getCount() == 0;
    }

    /** For work that is no use unless it is finished. */
    public void throwIfRequested() {
        if (isRequested()) {
            throw new OperationFailedException("stopped before the end");
        }
    }

    /** Waits, and returns early and true on a request to stop. An interrupt counts as one. */
    public boolean await(Duration time) {
        try {
            return requested.await(time.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            // The flag stays clear, or else cleaning up would be cut short too.
            requested.countDown();
            return true;
        }
    }

    private void requestAndWait() {
        requested.countDown();
        try {
            if (!closed.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                System.err.println("wayside: gave up waiting for a clean stop");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and has just been released.
        }
    }
}
