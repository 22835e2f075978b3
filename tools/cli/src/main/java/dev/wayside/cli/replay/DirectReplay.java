package dev.wayside.cli.replay;

import dev.wayside.cli.terminal.Progress;
import dev.wayside.connectors.VehicleMessage;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.VehicleLabeler;
import dev.wayside.model.smoothing.RejectCause;
import dev.wayside.model.smoothing.Rejection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/**
 * Calls the model on several threads. Each run of one vehicle's messages is cut into batches; a vehicle's batches
 * follow each other, and different vehicles' run side by side. Results come out in the order of the input, as from one
 * thread.
 */
final class DirectReplay implements ReplayEngine {
    private static final int BATCH_MESSAGES = 512;
    /** Bounds the memory. Vehicles with more fixes than fit into this many batches hardly overlap. */
    private static final int BATCHES_AHEAD_PER_THREAD = 16;

    private final Engine engine;
    private final int threads;

    private record Result(List<TripRecord> records, List<Rejection> rejections, long fixes) {}

    /** One batch at a time works on it. */
    private final class Vehicle {
        private final List<TripRecord> records = new ArrayList<>();
        private final List<Rejection> rejections = new ArrayList<>();
        private final VehicleLabeler labeler;
        private CompletableFuture<?> lastBatch = CompletableFuture.completedFuture(true);

        Vehicle(String id) {
            labeler = engine.vehicle(id, records::add, rejections::add);
        }

        CompletableFuture<Result> submit(List<Message> batch, ExecutorService pool) {
            CompletableFuture<Result> result = lastBatch.thenApplyAsync(done -> label(batch), pool);
            lastBatch = result;
            return result;
        }

        private Result label(List<Message> batch) {
            for (Message message : batch) {
                labeler.accept(message);
                // An overload ends the replay, and each further fix would take as long to be refused.
                if (!rejections.isEmpty()
                        && rejections.get(rejections.size() - 1).cause() == RejectCause.OVERLOADED) {
                    break;
                }
            }
            Result result = new Result(
                    List.copyOf(records),
                    List.copyOf(rejections),
                    batch.stream().filter(Message.Position.class::isInstance).count());
            records.clear();
            rejections.clear();
            return result;
        }
    }

    DirectReplay(Engine engine, int threads) {
        this.engine = engine;
        this.threads = threads;
    }

    @Override
    public void replay(
            Iterable<VehicleMessage> drives,
            Consumer<TripRecord> records,
            Consumer<Rejection> rejections,
            Progress progress) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        Deque<CompletableFuture<Result>> pending = new ArrayDeque<>();
        Map<String, Vehicle> underWay = new HashMap<>();
        try {
            Iterator<VehicleMessage> messages = drives.iterator();
            VehicleMessage next = messages.hasNext() ? messages.next() : null;
            while (next != null) {
                String id = next.vehicle();
                List<Message> batch = new ArrayList<>();
                while (next != null && next.vehicle().equals(id) && batch.size() < BATCH_MESSAGES) {
                    batch.add(next.message());
                    next = messages.hasNext() ? messages.next() : null;
                }
                pending.add(underWay.computeIfAbsent(id, Vehicle::new).submit(batch, pool));
                if (batch.get(batch.size() - 1) instanceof Message.EndOfTrip) {
                    underWay.remove(id);
                }
                while (!pending.isEmpty() && (next == null || pending.size() > threads * BATCHES_AHEAD_PER_THREAD)) {
                    Result result = await(pending.remove());
                    result.records.forEach(records);
                    result.rejections.forEach(rejections);
                    progress.advance(result.fixes);
                }
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static Result await(CompletableFuture<Result> batch) {
        try {
            return batch.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
