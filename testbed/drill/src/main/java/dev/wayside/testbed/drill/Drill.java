package dev.wayside.testbed.drill;

import dev.wayside.connectors.OperationFailedException;
import dev.wayside.connectors.Reject;
import dev.wayside.connectors.files.Messages;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.research.simulate.Cars;
import dev.wayside.research.simulate.Town;
import dev.wayside.testbed.cluster.StateBackend;
import dev.wayside.testbed.cluster.Waiter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Takes the job through each fault while a fleet keeps sending, and compares what it commits with a direct replay. */
final class Drill {
    /** More than one TaskManager has slots for, so that either one's death hits the job. */
    static final int PARALLELISM = 3;

    private static final int OTHER_PARALLELISM = 2;
    private static final int MAX_DIFFERENCES = 20;

    /**
     * The size and pace of a drill.
     *
     * @param tick the wall-clock time in which the vehicles drive for a second, and between checkpoints
     * @param brief whether one long outage of the broker stands for all outages and restarts
     */
    record Plan(int vehicles, StateBackend backend, Duration tick, Duration tripTimeout, boolean brief) {}

    private final Rig rig;
    private final Plan plan;
    private final Path savepoints;
    private final Waiter waiter;
    private final Consumer<String> report;
    private final Town town;
    private final DrilledJob job;

    Drill(Rig rig, Plan plan, Path folder, Waiter waiter, Consumer<String> report) throws Exception {
        this.rig = rig;
        this.plan = plan;
        this.waiter = waiter;
        this.report = report;
        savepoints = folder.resolve("savepoints");
        Path map = Town.copyMapTo(folder);
        town = Town.read(map, report);
        job = new DrilledJob(rig, map, plan, waiter);
    }

    /** Returns whether the outcome is right. Throws a {@link OperationFailedException} if a fault misses or lasts. */
    boolean run() throws Exception {
        job.start(PARALLELISM, null);
        List<Input.Stored> inputs;
        try (Traffic traffic =
                new Traffic(new Cars(town.roads(), plan.vehicles()), plan.tick(), rig.broker(), DrilledJob.INPUT)) {
            survive(traffic, "Start", this::confirmBackend);
            survive(traffic, "TaskManager killed", this::killTaskManager);
            if (!plan.brief()) {
                survive(traffic, "Broker restarted", () -> interruptBroker(traffic, Duration.ZERO));
            }
            survive(traffic, "Savepoint restored", () -> rescale(traffic));
            survive(
                    traffic,
                    "Long outage",
                    () -> interruptBroker(traffic, plan.tripTimeout().plusSeconds(1)));
            inputs = traffic.finish();
            job.awaitCheckpointPast(traffic.ends());
        }
        // Whatever the job has yet to commit, right or wrong, it commits now.
        job.stopWithSavepoint(savepoints);
        return judge(inputs);
    }

    /** The fault returns its proof. Bad inputs go just before it, so that their rejects are at stake too. */
    private void survive(Traffic traffic, String name, Callable<String> fault) throws Exception {
        traffic.addBadInputs();
        awaitMoreInput(traffic);
        String proof = fault.call();
        awaitMoreInput(traffic);
        int sent = traffic.sent();
        waiter.until("the broker has the input", () -> traffic.stored() >= sent);
        job.awaitCheckpointPast(traffic.ends());
        report.accept(name + ": " + proof + "; caught up at message " + sent);
    }

    private void awaitMoreInput(Traffic traffic) throws Exception {
        int before = traffic.sent();
        waiter.until("the vehicles have sent more", () -> traffic.sent() >= before + plan.vehicles());
    }

    private String confirmBackend() throws Exception {
        String backend = job.stateBackend();
        require(
                backend.toLowerCase(Locale.ROOT).contains(plan.backend().flinkName()),
                "the job keeps its state in " + backend);
        return plan.vehicles() + " vehicles, parallelism " + job.parallelism() + ", " + backend;
    }

    private String killTaskManager() throws Exception {
        int before = job.restores().count();
        rig.replaceTaskManager();
        waiter.until("the job has restored a checkpoint", () -> job.restores().count() > before);
        return "restores went from " + before + " to " + job.restores().count();
    }

    private String interruptBroker(Traffic traffic, Duration atLeast) throws Exception {
        rig.stopBroker();
        long stopped = System.nanoTime();
        waiter.pause(atLeast);
        awaitMoreInput(traffic);
        int waiting = traffic.sent() - traffic.stored();
        require(waiting >= plan.vehicles(), "the broker went on storing messages");
        rig.startBroker();
        return "away for " + secondsSince(stopped) + " s with a trip time-out of "
                + plan.tripTimeout().toSeconds() + " s, at least " + waiting + " messages held up";
    }

    private String rescale(Traffic traffic) throws Exception {
        int before = job.parallelism();
        String savepoint = job.stopWithSavepoint(savepoints);
        long stopped = System.nanoTime();
        int sent = traffic.sent();
        waiter.pause(plan.brief() ? Duration.ZERO : plan.tripTimeout());
        awaitMoreInput(traffic);
        job.start(OTHER_PARALLELISM, savepoint);
        require(job.restores().latestPath().equals(savepoint), "the job did not start from " + savepoint);
        int after = job.parallelism();
        require(after != before, "the parallelism is still " + after);
        return "parallelism " + before + " to " + after + ", stopped for " + secondsSince(stopped) + " s while "
                + (traffic.sent() - sent) + " messages came";
    }

    private boolean judge(List<Input.Stored> inputs) throws Exception {
        Expectation expected = new Expectation(inputs, new Engine(town.labels(), Options.DEFAULT));
        List<TripRecord> records = job.committedRecords(expected.records());
        List<Reject> rejects = job.committedRejects(expected.rejects());
        report.accept("Inputs: " + inputs.size() + ", rejected: "
                + rejects.stream().collect(Collectors.groupingBy(Reject::cause, TreeMap::new, Collectors.counting())));
        report.accept("Records: " + records.size() + " committed, " + expected.records() + " in the direct replay");
        List<String> differences = expected.differences(records, rejects);
        differences.stream().limit(MAX_DIFFERENCES).forEach(report);
        report.accept(
                differences.isEmpty()
                        ? "Passed: each vehicle has the replay's records, and each input is used or rejected once"
                        : "Failed: " + Messages.count(differences.size(), "difference", "differences"));
        return differences.isEmpty();
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new OperationFailedException("the drill proves nothing: " + otherwise);
        }
    }

    static long secondsSince(long nanoTime) {
        return Duration.ofNanos(System.nanoTime() - nanoTime).toSeconds();
    }
}
