package dev.wayside.testbed.speed;

import dev.wayside.model.engine.Engine;
import dev.wayside.model.engine.Message;
import dev.wayside.model.engine.VehicleLabeler;
import dev.wayside.model.geometry.LabelIndex;
import dev.wayside.model.roads.RoadGraph;
import dev.wayside.model.smoothing.Fix;
import dev.wayside.model.smoothing.Route;
import dev.wayside.research.simulate.SimulatedDrive;
import dev.wayside.research.simulate.Town;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** One operation is one fix, from message to records. The vehicles take turns, each at another point of its drive. */
@State(Scope.Thread)
public class ModelBenchmark {
    @Param("")
    public String map = "";

    @Param("1000")
    public int vehicles;

    /** How often a trip drives its route there and back; 0 is just there. */
    @Param("0")
    public int laps;

    /** How many copies of the town's labels the map has, side by side. */
    @Param("1")
    public int towns;

    @Param("HEDGE")
    public Way way = Way.HEDGE;

    @Param("DEFAULT")
    public Setting setting = Setting.DEFAULT;

    /** What the forecast follows. */
    public enum Way {
        HEDGE,
        ROUTE,
        ROADS
    }

    private final List<Car> cars = new ArrayList<>();
    private int turn;

    private final class Car {
        private final VehicleLabeler labeler;
        private final List<Fix> drive;
        private final Route route;
        private int second;

        Car(VehicleLabeler labeler, SimulatedDrive drive, int second) {
            this.labeler = labeler;
            this.drive = drive.fixes();
            route = drive.route();
            this.second = second;
            setOff();
        }

        private void setOff() {
            if (way == Way.ROUTE) {
                labeler.accept(new Message.RouteChange(0, route));
            }
        }

        void report() {
            int place = second % (2 * drive.size());
            labeler.accept(SimulatedDrives.at(second, drive.get(Math.min(place, 2 * drive.size() - 1 - place))));
            if (++second == Math.max(1, 2 * laps) * drive.size()) {
                labeler.accept(new Message.EndOfTrip());
                second = 0;
                setOff();
            }
        }
    }

    @Setup
    public void setUp(Blackhole sink) throws IOException {
        Town town = Town.read(Path.of(map), warning -> {});
        Engine engine = new Engine(
                copies(setting.labelsOf(Path.of(map))),
                way == Way.ROADS ? town.roads().allRoads() : RoadGraph.NONE,
                setting.options());
        List<SimulatedDrive> drives = SimulatedDrives.withRoutes(town);
        Random random = new Random(1);
        for (int i = 0; i < vehicles; i++) {
            SimulatedDrive drive = drives.get(i % drives.size());
            cars.add(new Car(
                    engine.vehicle("car-" + i, sink::consume, sink::consume),
                    drive,
                    random.nextInt(drive.fixes().size())));
        }
    }

    @Benchmark
    public void fix() {
        cars.get(turn).report();
        turn = (turn + 1) % vehicles;
    }

    private LabelIndex copies(LabelIndex labels) {
        if (towns == 1) {
            return labels;
        }
        LabelIndex.Builder all = LabelIndex.builder();
        for (int i = 0; i < towns * labels.size(); i++) {
            all.add(TownCopies.label(labels, i));
        }
        return all.build();
    }
}
