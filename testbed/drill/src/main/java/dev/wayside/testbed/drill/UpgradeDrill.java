package dev.wayside.testbed.drill;

import dev.wayside.model.engine.TripRecord;
import dev.wayside.model.smoothing.EndReason;
import dev.wayside.research.simulate.Cars;
import dev.wayside.research.simulate.Town;
import dev.wayside.testbed.cluster.Waiter;
import dev.wayside.verify.Verifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Upgrades from an earlier release's job jar under traffic. Two releases choose other labels, so there is no replay to
 * compare with: the records of both together must keep the promises, and no trip may end for the upgrade.
 */
record UpgradeDrill(Rig earlier, Rig present, Drill.Plan plan, Path folder, Waiter waiter, Consumer<String> report) {
    private static final int SECONDS_EACH = 20;

    boolean run() throws Exception {
        Path map = Town.copyMapTo(folder);
        Path savepoints = folder.resolve("savepoints");
        DrilledJob before = new DrilledJob(earlier, map, plan, waiter);
        DrilledJob after = new DrilledJob(present, map, plan, waiter);
        before.start(Drill.PARALLELISM, null);
        Cars cars = new Cars(Town.read(map, report).roads(), plan.vehicles());
        try (Traffic traffic = new Traffic(cars, plan.tick(), present.broker(), DrilledJob.INPUT)) {
            drive(traffic, before);
            String savepoint = before.stopWithSavepoint(savepoints);
            int written = before.committedRecords(0).size();
            after.start(Drill.PARALLELISM, savepoint);
            Drill.require(after.restores().latestPath().equals(savepoint), "the job did not start from " + savepoint);
            int open = after.framesOnJoining().size();
            Drill.require(open > 0, "no trip was open");
            report.accept("Upgraded on " + after.stateBackend() + " after " + written + " records, with " + open
                    + " trips open");
            drive(traffic, after);
            traffic.finish();
            after.awaitCheckpointPast(traffic.ends());
        }
        after.stopWithSavepoint(savepoints);
        return judge(after.committedRecords(0));
    }

    private void drive(Traffic traffic, DrilledJob job) throws Exception {
        waiter.pause(plan.tick().multipliedBy(SECONDS_EACH));
        job.awaitCheckpointPast(traffic.ends());
    }

    private boolean judge(List<TripRecord> records) {
        report.accept("Records: " + records.size() + " committed");
        List<String> faults = new ArrayList<>();
        Verifier.faultsOf(records).forEach(fault -> faults.add(fault.toString()));
        for (TripRecord record : records) {
            if (record instanceof TripRecord.TripEnd end && end.reason() != EndReason.ENDED) {
                faults.add(end.vehicle() + ": its trip ended as " + end.reason());
            }
        }
        return Drill.verdict(faults, "every trip went on, and kept every promise", report);
    }
}
