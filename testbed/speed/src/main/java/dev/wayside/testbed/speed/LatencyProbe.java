package dev.wayside.testbed.speed;

import dev.wayside.connectors.kafka.Publisher;
import dev.wayside.connectors.kafka.RawMessage;
import dev.wayside.connectors.kafka.TopicReader;
import dev.wayside.embedded.RunningJob;
import dev.wayside.job.KafkaJob;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Sends the fleet's fixes at a steady rate, and times each record from the sending of the fix that caused it. */
final class LatencyProbe {
    private static final double WARM_UP_SECONDS = 10;
    private static final double SECONDS = 15;

    private final Workload workload;
    private final KafkaJob job;
    private final double rate;
    /** The seconds of the drives that are sent. */
    private final int rounds;

    private final AtomicLongArray dueAt;

    LatencyProbe(Workload workload, KafkaJob job, double fixesPerSecond) {
        this.workload = workload;
        this.job = job;
        rate = fixesPerSecond;
        rounds = (int) Math.min(Workload.SECONDS, Math.ceil((WARM_UP_SECONDS + SECONDS) * rate / workload.vehicles));
        dueAt = new AtomicLongArray(rounds * workload.vehicles);
    }

    double p99Millis(RunningJob running) throws Exception {
        FutureTask<Void> sending = new FutureTask<>(this::send);
        new Thread(sending, "fleet").start();
        int[] second = new int[workload.vehicles];
        int[] recordsSeen = new int[workload.vehicles];
        int firstCounted = (int) (rounds * WARM_UP_SECONDS / (WARM_UP_SECONDS + SECONDS)) + 1;
        LongStream.Builder latencies = LongStream.builder();
        try (TopicReader reader = new TopicReader(job.broker(), job.topics().activity())) {
            for (long left = workload.recordsAfter(rounds); left > 0; ) {
                List<RawMessage> messages = reader.poll();
                long now = System.nanoTime();
                for (RawMessage message : messages) {
                    int vehicle = Workload.number(String.valueOf(message.key()));
                    while (recordsSeen[vehicle]
                            == workload.output(vehicle, second[vehicle])
                                    .records()
                                    .size()) {
                        second[vehicle]++;
                        recordsSeen[vehicle] = 0;
                    }
                    recordsSeen[vehicle]++;
                    if (second[vehicle] >= firstCounted) {
                        latencies.add(now - dueAt.get(second[vehicle] * workload.vehicles + vehicle));
                    }
                }
                left -= messages.size();
                if (messages.isEmpty()) {
                    KafkaRows.requireHealthy(running);
                }
            }
        }
        sending.get();
        long[] sorted = latencies.build().sorted().toArray();
        return (double) sorted[(int) (0.99 * (sorted.length - 1))] / 1e6;
    }

    /** Counts from when a fix was due, so that a stalled sender cannot hide a delay. */
    private @Nullable Void send() throws IOException, InterruptedException {
        try (Publisher publisher = new Publisher(job.broker(), job.topics().input())) {
            long start = System.nanoTime() + Duration.ofSeconds(2).toNanos();
            for (int i = 0; i < dueAt.length(); i++) {
                long due = start + (long) (i / rate * 1e9);
                while (System.nanoTime() < due) {
                    Thread.sleep(2);
                }
                dueAt.set(i, due);
                publisher.send(workload.message(i % workload.vehicles, i / workload.vehicles));
            }
            publisher.flush();
        }
        return null;
    }
}
