package dev.wayside.testbed.cluster;

import dev.wayside.cli.terminal.StopSignal;
import dev.wayside.connectors.OperationFailedException;
import java.time.Duration;
import java.util.concurrent.Callable;

/** Waits for other processes, but not for ever, and not past Ctrl-C. */
public record Waiter(StopSignal stop) {
    private static final Duration LIMIT = Duration.ofMinutes(2);
    private static final Duration POLL = Duration.ofMillis(250);

    /** Throws a {@link OperationFailedException} that names the event if it does not come. */
    public void until(String event, Callable<Boolean> happened) throws Exception {
        long start = System.nanoTime();
        while (!happened.call()) {
            if (System.nanoTime() - start > LIMIT.toNanos()) {
                throw new OperationFailedException("waited " + LIMIT.toSeconds() + " s in vain until " + event);
            }
            pause(POLL);
        }
    }

    public void pause(Duration time) {
        stop.await(time);
        stop.throwIfRequested();
    }
}
