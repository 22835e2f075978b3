package dev.wayside.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wayside.connectors.kafka.Broker;
import dev.wayside.connectors.kafka.RawMessage;
import dev.wayside.connectors.kafka.TopicReader;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/** A command such as {@code run} on a thread of its own. Closing stops it as Ctrl-C would. */
public final class BackgroundRun implements AutoCloseable {
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);

    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final FutureTask<Integer> status;
    private final Thread thread;

    public BackgroundRun(List<String> arguments) {
        status = new FutureTask<>(
                () -> Main.run(OutputStream.nullOutputStream(), err, arguments.toArray(String[]::new)));
        thread = new Thread(status);
        thread.start();
    }

    public String err() {
        return err.toString(StandardCharsets.UTF_8);
    }

    /** The topic's messages, once there are at least so many. */
    public List<RawMessage> await(Broker broker, String topic, int count) {
        List<RawMessage> messages = new ArrayList<>();
        long start = System.nanoTime();
        try (TopicReader reader = new TopicReader(broker, topic)) {
            while (messages.size() < count && mayWait(start)) {
                messages.addAll(reader.poll());
            }
        }
        assertThat(messages.size()).as(err()).isGreaterThanOrEqualTo(count);
        return messages;
    }

    public void awaitNotice(String text) throws Exception {
        awaitThat(() -> err().contains(text));
    }

    public void awaitThat(Callable<Boolean> happened) throws Exception {
        long start = System.nanoTime();
        while (!happened.call() && mayWait(start)) {
            Thread.sleep(100);
        }
        assertThat(happened.call()).as(err()).isTrue();
    }

    /** For a command that ends by itself. */
    public int awaitExit() throws Exception {
        return status.get(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS);
    }

    private boolean mayWait(long start) {
        return !status.isDone() && System.nanoTime() - start < LONGEST_WAIT.toNanos();
    }

    @Override
    public void close() throws Exception {
        thread.interrupt();
        assertThat(status.get(1, TimeUnit.MINUTES)).as(err()).isZero();
    }
}
