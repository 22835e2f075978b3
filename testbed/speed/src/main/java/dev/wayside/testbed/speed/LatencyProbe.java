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
    /** In milliseconds. */
    record Latency(double median, double p99) {}

    private final Workload workload;
    private final KafkaJob job;
    private final double rate;
    /** The seconds of the drives that are sent. */
    private final int rounds;

    private final int firstCounted;

    private final AtomicLongArray dueAt;

    /** It counts the fixes from one second of the drives on, for so many seconds by the clock. */
    LatencyProbe(Workload workload, KafkaJob job, double fixesPerSecond, int firstCounted, double seconds) {
        this.firstCounted = firstCounted;
        this.workload = workload;
        this.job = job;
        rate = fixesPerSecond;
        rounds = (int) Math.min(Workload.SECONDS, firstCounted + Math.ceil(seconds * rate / workload.vehicles));
        dueAt = new AtomicLongArray(rounds * workload.vehicles);
    }

    Latency measure(RunningJob running) throws Exception {
        FutureTask<Void> sending = new FutureTask<>(this::send);
        new Thread(sending, "fleet").start();
        int[] second = new int[workload.vehicles];
        int[] recordsSeen = new int[workload.vehicles];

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
        return new Latency(
                (double) sorted[sorted.length / 2] / 1e6, (double) sorted[(int) (0.99 * (sorted.length - 1))] / 1e6);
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
