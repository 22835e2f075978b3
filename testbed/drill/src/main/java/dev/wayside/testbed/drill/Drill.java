package dev.wayside.testbed.drill;

import dev.wayside.connectors.OperationFailedException;
import dev.wayside.connectors.Reject;
import dev.wayside.connectors.client.Frame;
import dev.wayside.connectors.files.Messages;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.smoothing.EndReason;
import dev.wayside.research.simulate.Cars;
import dev.wayside.research.simulate.Town;
import dev.wayside.testbed.cluster.StateBackend;
import dev.wayside.testbed.cluster.Waiter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes the job through each fault while a fleet keeps sending, and compares what it commits with a direct replay. */
final class Drill {
    /** More than one TaskManager has slots for, so that either one's death hits the job. */
    static final int PARALLELISM = 3;

    private static final int FEWER = 2;
    private static final int MORE = 4;

    /** One car in twenty each has a route and a pin, and those with the navigation preset too. */
    private static final List<Cars.Kind> KINDS = Stream.concat(
                    Stream.of(Cars.Kind.PLAIN, Cars.Kind.GUIDED, Cars.Kind.PHONE),
                    Collections.nCopies(17, Cars.Kind.PLAIN).stream())
            .toList();

    private static final String QUIET = "car-1";

    private static final int MAX_DIFFERENCES = 20;

    /**
     * The size and pace of a drill.
     *
     * @param tick the wall-clock time in which the vehicles drive for a second, and between checkpoints
     * @param brief whether to leave out what takes long: the JobManager's loss, silence, pauses and all outages but one
     */
    record Plan(int vehicles, StateBackend backend, Duration tick, Duration tripTimeout, boolean brief) {}

    private final Rig rig;
    private final Plan plan;
    private final Path savepoints;
    private final Waiter waiter;
    private final Consumer<String> report;
    private final Town town;
    private final DrilledJob job;
    private final Map<String, Map<String, Frame>> joinedAfter = new LinkedHashMap<>();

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
        try (Traffic traffic = new Traffic(
                new Cars(town.roads(), plan.vehicles(), KINDS), plan.tick(), rig.broker(), DrilledJob.INPUT)) {
            step(traffic, "Start", this::confirmBackend);
            survive(traffic, "TaskManager killed", this::killTaskManager);
            survive(
                    traffic,
                    "Scaled down",
                    () -> rescale(traffic, FEWER, plan.brief() ? Duration.ZERO : plan.tripTimeout()));
            if (!plan.brief()) {
                survive(traffic, "Broker restarted", () -> interruptBroker(traffic, Duration.ZERO));
                survive(traffic, "Scaled up", () -> rescale(traffic, MORE, Duration.ZERO));
                traffic.silence(QUIET);
                survive(traffic, "JobManager killed", this::killJobManager);
                survive(traffic, "Silence", this::awaitSilence);
            }
            survive(
                    traffic,
                    "Long outage",
                    () -> interruptBroker(traffic, plan.tripTimeout().plusSeconds(1)));
            List<Input.Stored> inputs = traffic.finish();
            job.awaitCheckpointPast(traffic.ends());
            // Whatever the job has yet to commit, right or wrong, it commits now.
            job.stopWithSavepoint(savepoints);
            return judge(inputs, traffic.silent());
        }
    }

    private void survive(Traffic traffic, String name, Callable<String> fault) throws Exception {
        step(traffic, name, fault);
        // The offsets that show a checkpoint can be there before its records; those of the next cannot.
        catchUp(traffic);
        joinedAfter.put(name, job.framesOnJoining());
    }

    /** The fault returns its proof. Bad inputs go just before it, so that their rejects are at stake too. */
    private void step(Traffic traffic, String name, Callable<String> fault) throws Exception {
        traffic.addBadInputs();
        awaitMoreInput(traffic);
        String proof = fault.call();
        report.accept(name + ": " + proof + "; caught up at message " + catchUp(traffic));
    }

    private int catchUp(Traffic traffic) throws Exception {
        awaitMoreInput(traffic);
        int sent = traffic.sent();
        waiter.until("the broker has the input", () -> traffic.stored() >= sent);
        job.awaitCheckpointPast(traffic.ends());
        return sent;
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

    private String killJobManager() throws Exception {
        rig.replaceJobManager();
        String restored = job.awaitRecovery();
        require(restored.contains("chk-"), "the new JobManager started from " + restored);
        return "its successor restored " + restored.substring(restored.lastIndexOf('/') + 1);
    }

    private String awaitSilence() throws Exception {
        waiter.until(
                QUIET + " has left the snapshots", () -> !job.framesOnJoining().containsKey(QUIET));
        require(
                job.committedRecords(0).stream()
                        .anyMatch(record ->
                                record instanceof TripRecord.TripEnd end && end.reason() == EndReason.SILENCE),
                QUIET + " fell silent between two trips");
        return QUIET + ", quiet since before the last fault, has ended";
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

    private String rescale(Traffic traffic, int parallelism, Duration pause) throws Exception {
        int before = job.parallelism();
        String savepoint = job.stopWithSavepoint(savepoints);
        long stopped = System.nanoTime();
        int sent = traffic.sent();
        waiter.pause(pause);
        awaitMoreInput(traffic);
        job.start(parallelism, savepoint);
        require(job.restores().latestPath().equals(savepoint), "the job did not start from " + savepoint);
        int after = job.parallelism();
        require(after != before, "the parallelism is still " + after);
        return "parallelism " + before + " to " + after + ", stopped for " + secondsSince(stopped) + " s while "
                + (traffic.sent() - sent) + " messages came";
    }

    private boolean judge(List<Input.Stored> inputs, Set<String> silent) throws Exception {
        Expectation expected = new Expectation(inputs, silent, new Engine(town.labels(), Options.DEFAULT));
        List<TripRecord> records = job.committedRecords(expected.records());
        List<Reject> rejects = job.committedRejects(expected.rejects());
        report.accept("Inputs: " + inputs.size() + ", rejected: "
                + rejects.stream().collect(Collectors.groupingBy(Reject::cause, TreeMap::new, Collectors.counting())));
        report.accept("Records: " + records.size() + " committed, " + expected.records() + " in the direct replay");
        report.accept("Clients: " + joinedAfter.size() + " joined, and drew "
                + joinedAfter.values().stream().mapToInt(Map::size).sum() + " frames");
        List<String> differences = new ArrayList<>(expected.differences(records, rejects));
        joinedAfter.forEach((fault, frames) -> expected.differences(frames)
                .forEach(difference -> differences.add("Joining after '" + fault + "': " + difference)));
        return verdict(
                differences,
                "each vehicle has the replay's records and frames, and each input is used or rejected once",
                report);
    }

    static boolean verdict(List<String> differences, String ifNone, Consumer<String> report) {
        differences.stream().limit(MAX_DIFFERENCES).forEach(report);
        report.accept(
                differences.isEmpty()
                        ? "Passed: " + ifNone
                        : "Failed: " + Messages.count(differences.size(), "difference", "differences"));
        return differences.isEmpty();
    }

    static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new OperationFailedException("the drill proves nothing: " + otherwise);
        }
    }

    static long secondsSince(long nanoTime) {
        return Duration.ofNanos(System.nanoTime() - nanoTime).toSeconds();
    }
}
