package dev.wayside.testbed.speed;

import dev.wayside.connectors.VehicleMessage;
import dev.wayside.connectors.avro.ActivityAvro;
import dev.wayside.connectors.avro.AvroValues;
import dev.wayside.connectors.avro.SnapshotAvro;
import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.HorizonStep;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.Options;
import dev.wayside.model.engine.StageChain;
import dev.wayside.model.engine.TripSnapshot;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.research.simulate.Town;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A fleet for the Kafka rows: each vehicle drives one of some short stretches. The engine is deterministic, so one pass
 * over those tells exactly what the job will write for each fix.
 */
final class Workload {
    static final int VARIANTS = 200;
    static final int SECONDS = 75;

    /**
     * The vehicles set off over this many seconds, which is the period of snapshots. Setting off together, as no real
     * fleet does, they would all write theirs in the same second.
     */
    private static final int STAGGER = 15;

    /** From this second on, all trips are under way. */
    static final int STEADY_FROM = 2 * STAGGER;

    /** What the job writes in answer to one fix. */
    record Output(List<byte[]> records, List<byte[]> snapshots) {}

    final LabelIndex labels;
    final Options options;
    final int vehicles;
    private final Message[][] fixes = new Message[VARIANTS][SECONDS];
    private final Output[][] outputs = new Output[VARIANTS][SECONDS];
    private final List<Integer> stateBytes = new ArrayList<>();

    Workload(Town town, Options options, int vehicles) throws IOException {
        this.options = options;
        labels = town.labels();
        this.vehicles = vehicles;
        Engine engine = new Engine(labels, options);
        List<List<Fix>> drives = SimulatedDrives.through(town);
        Random random = new Random(1);
        for (int variant = 0; variant < VARIANTS; variant++) {
            List<Fix> drive = drives.get(variant % drives.size());
            int from = random.nextInt(Math.max(1, drive.size() - SECONDS));
            int setsOff = variant % STAGGER;
            Arrays.setAll(
                    fixes[variant],
                    second -> second < setsOff
                            ? new Message.EndOfTrip()
                            : SimulatedDrives.at(second, drive.get(Math.min(from + second, drive.size() - 1))));
            record(engine, variant);
        }
    }

    /** All names have one length, so that all vehicles of a variant write as many bytes. */
    static String name(int vehicle) {
        return "car-" + (100_000 + vehicle);
    }

    static int number(String name) {
        return Integer.parseInt(name, "car-".length(), name.length(), 10) - 100_000;
    }

    VehicleMessage message(int vehicle, int second) {
        return new VehicleMessage(name(vehicle), fixes[vehicle % VARIANTS][second]);
    }

    Output output(int vehicle, int second) {
        return outputs[vehicle % VARIANTS][second];
    }

    /** The activity records that the whole fleet's first seconds cause. */
    long recordsAfter(int seconds) {
        return IntStream.range(0, vehicles)
                .mapToLong(vehicle -> IntStream.range(0, seconds)
                        .map(second -> output(vehicle, second).records.size())
                        .sum())
                .sum();
    }

    double medianStateBytes() {
        return stateBytes.stream().sorted().toList().get(stateBytes.size() / 2);
    }

    private void record(Engine engine, int variant) throws IOException {
        String car = name(variant);
        StageChain stages = new StageChain();
        for (int second = 0; second < SECONDS; second++) {
            Output output = new Output(new ArrayList<>(), new ArrayList<>());
            Consumer<HorizonStep> takeSnapshot = step -> {
                TripSnapshot snapshot = engine.snapshots().after(car, step, stages.activity());
                if (snapshot != null) {
                    output.snapshots.add(
                            AvroValues.encode(SnapshotAvro.toRecord(snapshot, SimulatedDrives.START / 1000)));
                }
            };
            stages.accept(
                    engine,
                    car,
                    fixes[variant][second],
                    record -> output.records.add(ActivityAvro.encode(record)),
                    rejection -> {},
                    takeSnapshot);
            outputs[variant][second] = output;
            DataOutputStream counter = new DataOutputStream(OutputStream.nullOutputStream());
            StageChain.CODEC.write(stages, counter);
            stateBytes.add(counter.size());
        }
    }
}
