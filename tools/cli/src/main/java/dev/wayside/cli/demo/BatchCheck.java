package dev.wayside.cli.demo;

import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.files.Messages;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.engine.VehicleLabeler;
import dev.wayside.verify.Verifier;
import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Checks the records that come out of Kafka: against the promises, and against what the direct engine gives. */
final class BatchCheck implements Consumer<TripRecord> {
    private final Map<String, Deque<TripRecord>> awaited = new HashMap<>();
    private final Verifier verifier;
    private final long fixes;
    private final long expectedRecords;
    private long different;

    BatchCheck(List<VehicleMessage> messages, Engine direct, Consumer<String> problems) {
        Map<String, VehicleLabeler> labelers = new HashMap<>();
        for (VehicleMessage message : messages) {
            labelers.computeIfAbsent(
                            message.vehicle(),
                            car -> direct.vehicle(
                                    car,
                                    awaitedOf(car)::add,
                                    rejected -> problems.accept(car + ": rejected a fix: " + rejected.detail())))
                    .accept(message.message());
        }
        verifier = new Verifier(fault -> problems.accept(fault.describe()));
        fixes = messages.stream()
                .filter(m -> m.message() instanceof Message.Position)
                .count();
        expectedRecords = missing();
    }

    long expectedRecords() {
        return expectedRecords;
    }

    @Override
    public void accept(TripRecord record) {
        verifier.accept(record);
        if (!record.equals(awaitedOf(record.vehicle()).poll())) {
            different++;
        }
    }

    boolean isComplete() {
        return missing() == 0;
    }

    /** Returns whether all is well. */
    boolean summarise(PrintWriter out) {
        Verifier.Summary summary = verifier.finish();
        boolean same = different == 0 && isComplete();
        out.println("Into Kafka:    " + Messages.count(fixes, "fix", "fixes") + " of "
                + Messages.count(awaited.size(), "car", "cars"));
        out.printf(
                Locale.ROOT,
                "Out of Kafka:  %,d records of %s, %,d labels shown, score %,.0f%n",
                summary.records(),
                Messages.count(summary.trips(), "trip", "trips"),
                summary.shows(),
                summary.score());
        out.println("Promises:      "
                + (summary.faults() == 0 ? "all kept" : Messages.count(summary.faults(), "fault", "faults")));
        out.println("Direct engine: "
                + (same ? "the same records" : different + " records differ, " + missing() + " are missing"));
        return same && summary.faults() == 0;
    }

    private Deque<TripRecord> awaitedOf(String car) {
        return awaited.computeIfAbsent(car, unused -> new ArrayDeque<>());
    }

    private long missing() {
        return awaited.values().stream().mapToLong(Deque::size).sum();
    }
}
